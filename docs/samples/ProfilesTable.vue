<script setup lang="ts">
import type { ConfigOptions, FunctionLookup } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { onMounted, ref } from 'vue'

const films = [
  { title: 'Unforgiven', budget: 35_000_000 },
  { title: 'Airplane!', budget: 3_500_000 },
]

const functionLookup: FunctionLookup<Record<string, unknown>> = {
  scaled: (params: { by: number }) => (_id, field, record) =>
    record[field] == null ? null : Number(record[field]) / params.by,
}

const configOptions = ref<ConfigOptions>()
onMounted(async () => (configOptions.value = await (await fetch('profiles.json')).json()))
</script>

<template>
  <VRecordsTable :records="films" :config-options="configOptions" :function-lookup="functionLookup" />
</template>
