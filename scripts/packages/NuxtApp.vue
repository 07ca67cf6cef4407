<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'
import { useRequestURL } from '#app'

// A table this large answers in slices, except while it is rendered on a server or hydrated.
const large = useRequestURL().search ? Array.from({ length: 300_000 }, (_, n) => ({ name: `row ${n}` })) : undefined
</script>

<template>
  <VRecordsTable v-if="large" :records="large" filter="name ends with 77" show-select />
  <SmallTable v-else />
</template>
