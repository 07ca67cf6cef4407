<script setup lang="ts">
import type { GroupSort } from '@frxt/core'
import { isFlat, isRowCount } from '@frxt/core/internal'
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useSummaryWords } from '../../summary/use-summary-words.js'
import { useLateText } from '../../locale/use-late-text.js'
import type { GroupSelection } from './group-selection.js'
import { SPACER } from '../virtual-rows.js'
import type { GroupLine } from '../../store/group-lines.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../ui/icons.js'
import TickBox from '../../ui/TickBox.vue'
import GroupRows from './GroupRows.vue'

const props = defineProps<{
  /** The groups to draw, and the space that stands for the others. */
  drawn: { loadedFrom: number; from: number; to: number; above: number; below: number }
  isVirtual: boolean
  /** Absent where rows can't be selected by the group. */
  selection?: GroupSelection
}>()
defineSlots<{ rows(props: { line: GroupLine; label: string }): unknown; empty(): unknown }>()
const store = useStore()
const { text, count } = useLateText()
const words = useSummaryWords()

const summary = computed(() => store.answeredParts!.summary)
const lines = computed(() =>
  store.groupLines.slice(props.drawn.from - props.drawn.loadedFrom, props.drawn.to - props.drawn.loadedFrom),
)
/** A count of rows has its column already. */
const measures = computed(() =>
  summary.value.aggregates.flatMap((aggregate, at) => (isRowCount(aggregate) ? [] : { aggregate, at })),
)

type Subject = { key: number } | { aggregate: number | 'count' }
const isCount = (aggregate: number | 'count') => !measures.value.some(({ at }) => at === aggregate)
function isAbout(sort: GroupSort, subject: Subject): boolean {
  if ('key' in sort || 'key' in subject) return 'key' in sort && 'key' in subject && sort.key === subject.key
  return sort.aggregate === subject.aggregate || (isCount(sort.aggregate) && isCount(subject.aggregate))
}

const heads = computed(() => {
  const keys = summary.value.groupBy.map((key, at) => ({
    title: words.keyTitle(key),
    subjects: [{ key: at }] as Subject[],
    isNumber: false,
  }))
  const nested = {
    title: keys.map(({ title }) => title).join(' › '),
    subjects: keys.flatMap(({ subjects }) => subjects),
    isNumber: false,
  }
  const values = measures.value.map(({ aggregate, at }) => ({
    title: words.aggregateTitle(aggregate, summary.value.aggregates),
    subjects: [{ aggregate: at }],
    isNumber: true,
  }))
  const counted = { title: text('rowCount'), subjects: [{ aggregate: 'count' }] as Subject[], isNumber: true }
  return [...(isFlat(summary.value) ? keys : [nested]), counted, ...values].map((head) => {
    const sort = store.groupSort.find((one) => isAbout(one, head.subjects[0]!))
    return { ...head, direction: sort && (sort.isAscending ? ('ascending' as const) : ('descending' as const)) }
  })
})
const keyCount = computed(() => heads.value.length - measures.value.length - 1)

/** Of numbers the highest come first, since that is what is mostly asked. */
function sortBy({ subjects, direction, isNumber }: (typeof heads.value)[number], { shiftKey }: MouseEvent) {
  const isAscending = direction ? direction === 'descending' : !isNumber && store.groupSort.length > 0
  const others = shiftKey ? store.groupSort.filter((sort) => !subjects.some((subject) => isAbout(sort, subject))) : []
  store.groupSort = [...others, ...subjects.map((subject) => ({ ...subject, isAscending }))]
}
</script>

<template>
  <thead class="frxt-group-head">
    <tr>
      <th v-if="selection" scope="col" class="frxt-control frxt-group-select">
        <span class="frxt-spoken">{{ text('selection') }}</span>
        <TickBox v-bind="selection.header()" :label="text('selectAll')" @toggle="selection.toggleAll" />
      </th>
      <th
        v-for="(head, at) in heads"
        :key="at"
        scope="col"
        class="frxt-header"
        :class="{ 'frxt-number frxt-end': head.isNumber }"
        :aria-sort="head.direction"
      >
        <button type="button" class="frxt-plain-button frxt-header__sort" @click="sortBy(head, $event)">
          <span class="frxt-header__title">{{ head.title }}</span>
          <VIcon class="frxt-header__arrow" :icon="icons[head.direction ?? 'descending']" size="16" />
        </button>
      </th>
    </tr>
  </thead>
  <tbody>
    <tr v-if="isVirtual" :class="SPACER" aria-hidden="true" :style="{ height: `${drawn.above}px` }" />
    <GroupRows
      v-for="(line, at) in lines"
      :key="line.id"
      :line="line"
      :place="drawn.from + at"
      :is-virtual="isVirtual"
      :measures="measures"
      :width="heads.length + Number(!!selection)"
      :selection="selection"
    >
      <template #rows="scope"><slot name="rows" v-bind="scope" /></template>
    </GroupRows>
    <tr v-if="isVirtual" :class="SPACER" aria-hidden="true" :style="{ height: `${drawn.below}px` }" />
    <tr v-if="!store.result?.groupCount">
      <td :colspan="heads.length + Number(!!selection)"><slot name="empty" /></td>
    </tr>
  </tbody>
  <tfoot v-if="store.result && store.result.groupCount! > 1" class="frxt-group-totals">
    <tr>
      <th scope="row" :colspan="keyCount + Number(!!selection)">{{ text('allRows') }}</th>
      <td class="frxt-number frxt-end">{{ count(store.result.total) }}</td>
      <td v-for="{ aggregate, at } in measures" :key="at" class="frxt-number frxt-end">
        <bdi>{{
          words.valueText(aggregate, store.result.totals?.[at], store.result.display?.summary?.totals[at])
        }}</bdi>
      </td>
    </tr>
  </tfoot>
</template>

<style>
/* These titles are long, and a phone has room for the columns only if they wrap. */
.frxt-group-head .frxt-header .frxt-header__sort {
  text-align: inherit;
  white-space: normal;
}
.frxt-group-select {
  width: 40px;
}
.frxt-table.v-table > .v-table__wrapper > table > * > tr > .frxt-end {
  text-align: end;
}
.frxt-table.v-table > .v-table__wrapper > table > .frxt-group-totals > tr > * {
  height: var(--v-table-row-height);
  font-weight: 500;
}
@media (max-width: 480px) {
  .frxt-table.v-table > .v-table__wrapper > table > :is(.frxt-group-head, .frxt-group-totals) > tr > *,
  .frxt-table.v-table > .v-table__wrapper > table > tbody > .frxt-group-row > td {
    padding-inline: 8px;
  }
  .frxt-group-head .frxt-header:not([aria-sort]) .frxt-header__arrow {
    display: none;
  }
  .frxt-group-row__opener > bdi {
    min-width: 5em;
    overflow-wrap: anywhere;
  }
}
</style>
