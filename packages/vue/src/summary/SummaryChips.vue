<script setup lang="ts">
import type { Having } from '@frxt/core'
import { isFraction, textOfFormula, withoutAggregate, withoutGroupKey, type SummaryParts } from '@frxt/core/internal'
import { computed, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import type { Part } from './use-part-form.js'
import { useSummaryWords } from './use-summary-words.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { MOST_OPENED } from '../store/open-groups.js'
import { focusSummary } from '../ui/focus.js'
import { summaryIcons as icons } from './summary-icons.js'
import IconButton from '../ui/IconButton.vue'
import PopoverPanel from '../ui/PopoverPanel.vue'
import { FormulaEditor, PartEditor } from './lazy-editors.js'
import PartChooser from './PartChooser.vue'
import SummaryChip from './SummaryChip.vue'
import { useFormulaEdits } from './use-formula-edits.js'

defineProps<{
  /** There is no table around it, and so no place for a chart. */
  isAlone?: boolean
}>()
const store = useStore()
const edits = useFormulaEdits()
const { text, count } = useLateText()
const words = useSummaryWords()

function havingText(having: Having): string {
  const symbol = store.language.conditionals.get(having.conditional)?.display ?? having.conditional
  const subject = having.aggregate === 'count' ? undefined : store.aggregates[having.aggregate]
  const style = subject && isFraction(subject) ? 'percent' : 'decimal'
  const values = [having.input ?? []]
    .flat()
    .map((input) =>
      typeof input === 'number' ? words.number(input, { style, maximumSignificantDigits: 15 }) : String(input),
    )
  return `${words.subjectOf(store.summary, having)} ${symbol} ${values.join(', ')}`.trim()
}

function limitText(limit: number): string {
  const { summary } = store
  const shown = summary.groupBy.length ? summary.groupSort : store.sortSpecification
  const [order] = summary.limitBy.length ? summary.limitBy : shown
  const [howMany, each] = [count(limit), words.keysTitle(summary.limitPer)]
  if (!order) return each ? text('firstInEach', howMany, each) : text('firstFew', howMany)
  const by = words.subjectOf(summary, order)
  if (each) return text(order.isAscending ? 'bottomInEach' : 'topInEach', howMany, each, by)
  return text(order.isAscending ? 'bottomFew' : 'topFew', howMany, by)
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
    ...aggregates.map((one, at) =>
      chip('aggregates', at, words.aggregateTitle(one, aggregates), withoutAggregate(summary, at)),
    ),
    ...having.map((one, at) => chip('having', at, havingText(one), { ...summary, having: having.toSpliced(at, 1) })),
    ...sorts.map((sort, at) => {
      const label = `${text('sortedBy', words.subjectOf(summary, sort))} ${sort.isAscending ? '↑' : '↓'}`
      return chip('groupSort', at, label, { ...summary, groupSort: groupSort.toSpliced(at, 1) })
    }),
    ...(limit === null
      ? []
      : [chip('limit', 0, limitText(limit), { ...summary, limit: null, limitBy: [], limitPer: [] })]),
  ]
})

const root = useTemplateRef<HTMLElement>('root')
function remove(without: SummaryParts) {
  focusSummary(root.value)
  store.endQuestion()
  store.setSummary(without)
}

const formulaChips = computed(() =>
  Object.entries(store.formulas).map(([name, formula]) => ({
    name,
    label: `${name} = ${textOfFormula(formula).replace(/^\s*=\s*/, '')}`,
    isFaulty: store.problemsOf('formulas').errors.some(({ field }) => field === name),
  })),
)
function removeFormula(name: string) {
  focusSummary(root.value)
  edits.removeFormula(name)
}
</script>

<template>
  <div
    v-if="chips.length || formulaChips.length"
    ref="root"
    class="frxt-chips frxt-summary-chips"
    role="group"
    :aria-label="text('summary')"
  >
    <SummaryChip
      v-for="({ name, label, isFaulty }, at) in formulaChips"
      :key="at"
      v-slot="{ close }"
      :label="label"
      :color="isFaulty ? 'error' : undefined"
      @remove="removeFormula(name)"
    >
      <FormulaEditor :key="name" :was="name" @done="close" />
    </SummaryChip>
    <SummaryChip
      v-for="{ part, at, label, without } in chips"
      :key="`${part} ${at}`"
      v-slot="{ close }"
      :label="label"
      @remove="remove(without)"
    >
      <PartEditor :part="part" :at="at" @done="close" />
    </SummaryChip>
    <PopoverPanel :label="text('addToSummary')">
      <template #activator="{ props: opener }">
        <IconButton v-bind="opener" :icon="icons.add" :label="text('addToSummary')" />
      </template>
      <template #default="{ close }"><PartChooser @done="close" /></template>
    </PopoverPanel>
    <div v-if="store.groupBy.length && !isAlone" class="frxt-summary-chips__tools">
      <template v-if="store.canOpenGroups">
        <IconButton
          :icon="icons.openAll"
          :label="store.hasManyClosed ? text('openSome', MOST_OPENED) : text('openAll')"
          @click="store.openAllGroups()"
        />
        <IconButton :icon="icons.closeAll" :label="text('closeAll')" @click="store.closeAllGroups()" />
      </template>
      <VBtn
        class="frxt-button"
        size="small"
        :variant="store.chart ? 'tonal' : 'text'"
        :prepend-icon="icons.chart"
        :aria-pressed="store.chart"
        @click="store.chart = !store.chart"
      >
        {{ text('chart') }}
      </VBtn>
    </div>
  </div>
</template>

<style>
.frxt-summary-chips {
  flex: none;
  padding: 4px 16px;
}
.frxt-summary-chips__tools {
  display: flex;
  align-items: center;
  gap: 4px;
  margin-inline-start: auto;
}
.frxt-filter > .frxt-summary-chips {
  padding: 8px 0 0;
}
@media print {
  .frxt-summary-chips > .v-btn,
  .frxt-summary-chips__tools {
    display: none;
  }
}
</style>
