<script setup lang="ts">
import { computed } from 'vue'
import { useSummaryWords } from './use-summary-words.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'

const store = useStore()
const { text, count } = useLateText()
const words = useSummaryWords()

const answers = computed(() => {
  const { totals = [], groups, display, total } = store.result ?? {}
  if (groups) return []
  return totals.map((value, at) => {
    const { aggregates } = store.answeredParts!.summary
    const aggregate = aggregates[at]!
    const readsAllRows = aggregate.where ? aggregate.function === 'share' : aggregate.field != null
    const source = total === 1 ? text('fromRow') : text('fromRows', count(total!))
    return {
      title: words.aggregateTitle(aggregate, aggregates),
      value: words.fullText(aggregate, value, display?.summary?.totals[at]) || text('noValue'),
      source: readsAllRows ? source : undefined,
    }
  })
})
</script>

<template>
  <dl v-if="answers.length" class="frxt-totals" aria-live="polite">
    <div v-for="({ title, value, source }, at) in answers" :key="at">
      <dt class="frxt-muted">{{ title }}</dt>
      <dd class="frxt-totals__value">
        <bdi>{{ value }}</bdi>
      </dd>
      <dd v-if="source" class="frxt-muted">{{ source }}</dd>
    </div>
  </dl>
</template>

<style>
.frxt-totals {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  gap: 12px 48px;
  margin: 0;
  padding: 12px 16px;
  font-size: 0.8125rem;
}
.frxt-totals dd {
  margin: 0;
}
.frxt-totals .frxt-totals__value {
  font-size: 2rem;
  font-variant-numeric: tabular-nums;
  font-weight: 500;
  line-height: 1.25;
  overflow-wrap: anywhere;
}
</style>
