<script setup lang="ts">
import { onMounted } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useLazy } from '../support/use-lazy.js'
import { useText } from '../locale/use-text.js'

const { text, vuetifyText } = useText()
const { part, hasFailed, load } = useLazy(() => import('./SummaryChart.vue'))
onMounted(load)
</script>

<template>
  <component :is="part.default" v-if="part" />
  <div v-else-if="hasFailed" class="frxt-chart" role="alert">
    {{ text('loadFailed') }}
    <VBtn class="frxt-button" variant="tonal" size="small" @click="load">{{ text('retry') }}</VBtn>
  </div>
  <div v-else class="frxt-chart frxt-muted">{{ vuetifyText('loading') }}</div>
</template>

<style>
.frxt-chart {
  container: frxt-chart / inline-size;
  flex: none;
  margin: 0;
  padding: 8px 16px 12px;
  font-size: 0.8125rem;
}
</style>
