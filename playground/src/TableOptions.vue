<script setup lang="ts">
import { VChip } from 'vuetify/components/VChip'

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
  <div class="examples" role="group" aria-label="Extras">
    <span class="muted">Extras</span>
    <VChip
      v-for="(label, name) in LABELS"
      :key="name"
      role="button"
      size="small"
      :aria-pressed="!!extras[name]"
      :variant="extras[name] ? 'flat' : 'outlined'"
      :color="extras[name] ? '#1565c0' : undefined"
      @click="extras = { ...extras, [name]: !extras[name] }"
      >{{ label }}</VChip
    >
  </div>
</template>
