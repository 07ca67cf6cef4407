<script setup lang="ts">
import { VSelect } from 'vuetify/components/VSelect'
import { useText } from '../../locale/use-text.js'
import { fieldLook, menuOf } from '../../ui/looks.js'

defineProps<{ items: { value: string; title: string }[] }>()
const values = defineModel<string[]>({ required: true })
const { text } = useText()
</script>

<template>
  <VSelect
    v-bind="{ ...fieldLook, ...menuOf(text('value')) }"
    :model-value="values[0]"
    :items="items"
    @update:model-value="values = [$event]"
  />
</template>
