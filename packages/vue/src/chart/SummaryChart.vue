<script setup lang="ts">
import type { Aggregate } from '@frxt/core'
import {
  asGroupKey,
  checkApplied,
  isCycle,
  isFlat,
  isFraction,
  isRowCount,
  levelOf,
  noSummary,
  withoutGroupKey,
} from '@frxt/core/internal'
import { computed, ref, useTemplateRef } from 'vue'
import { useSummaryWords } from '../summary/use-summary-words.js'
import { messageOf } from '../support/use-task.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { useAnswer, withAnswer } from '../support/use-answer.js'
import { focusSummary } from '../ui/focus.js'
import BarChart from './BarChart.vue'
import LineChart from './LineChart.vue'
import { timeOf, type Point } from './scale.js'

const MOST_BARS = 30
const MOST_POINTS = 1000

const store = useStore()
const { text, count } = useLateText()
const words = useSummaryWords()
const root = useTemplateRef<HTMLElement>('root')
const typeOf = (field: string | undefined) => store.fields.find(({ name }) => name === field)?.type

const answer = useAnswer(
  (run) => {
    const { summary } = store
    const level = levelOf(summary, 0)
    const keys = (level.groupBy ?? []).map(asGroupKey)
    const isTimeline = keys.length === 1 && typeOf(keys[0]!.field) === 'date' && !isCycle(keys[0]!.by)
    const isLine = isTimeline && summary.limit === null
    const query = {
      ...level,
      ...(isLine && { groupSort: [] }),
      itemsPerPage: isLine ? MOST_POINTS : MOST_BARS,
      display: true,
    }
    return withAnswer(store.ask(query, run), (result) => ({
      summary,
      keys,
      isLine,
      result: checkApplied(query, result),
    }))
  },
  () => store.countsVersion,
)
const shown = answer.value

/** What can be drawn: each aggregate that gives numbers, and the count, which has no place among them. */
const measures = computed(() => {
  const { aggregates = [] } = shown.value?.summary ?? {}
  const isNumber = ({ function: id, field }: Aggregate) =>
    !['min', 'max'].includes(id) || /number/.test(typeOf(field) ?? '')
  const own = aggregates.flatMap((aggregate, at) =>
    !isRowCount(aggregate) && isNumber(aggregate) ? { aggregate, at } : [],
  )
  return [...own, { aggregate: { function: 'count' } as Aggregate, at: -1 }].map((one) => ({
    ...one,
    title: words.aggregateTitle(one.aggregate, aggregates),
  }))
})
const chosenTitle = ref<string>()
const measure = computed(() => measures.value.find(({ title }) => title === chosenTitle.value) ?? measures.value[0]!)

const groups = computed(() => {
  const { result, isLine } = shown.value ?? {}
  const all = (result?.groups ?? []).map((group, at) => ({
    group,
    depth: 0,
    texts: result!.display?.summary?.groups[at],
  }))
  // Blanks have no place in time. They stay in the table below.
  return isLine ? all.filter(({ group }) => group.keys[0] !== null) : all
})
const points = computed(() =>
  groups.value.map((line): Point => {
    const { aggregate, at } = measure.value
    const value = at < 0 ? line.group.count : (line.group.values[at] as number | null)
    const label = words.keyTexts(shown.value!.summary, line).join(', ')
    return {
      label,
      value,
      text: words.valueText(aggregate, value, line.texts?.values[at]) || text('noValue'),
      time: timeOf(String(line.group.keys[0])),
    }
  }),
)
const keysTitle = computed(() => shown.value?.keys.map(words.keyTitle).join(', ') ?? '')
const tickText = (tick: number) =>
  tick.toLocaleString(store.language.locale, {
    style: isFraction(measure.value.aggregate) ? 'percent' : 'decimal',
    notation: Math.abs(tick) >= 1e4 ? 'compact' : 'standard',
    maximumSignificantDigits: 4,
  })

/** What is left of the grouping then parts that group's rows. */
function narrow(at: number) {
  if (answer.isPending.value) return
  const { summary } = shown.value!
  const { filter } = groups.value[at]!.group
  focusSummary(root.value)
  store.setSummary(isFlat(summary) ? { ...noSummary(), aggregates: summary.aggregates } : withoutGroupKey(summary, 0))
  store.setExpression(filter)
}
</script>

<template>
  <div v-if="answer.failure.value" class="frxt-chart" role="alert">{{ messageOf(answer.failure.value) }}</div>
  <figure v-else-if="shown && points.length" ref="root" class="frxt-chart">
    <figcaption class="frxt-chart__head">
      <span class="frxt-chart__title">{{ text('chartOf', measure.title, keysTitle) }}</span>
      <span v-if="measures.length > 1" class="frxt-chips" role="group" :aria-label="text('chartValue')">
        <button
          v-for="{ title } in measures"
          :key="title"
          type="button"
          class="frxt-plain-button frxt-toggle"
          :aria-pressed="title === measure.title"
          @click="chosenTitle = title"
        >
          {{ title }}
        </button>
      </span>
    </figcaption>
    <component
      :is="shown.isLine ? LineChart : BarChart"
      :points="points"
      :tick-text="tickText"
      :keys-title="keysTitle"
      :values-title="measure.title"
      @choose="narrow"
    />
    <div v-if="shown.result.groups!.length < shown.result.groupCount!" class="frxt-muted">
      {{ text('chartPart', count(shown.result.groups!.length), count(shown.result.groupCount!)) }}
    </div>
  </figure>
</template>

<style>
.frxt-chart__head {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  gap: 8px;
  margin-bottom: 12px;
}
.frxt-chart__title {
  font-size: 0.9375rem;
  font-weight: 500;
}
.frxt-chart__axis-title {
  font-size: 0.75rem;
  text-align: center;
}
</style>
