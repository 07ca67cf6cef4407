<script setup lang="ts">
import type { ExportOptions } from '@frxt/core'
import { isFlat } from '@frxt/core/internal'
import { computed, ref } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { FormulaEditor } from '../summary/lazy-editors.js'
import PartChooser from '../summary/PartChooser.vue'
import { useSummaryWords } from '../summary/use-summary-words.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { focusPanel } from '../ui/focus.js'
import TickBox from '../ui/TickBox.vue'
import SavedViews from '../views/SavedViews.vue'

defineProps<{ viewsKey?: string; hasSummary: boolean }>()
const emit = defineEmits<{
  export: [choice: Pick<ExportOptions, 'format' | 'totalsOnly' | 'summaryTitles'>]
  done: []
}>()
const store = useStore()
const { text, count } = useLateText()
const words = useSummaryWords()

const exportHeading = computed(() => {
  const { total = 0, groupCount } = store.result ?? {}
  if (groupCount === undefined) return text('export', count(total))
  // Of nested groups only the first level has been counted, and the file has a line for each of the last.
  const isNested = store.groupBy.length > 1 && !isFlat(store.summary)
  return isNested ? text('exportNested') : text('exportGroups', count(groupCount))
})
const summaryTitles = () => [
  ...store.groupBy.map(words.keyTitle),
  text('rowCount'),
  ...store.aggregates.map((one) => words.aggregateTitle(one, store.aggregates)),
]

const offers = computed(() => {
  const rows = { heading: exportHeading.value, label: 'exportAs', totalsOnly: false } as const
  const totals = { heading: text('exportTotals'), label: 'exportTotalsAs', totalsOnly: true } as const
  return store.isAppPaged ? [] : store.result?.totals && !store.result.groups ? [rows, totals] : [rows]
})

const adding = ref<'addColumn' | 'addToSummary'>()
function startAdding(what: typeof adding.value, event: Event) {
  focusPanel(event)
  adding.value = what
}

function startExport(format: ExportOptions['format'], totalsOnly: boolean) {
  emit('export', { format, totalsOnly, summaryTitles: summaryTitles() })
  emit('done')
}
</script>

<template>
  <template v-if="adding">
    <div class="frxt-heading">{{ text(adding) }}</div>
    <FormulaEditor v-if="adding === 'addColumn'" @done="emit('done')" />
    <PartChooser v-else @done="emit('done')" />
  </template>
  <template v-else>
    <div class="frxt-heading">
      {{ text('columns') }}
      <button type="button" class="frxt-plain-button frxt-link" @click="store.columns = {}">
        {{ text('reset') }}
      </button>
    </div>
    <div class="frxt-tick-list" role="group" :aria-label="text('columns')">
      <TickBox
        v-for="{ name, title, isHidden } in store.allColumns"
        :key="name"
        :checked="!isHidden"
        :disabled="!isHidden && store.shownColumns.length < 2"
        @toggle="store.changeColumn(name, { isHidden: !isHidden })"
      >
        <bdi>{{ title }}</bdi>
      </TickBox>
    </div>
    <div v-if="hasSummary && store.fields.length" class="frxt-chips">
      <button
        v-for="what in ['addColumn', 'addToSummary'] as const"
        :key="what"
        type="button"
        class="frxt-plain-button frxt-toggle"
        @click="startAdding(what, $event)"
      >
        {{ text(what) }}
      </button>
    </div>
    <div v-for="{ heading, label, totalsOnly } in offers" :key="label" class="frxt-heading frxt-section">
      {{ heading }}
      <div class="frxt-actions">
        <VBtn
          v-for="format in ['csv', 'json'] as const"
          :key="format"
          class="frxt-button"
          variant="tonal"
          size="small"
          :aria-label="text(label, format.toUpperCase())"
          :disabled="store.isPartial || store.isTotalStale || !store.result?.total"
          @click="startExport(format, totalsOnly)"
        >
          {{ format.toUpperCase() }}
        </VBtn>
      </div>
    </div>
    <div v-if="store.isPartial && !store.isAppPaged" class="frxt-muted">{{ text('heldBack') }}</div>
    <SavedViews v-if="viewsKey" :views-key="viewsKey" @opened="emit('done')" />
  </template>
</template>
