<script setup lang="ts">
import { computed } from 'vue'
import { useLocale } from 'vuetify'
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import type { Settings } from '../vuetify/settings.js'

const { settings } = defineProps<{ settings: Settings; isWaiting: boolean }>()
defineSlots<{ default?(): unknown; loading?(): unknown }>()
const store = useStore()
const { text, vuetifyText } = useText()
const { t } = useLocale()
const { props, followsVuetify } = settings

/** Under `items` the search is mostly the app's own, and so are the words for finding nothing. */
const offersToClear = computed(() => {
  const hasQuery = store.filter || (store.search && !followsVuetify.value)
  return store.hasRecords && hasQuery && props.noDataText === undefined
})
</script>

<template>
  <div v-if="!store.failure" :class="{ 'frxt-empty': !followsVuetify || offersToClear }">
    <slot v-if="isWaiting" name="loading">{{ t(props.loadingText ?? '$vuetify.dataIterator.loadingText') }}</slot>
    <slot v-else-if="$slots.default" />
    <template v-else-if="offersToClear">
      <span class="frxt-muted">{{ vuetifyText('dataIterator.noResultsText') }}</span>
      <VBtn class="frxt-button" variant="tonal" size="small" @click="store.clearQuery()">{{ text('clearQuery') }}</VBtn>
    </template>
    <template v-else>{{ t(props.noDataText ?? '$vuetify.noDataText') }}</template>
  </div>
</template>

<style>
/* In a table wider than its frame, the message stays in the middle of the frame. */
.frxt-empty {
  position: sticky;
  inset-inline: 16px;
  display: grid;
  gap: 12px;
  justify-items: center;
  max-width: calc(var(--frxt-frame, 100vw) - 32px);
  padding: 40px 0;
}
</style>
