<script setup lang="ts">
import { computed } from 'vue'
import { useSummaryWords } from '../summary/use-summary-words.js'
import { pinnedCount } from './arrange-headers.js'
import { pinnedAt } from './pin-offsets.js'
import { useStore } from '../store/index.js'

const props = defineProps<{ columns: { key?: string; align?: string }[] }>()
const store = useStore()
const words = useSummaryWords()

const cells = computed(() => {
  const { totals = [], display } = store.result ?? {}
  const all = totals.map((value, at) => {
    const aggregate = store.answeredParts!.summary.aggregates[at]!
    const shown = words.valueText(aggregate, value, display?.summary?.totals[at])
    // There is room for one word, which would pass any other off as the column's own total.
    const isPlain = !aggregate.where && !aggregate.as
    return { field: isPlain ? aggregate.field : undefined, name: words.functionTitle(aggregate), shown }
  })
  const pinned = pinnedCount(props.columns, store.allColumns)
  return props.columns.map(({ key, align = 'start' }, at) => ({
    look: {
      class: { 'frxt-pinned': at < pinned, 'frxt-pinned--last': at === pinned - 1, 'frxt-end': align === 'end' },
      style: at < pinned ? pinnedAt(at) : undefined,
    },
    totals: all.filter(({ field }) => field != null && field === key),
  }))
})
</script>

<template>
  <tfoot v-if="cells.some(({ totals }) => totals.length)" class="frxt-column-totals">
    <tr>
      <td v-for="({ look, totals }, at) in cells" :key="at" v-bind="look">
        <div v-for="({ name, shown }, line) in totals" :key="line">
          <span class="frxt-muted">{{ name }}</span> <bdi>{{ shown }}</bdi>
        </div>
      </td>
    </tr>
  </tfoot>
</template>

<style>
.frxt-column-totals td {
  white-space: nowrap;
}
.frxt-column-totals bdi {
  font-weight: 500;
}
</style>
