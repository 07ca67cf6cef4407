<script setup lang="ts">
import { VRecordsTable, type RecordsTableProps } from '@frxt/vue'
import { useRequestURL } from '#app'

// The browser loads other code for each of these before it can draw what the server drew.
const QUERIES: Record<string, Partial<RecordsTableProps<{ name: string }>>> = {
  filter: { filter: 'name ends with 77' },
  pattern: { search: '7{2}$' },
  total: { filter: 'name ends with 77', aggregates: [{ function: 'count' }] },
  view: { urlKey: 'view' },
}
const query = QUERIES[[...useRequestURL().searchParams.keys()][0] ?? '']
// A table this large answers in slices, except while it is rendered on a server or hydrated.
const large = query && Array.from({ length: 300_000 }, (_, n) => ({ name: `row ${n}` }))
</script>

<template>
  <VRecordsTable v-if="large" v-bind="query" :records="large" show-select />
  <SmallTable v-else />
</template>
