<script setup lang="ts">
import { VSelect } from 'vuetify/components/VSelect'
import { VTextField } from 'vuetify/components/VTextField'
import { usePartForm, type Part } from './use-part-form.js'
import { useStore } from '../store/index.js'
import KeySelect from '../ui/KeySelect.vue'
import { fieldLook, menuOf } from '../ui/looks.js'
import EditorForm from './EditorForm.vue'
import SuggestingInput from './SuggestingInput.vue'

const props = defineProps<{
  part: Part
  /** The place of the entry under edit. A new one has none. */
  at?: number
}>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const { form, chosen, inputs, fault, errors, apply } = usePartForm(props.part, props.at, () => emit('done'))
</script>

<template>
  <EditorForm :fault="fault" @apply="apply" @cancel="emit('done')">
    <template v-for="{ name, label, items, kind } in inputs" :key="name">
      <SuggestingInput
        v-if="kind === 'condition'"
        v-model="form[name]!"
        :label="label"
        :errors="errors"
        :suggest="store.suggest"
        spacer=" "
        @enter="apply"
      />
      <KeySelect v-else-if="kind === 'keys'" v-model="chosen.keys" :label="label" :items="items!" />
      <VSelect v-else-if="items" v-model="form[name]" v-bind="{ ...fieldLook, ...menuOf(label) }" :items="items" />
      <VTextField v-else v-model="form[name]" v-bind="fieldLook" :label="label" autocomplete="off" />
    </template>
  </EditorForm>
</template>
