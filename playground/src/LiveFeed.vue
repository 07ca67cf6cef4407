<script setup lang="ts">
import type { UnknownRecord } from '@frxt/core'
import { useRecordsStore } from '@frxt/vue'
import { mdiPause, mdiPlay } from '@mdi/js'
import { onUnmounted, ref } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import type { Dataset } from './datasets/dataset.js'

const props = defineProps<{ storeId: string; records: UnknownRecord[]; feed: NonNullable<Dataset['feed']> }>()
const store = useRecordsStore(props.storeId)

const TICK_MS = 20
const CHANGES_PER_TICK = 20
/** A number that changed with every tick could not be read. */
const COUNTED_IN = 500

const next = props.feed(props.records)
const isPaused = ref(false)
const shownCount = ref(0)
let count = 0

const timer = setInterval(() => {
  if (isPaused.value) return
  const { upserted, removed } = next(CHANGES_PER_TICK)
  store.upsertRecords(upserted)
  if (removed.length) store.removeRecords(removed)
  count += CHANGES_PER_TICK
  shownCount.value = count - (count % COUNTED_IN)
}, TICK_MS)
onUnmounted(() => clearInterval(timer))
</script>

<template>
  <div class="feed">
    <VBtn :prepend-icon="isPaused ? mdiPlay : mdiPause" variant="tonal" size="small" @click="isPaused = !isPaused">
      {{ isPaused ? 'Resume' : 'Pause' }}
    </VBtn>
    <span class="muted">
      <span class="feed__count">{{ shownCount.toLocaleString('en') }}</span> made-up changes, about 1,000 a second
    </span>
  </div>
</template>

<style>
.feed {
  display: flex;
  align-items: center;
  gap: 12px;
  margin-bottom: 16px;
  font-size: 0.875rem;
  font-variant-numeric: tabular-nums;
}
</style>
