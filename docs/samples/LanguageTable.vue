<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'
import films from './films.json'

const now = new Date('2025-06-15T12:00Z')
</script>

<template>
  <VRecordsTable :records="films" :now="now" time-zone="UTC" density="compact" />
</template>
