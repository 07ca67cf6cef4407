<script setup lang="ts">
import { exampleFilters } from '@frxt/core'
import { exampleQuestions, suitsExamples } from '@frxt/core/internal'
import { computed } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { useAnswer } from '../support/use-answer.js'
import TaughtWords from './TaughtWords.vue'

const store = useStore()
const { text } = useLateText()
const emit = defineEmits<{ done: [] }>()

const FIELDS_SAMPLED = 12
const facets = useAnswer((run) => {
  const fields = store.fields.filter(suitsExamples).slice(0, FIELDS_SAMPLED)
  return Promise.all(fields.map(({ name }) => store.facets(name, { ...run, ofAllRows: true, limit: 5 })))
})
const examples = computed(() => {
  const sampled = facets.value.value ?? []
  const filters = exampleFilters(sampled).map((example) => store.format(example, { titles: true, casual: true }))
  if (!store.takesQuestions) return filters
  const fields = sampled.map((facet) => ({ ...facet, name: facet.field, title: store.titleOf(facet.field) }))
  return [...exampleQuestions(fields), ...filters.slice(0, 2)]
})

function tryExample(example: string) {
  store.typeInBox(example)
  store.commitFilter()
  emit('done')
}
</script>

<template>
  <div>{{ text(store.takesQuestions ? 'helpQuestions' : 'helpIntro') }}</div>
  <div class="frxt-examples">
    <button
      v-for="example in examples"
      :key="example"
      type="button"
      class="frxt-plain-button"
      dir="auto"
      @click="tryExample(example)"
    >
      {{ example }}
    </button>
  </div>
  <TaughtWords />
  <div class="frxt-muted">{{ text('helpLogic') }} {{ text(store.takesQuestions ? 'helpQuotes' : 'helpWords') }}</div>
</template>

<style>
.frxt-examples {
  display: grid;
  gap: 4px;
}
.frxt-examples .frxt-plain-button {
  justify-content: start;
  padding: 6px 10px;
  background: rgba(var(--v-theme-primary), 0.1);
  overflow-wrap: anywhere;
  text-align: start;
}
.frxt-examples .frxt-plain-button:hover {
  background: rgba(var(--v-theme-primary), 0.2);
}
</style>
