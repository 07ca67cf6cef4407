<script setup lang="ts">
import type { Aggregate, GroupKey } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { ref } from 'vue'

const films = [
  { title: 'Ikiru', genre: 'Drama', minutes: 143 },
  { title: 'Amadeus', genre: 'Drama', minutes: 161 },
  { title: 'Airplane!', genre: 'Comedy', minutes: 88 },
  { title: 'In Bruges', genre: 'Comedy', minutes: 107 },
  { title: 'Clue', genre: 'Comedy', minutes: 96 },
  { title: 'Unforgiven', genre: 'Western', minutes: 131 },
]
const groupBy = ref<(string | GroupKey)[]>(['genre'])
const aggregates = ref<Aggregate[]>([{ function: 'mean', field: 'minutes' }])
</script>

<template>
  <VRecordsTable v-model:group-by="groupBy" v-model:aggregates="aggregates" :records="films" density="compact" />
</template>
