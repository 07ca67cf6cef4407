<script setup lang="ts">
import { VSelect } from 'vuetify/components/VSelect'
import { VTextField } from 'vuetify/components/VTextField'
import { usePartForm, type Part } from './use-part-form.js'
import { fieldLook, menuOf } from '../ui/looks.js'
import EditorForm from './EditorForm.vue'

const props = defineProps<{
  part: Part
  /** The place of the entry under edit. A new one has none. */
  at?: number
}>()
const emit = defineEmits<{ done: [] }>()
const { form, inputs, fault, apply } = usePartForm(props.part, props.at)

function submit() {
  if (apply()) emit('done')
}
</script>

<template>
  <EditorForm :fault="fault" @apply="submit" @cancel="emit('done')">
    <template v-for="{ name, label, items } in inputs" :key="name">
      <VSelect v-if="items" v-model="form[name]" v-bind="{ ...fieldLook, ...menuOf(label) }" :items="items" />
      <VTextField v-else v-model="form[name]" v-bind="fieldLook" :label="label" autocomplete="off" />
    </template>
  </EditorForm>
</template>
