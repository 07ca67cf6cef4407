<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'

const records = [
  { title: 'Unforgiven', genre: 'Western', year: 1992 },
  { title: 'Airplane!', genre: 'Comedy', year: 1980 },
  { title: 'Ikiru', genre: 'Drama', year: 1952 },
]
</script>

<template>
  <VRecordsTable :records="records" url-key="view" />
</template>
