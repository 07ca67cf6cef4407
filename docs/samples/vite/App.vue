<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'

const records = [
  { title: 'Unforgiven', genre: 'Western', scores: [4, 5] },
  { title: 'Airplane!', genre: 'Comedy', scores: [3, 5] },
  { title: 'Ikiru', genre: 'Drama', scores: [3, 4] },
]
</script>

<template>
  <VRecordsTable :records="records" />
</template>
