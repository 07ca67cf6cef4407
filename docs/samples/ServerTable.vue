<script setup lang="ts">
import { createHttpSource } from '@frxt/core/http'
import { VRecordsTable } from '@frxt/vue'

const props = defineProps<{ token: string }>()
const source = createHttpSource('/api/orders', { headers: () => ({ authorization: `Bearer ${props.token}` }) })
</script>

<template>
  <VRecordsTable :source="source" />
</template>
