<script setup lang="ts">
import { useRecordsStore, VFilterView, VTimSort } from '@frxt/vue'

const store = useRecordsStore('fruit')
store.setRecords([
  { name: 'banana', grams: 120 },
  { name: 'pear', grams: 180 },
])
</script>

<template>
  <div style="display: grid; gap: 12px; padding: 16px">
    <VFilterView store-id="fruit" />
    <VTimSort store-id="fruit" />
    <p v-for="(fruit, at) in store.result?.items" :key="at">{{ fruit.name }}, {{ fruit.grams }} g</p>
  </div>
</template>
