<script setup lang="ts">
import type { Problem } from '@frxt/core'
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useText } from '../locale/use-text.js'
import { icons } from './icons.js'

const {
  errors = [],
  warnings = [],
  note = '',
} = defineProps<{
  errors?: readonly Problem[]
  warnings?: readonly Problem[]
  /** Follows each error, to say what the table does meanwhile. */
  note?: string
}>()
defineSlots<{ default?(props: { problem: Problem }): unknown }>()
const { text, explain } = useText()

/** Fixing the first few brings the others up. */
const SHOWN = 4
const lines = computed(() =>
  [
    ...errors.map((problem) => ({ problem, level: 'error' as const })),
    ...warnings.map((problem) => ({ problem, level: 'warning' as const })),
  ].slice(0, SHOWN),
)
</script>

<template>
  <div class="frxt-problems" aria-live="polite">
    <div
      v-for="({ problem, level }, index) in lines"
      :key="index"
      class="frxt-problem"
      :class="`frxt-problem--${level}`"
    >
      <VIcon :icon="icons[level]" :color="level" size="18" />
      <span>
        <span dir="auto">{{ explain(problem) }}</span>
        <span v-if="problem.source === 'formulas' && problem.field" class="frxt-muted">{{
          ` ${text('inFormula', problem.field)}`
        }}</span>
        <span v-if="note && level === 'error'" class="frxt-muted">{{ ` ${note}` }}</span>
        <slot :problem="problem" />
      </span>
    </div>
  </div>
</template>

<style>
.frxt-problem {
  /* Apps often put text-no-wrap on a whole table. */
  white-space: normal;
  display: flex;
  gap: 8px;
  padding: 6px 12px 0;
  font-size: 0.8125rem;
  line-height: 24px;
  overflow-wrap: anywhere;
}
.frxt-problem > .v-icon {
  margin-top: 3px;
}
</style>
