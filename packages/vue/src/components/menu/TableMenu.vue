<script setup lang="ts">
import type { ExportOptions } from '@frxt/core'
import { isFlat } from '@frxt/core/internal'
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { useSummaryWords } from '../../composables/use-summary-words.js'
import { useTask } from '../../composables/use-task.js'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../support/icons.js'
import IconButton from '../parts/IconButton.vue'
import PopoverPanel from '../parts/PopoverPanel.vue'
import TickBox from '../parts/TickBox.vue'
import SavedViews from './SavedViews.vue'

const { exportName = 'table', viewsKey } = defineProps<{ viewsKey?: string; exportName?: string }>()
const store = useStore()
const { text, count } = useText()
// It lives here rather than in the panel, so that an export goes on when the menu closes.
const { run, cancel, progress, failure, isRunning } = useTask()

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
  ...store.aggregates.map(words.aggregateTitle),
]

const offers = computed(() => {
  const rows = { heading: exportHeading.value, label: 'exportAs', totalsOnly: false } as const
  const totals = { heading: text('exportTotals'), label: 'exportTotalsAs', totalsOnly: true } as const
  return store.isAppPaged ? [] : store.result?.totals && !store.result.groups ? [rows, totals] : [rows]
})

const download = (format: ExportOptions['format'], totalsOnly: boolean) =>
  run(async (options) => {
    const file = await store.exportRows(format, { ...options, totalsOnly, summaryTitles: summaryTitles() })
    options.signal.throwIfAborted()
    const href = URL.createObjectURL(file)
    Object.assign(document.createElement('a'), { href, download: `${exportName}.${format}` }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  })

function startExport(format: ExportOptions['format'], totalsOnly: boolean, close: () => void) {
  void download(format, totalsOnly)
  close()
}
</script>

<template>
  <div class="frxt-table-menu">
    <template v-if="isRunning">
      <VProgressLinear :model-value="progress * 100" :aria-label="text('exporting')" color="primary" rounded />
      <VBtn class="frxt-button" variant="text" size="small" @click="cancel">{{ text('cancelExport') }}</VBtn>
    </template>
    <span v-if="failure" role="alert">{{ text('exportFailed', failure) }}</span>
    <PopoverPanel :label="text('tableMenu')" location="bottom end" :width="300">
      <template #activator="{ props }">
        <IconButton v-bind="props" :icon="icons.more" :label="text('tableMenu')" />
      </template>
      <template #default="{ close }">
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
              @click="startExport(format, totalsOnly, close)"
            >
              {{ format.toUpperCase() }}
            </VBtn>
          </div>
        </div>
        <div v-if="store.isPartial && !store.isAppPaged" class="frxt-muted">{{ text('heldBack') }}</div>
        <SavedViews v-if="viewsKey" :views-key="viewsKey" @opened="close" />
      </template>
    </PopoverPanel>
  </div>
</template>

<style>
.frxt-table-menu {
  display: flex;
  align-items: center;
  gap: 8px;
  font-size: 0.8125rem;
}
.frxt-table-menu .v-progress-linear {
  width: min(120px, 15vw);
}
</style>
