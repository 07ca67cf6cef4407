<script setup lang="ts">
import type { Having } from '@frxt/core'
import { withoutAggregate, withoutGroupKey, type SummaryParts } from '@frxt/core/internal'
import { computed, ref, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import type { Part } from './use-part-form.js'
import { useSummaryWords } from './use-summary-words.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { focusSummary } from '../ui/focus.js'
import { icons } from '../ui/icons.js'
import IconButton from '../ui/IconButton.vue'
import PopoverPanel from '../ui/PopoverPanel.vue'
import { PartEditor } from './lazy.js'
import SummaryChip from './SummaryChip.vue'

defineProps<{
  /** There is no table around it, and so no place for a chart. */
  isAlone?: boolean
}>()
const store = useStore()
const { text, count } = useText()
const words = useSummaryWords()

function havingText(having: Having): string {
  const symbol = store.language.conditionals.get(having.conditional)?.display ?? having.conditional
  const values = [having.input ?? []]
    .flat()
    .map((input) => (typeof input === 'number' ? words.number(input) : String(input)))
  return `${words.subjectOf(store.summary, having)} ${symbol} ${values.join(', ')}`.trim()
}

function limitText(limit: number): string {
  const { summary } = store
  const shown = summary.groupBy.length ? summary.groupSort : store.sortSpecification
  const [order] = summary.limitBy.length ? summary.limitBy : shown
  if (!order) return text('firstFew', count(limit))
  return text(order.isAscending ? 'bottomFew' : 'topFew', count(limit), words.subjectOf(summary, order))
}

const chips = computed(() => {
  const { summary } = store
  const { groupBy, aggregates, having, groupSort, limit, limitBy } = summary
  const chip = (part: Part, at: number, label: string, without: typeof summary) => ({ part, at, label, without })
  // A limit's chip already names the order that it goes by.
  const sorts = groupBy.length && (limit === null || limitBy.length || groupSort.length > 1) ? groupSort : []
  return [
    ...groupBy.map((key, at) =>
      chip('groupBy', at, text('groupedBy', words.keyTitle(key)), withoutGroupKey(summary, at)),
    ),
    ...aggregates.map((one, at) => chip('aggregates', at, words.aggregateTitle(one), withoutAggregate(summary, at))),
    ...having.map((one, at) => chip('having', at, havingText(one), { ...summary, having: having.toSpliced(at, 1) })),
    ...sorts.map((sort, at) => {
      const label = `${text('sortedBy', words.subjectOf(summary, sort))} ${sort.isAscending ? '↑' : '↓'}`
      return chip('groupSort', at, label, { ...summary, groupSort: groupSort.toSpliced(at, 1) })
    }),
    ...(limit === null ? [] : [chip('limit', 0, limitText(limit), { ...summary, limit: null, limitBy: [] })]),
  ]
})

const root = useTemplateRef<HTMLElement>('root')
function remove(without: SummaryParts) {
  focusSummary(root.value)
  store.endQuestion()
  store.setSummary(without)
}

const adding = ref<Part>()
const addable = computed(() => {
  const all = [
    { part: 'groupBy', label: text('groupBy'), isOffered: true },
    { part: 'aggregates', label: text('aggregate'), isOffered: true },
    { part: 'having', label: text('groupCondition'), isOffered: store.groupBy.length > 0 },
    { part: 'groupSort', label: text('sortBy'), isOffered: store.groupBy.length > 0 },
    { part: 'limit', label: text('limit'), isOffered: store.limit === null },
  ] as const
  return all.filter(({ isOffered }) => isOffered)
})
</script>

<template>
  <div v-if="chips.length" ref="root" class="frxt-chips frxt-summary-chips" role="group" :aria-label="text('summary')">
    <SummaryChip
      v-for="{ part, at, label, without } in chips"
      :key="`${part} ${at}`"
      v-slot="{ close }"
      :label="label"
      @remove="remove(without)"
    >
      <PartEditor :part="part" :at="at" @done="close" />
    </SummaryChip>
    <PopoverPanel :label="text('addToSummary')" @update:model-value="adding = undefined">
      <template #activator="{ props: opener }">
        <IconButton v-bind="opener" :icon="icons.add" :label="text('addToSummary')" />
      </template>
      <template #default="{ close }">
        <div class="frxt-chips">
          <button
            v-for="{ part, label } in addable"
            :key="part"
            type="button"
            class="frxt-plain-button frxt-toggle"
            :aria-pressed="adding === part"
            @click="adding = part"
          >
            {{ label }}
          </button>
        </div>
        <PartEditor v-if="adding" :key="adding" :part="adding" @done="close" />
      </template>
    </PopoverPanel>
    <VBtn
      v-if="store.groupBy.length && !isAlone"
      class="frxt-button frxt-summary-chips__chart"
      size="small"
      :variant="store.chart ? 'tonal' : 'text'"
      :prepend-icon="icons.chart"
      :aria-pressed="store.chart"
      @click="store.chart = !store.chart"
    >
      {{ text('chart') }}
    </VBtn>
  </div>
</template>

<style>
.frxt-summary-chips {
  flex: none;
  padding: 4px 16px;
}
.v-btn.frxt-summary-chips__chart {
  margin-inline-start: auto;
}
.frxt-filter > .frxt-summary-chips {
  padding: 8px 0 0;
}
@media print {
  .frxt-summary-chips > .v-btn {
    display: none;
  }
}
</style>
