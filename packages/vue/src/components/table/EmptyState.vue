<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'

defineProps<{ loading?: boolean }>()
const store = useStore()
const { text, vuetifyText } = useText()
</script>

<template>
  <div class="frxt-empty">
    <span v-if="loading" class="frxt-muted">{{ vuetifyText('dataIterator.loadingText') }}</span>
    <template v-else-if="store.hasRecords">
      <span class="frxt-muted">{{ vuetifyText('dataIterator.noResultsText') }}</span>
      <VBtn class="frxt-button" variant="tonal" size="small" @click="store.clearQuery()">{{ text('clearQuery') }}</VBtn>
    </template>
    <span v-else class="frxt-muted">{{ vuetifyText('noDataText') }}</span>
  </div>
</template>

<style>
.frxt-empty {
  display: grid;
  gap: 12px;
  justify-items: center;
  padding: 40px 16px;
  font-size: 0.875rem;
}
</style>
