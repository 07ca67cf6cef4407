<script setup lang="ts">
import type { ExportOptions } from '@frxt/core'
import { VBtn } from 'vuetify/components/VBtn'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { useTask } from '../support/use-task.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import IconButton from '../ui/IconButton.vue'
import { TablePanel } from './lazy.js'
import PopoverPanel from '../ui/PopoverPanel.vue'

const { exportName = 'table', viewsKey } = defineProps<{
  viewsKey?: string
  exportName?: string
  hasSummary: boolean
}>()
const store = useStore()
const { text } = useText()
// It lives here rather than in the panel, so that an export goes on when the menu closes.
const { run, cancel, progress, failure, isRunning } = useTask()

type Choice = Pick<ExportOptions, 'format' | 'totalsOnly' | 'summaryTitles'>
let lastChoice: Choice

function download({ format, ...choice }: Choice) {
  lastChoice = { format, ...choice }
  return run(async (options) => {
    const file = await store.exportRows(format, { ...options, ...choice })
    options.signal.throwIfAborted()
    const href = URL.createObjectURL(file)
    Object.assign(document.createElement('a'), { href, download: `${exportName}.${format}` }).click()
    setTimeout(() => URL.revokeObjectURL(href), 60_000)
  })
}
</script>

<template>
  <div class="frxt-table-menu">
    <template v-if="isRunning">
      <VProgressLinear :model-value="progress * 100" :aria-label="text('exporting')" color="primary" rounded />
      <VBtn class="frxt-button" variant="text" size="small" @click="cancel">{{ text('cancelExport') }}</VBtn>
    </template>
    <template v-if="failure">
      <span role="alert">{{ text('exportFailed', failure) }}</span>
      <VBtn class="frxt-button" variant="tonal" size="small" @click="download(lastChoice)">{{ text('retry') }}</VBtn>
    </template>
    <PopoverPanel :label="text('tableMenu')" location="bottom end" :width="300">
      <template #activator="{ props }">
        <IconButton v-bind="props" :icon="icons.more" :label="text('tableMenu')" />
      </template>
      <template #default="{ close }">
        <TablePanel :views-key="viewsKey" :has-summary="hasSummary" @export="download" @done="close" />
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
