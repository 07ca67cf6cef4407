<script setup lang="ts">
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../../locale/use-late-text.js'
import { fieldLook } from '../../ui/looks.js'

defineProps<{ label: string; kind: 'number' | 'date' | 'boolean' | 'string' }>()
const values = defineModel<string[]>({ required: true })
const { text } = useLateText()
const set = (typed: string) => (values.value = [typed])
</script>

<template>
  <VTextField
    v-bind="fieldLook"
    :model-value="values[0]"
    :label="label"
    :placeholder="kind === 'date' ? '2025-06-15' : undefined"
    autocomplete="off"
    @update:model-value="set"
  >
    <!-- A date can also be a month or "last 7 days", so the calendar stands beside the text. -->
    <template v-if="kind === 'date'" #append-inner>
      <input
        type="date"
        class="frxt-day-picker"
        :aria-label="`${text('pickDate')}: ${label}`"
        :value="/^\d{4}-\d\d-\d\d$/.test(values[0] ?? '') ? values[0] : ''"
        @mousedown.stop
        @click.stop
        @change="set(($event.target as HTMLInputElement).value)"
      />
    </template>
  </VTextField>
</template>

<style>
.v-text-field input.frxt-day-picker {
  flex: none;
  width: 24px;
  padding: 0;
  border: 0;
  background: none;
  opacity: 0.8;
}
.frxt-day-picker::-webkit-datetime-edit {
  display: none;
}
.frxt-day-picker::-webkit-calendar-picker-indicator {
  margin: 0;
}
</style>
