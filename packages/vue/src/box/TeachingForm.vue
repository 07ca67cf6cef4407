<script setup lang="ts">
import type { QuestionPart } from '@frxt/core/question'
import { meaningToTeach, quote } from '@frxt/core/internal'
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import EditorForm from '../summary/EditorForm.vue'
import SuggestingInput from '../summary/SuggestingInput.vue'
import { useTask } from '../support/use-task.js'
import { fieldLook } from '../ui/looks.js'

const { lesson } = defineProps<{ lesson: NonNullable<QuestionPart['lesson']> }>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const { text } = useLateText()
const { run, cancel, failure } = useTask()

const words = ref(lesson.words)
const typed = ref('')
const fault = ref('')
watch([words, typed], () => {
  cancel()
  fault.value = ''
})

const MOST_FIELDS = 12
/** The likeliest, and then the other fields. Any further ones are suggested as the person types. */
const offers = computed(() => {
  const fields = store.fields.map(({ name, title }) => ({ id: quote(name), label: title }))
  const others = fields.filter(({ id }) => lesson.meanings.every((meaning) => meaning.id !== id))
  return [...lesson.meanings, ...others].slice(0, MOST_FIELDS)
})

const root = useTemplateRef('root')
onMounted(() => root.value!.querySelector('button')?.focus())

function teach(meaning: string) {
  const taught = words.value.trim().toLowerCase()
  if (!taught) return void (fault.value = text('typeWord'))
  emit('done')
  store.questionWords = { ...store.questionWords, [taught]: meaning }
}

const submit = () =>
  run(async ({ signal }) => {
    const meaning = await meaningToTeach(typed.value, store.fields, (asked, questionWords) =>
      store.readText(asked, { signal, questionWords }),
    )
    signal.throwIfAborted()
    if (meaning) teach(meaning)
    else fault.value = text('cannotTeach')
  })
</script>

<template>
  <div ref="root" class="frxt-teaching" role="group" :aria-label="text('teachWord')" @keydown.esc.stop="emit('done')">
    <EditorForm :fault="fault || failure" @apply="submit" @cancel="emit('done')">
      <div class="frxt-teaching__offers" role="group" :aria-label="text('wordMeans', words)">
        <strong dir="auto" aria-hidden="true">{{ text('wordMeans', words) }}</strong>
        <button
          v-for="{ id, label } in offers"
          :key="id"
          type="button"
          class="frxt-plain-button"
          dir="auto"
          @click="teach(id)"
        >
          {{ label }}
        </button>
      </div>
      <div class="frxt-teaching__typed">
        <VTextField v-model="words" v-bind="fieldLook" :label="text('word')" autocomplete="off" />
        <SuggestingInput
          v-model="typed"
          :label="text('typeMeaning')"
          :errors="[]"
          :suggest="store.suggest"
          spacer=" "
          @enter="submit"
        />
      </div>
    </EditorForm>
  </div>
</template>

<style>
.frxt-teaching {
  margin-top: 8px;
  padding: 12px;
  border: 1px solid rgba(var(--v-border-color), var(--v-border-opacity));
  border-radius: 8px;
  font-size: 0.875rem;
}
.frxt-teaching > form {
  display: grid;
  gap: 12px;
}
.frxt-teaching__offers,
.frxt-teaching__typed {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 10px 8px;
}
.frxt-teaching__offers > .frxt-plain-button {
  max-width: 100%;
  padding: 6px 12px;
  border-radius: 16px;
  background: rgba(var(--v-theme-primary), 0.12);
  overflow-wrap: anywhere;
}
.frxt-teaching__offers > .frxt-plain-button:hover {
  background: rgba(var(--v-theme-primary), 0.24);
}
.frxt-teaching__typed > * {
  flex: 1 1 140px;
}
.frxt-teaching__typed > .frxt-suggesting {
  flex: 4 1 260px;
}
</style>
