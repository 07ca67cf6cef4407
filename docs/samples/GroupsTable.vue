<script setup lang="ts">
import type { Aggregate, GroupKey } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { ref } from 'vue'
import films from './films.json'

const groupBy = ref<(string | GroupKey)[]>(['Major Genre'])
const aggregates = ref<Aggregate[]>([{ function: 'mean', field: 'Budget ($)' }])
</script>

<template>
  <VRecordsTable v-model:group-by="groupBy" v-model:aggregates="aggregates" :records="films" density="compact" />
</template>
