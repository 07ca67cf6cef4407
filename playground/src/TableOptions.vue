<script setup lang="ts">
import ChoiceChip from './ChoiceChip.vue'

const LABELS = {
  select: 'Selection',
  expand: 'Row details',
  slots: 'Rich cells',
  fixed: 'Fixed header',
  compact: 'Compact',
  rtl: 'Right to left',
}
export type Extras = Partial<Record<keyof typeof LABELS, boolean>>

const extras = defineModel<Extras>({ required: true })
</script>

<template>
  <div class="chip-row" role="group" aria-label="Extras">
    <span class="muted">Extras</span>
    <ChoiceChip
      v-for="(label, name) in LABELS"
      :key="name"
      :is-on="!!extras[name]"
      @click="extras = { ...extras, [name]: !extras[name] }"
      >{{ label }}</ChoiceChip
    >
  </div>
</template>
