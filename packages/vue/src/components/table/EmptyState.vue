<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'

const store = useStore()
const { text, vuetifyText } = useText()
</script>

<template>
  <template v-if="store.hasRecords && (store.filter || store.search)">
    <span class="frxt-muted">{{ vuetifyText('dataIterator.noResultsText') }}</span>
    <VBtn class="frxt-button" variant="tonal" size="small" @click="store.clearQuery()">{{ text('clearQuery') }}</VBtn>
  </template>
  <span v-else class="frxt-muted">{{ vuetifyText('noDataText') }}</span>
</template>
