<script setup lang="ts">
import type { RecordId } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { ref } from 'vue'

const films = [
  { id: 1, title: 'Unforgiven', stars: 5, plot: 'A retired killer takes one more job.' },
  { id: 2, title: 'Airplane!', stars: 4, plot: 'The crew had the fish.' },
]
const selected = ref<RecordId[]>([])
</script>

<template>
  <VRecordsTable v-model="selected" :records="films" :field-order="['title', 'stars']" show-select show-expand>
    <template #[`item.stars`]="{ item }">{{ '★'.repeat(item.stars) }}</template>
    <template #expanded-row="{ item, columns }">
      <tr>
        <td :colspan="columns.length">{{ item.plot }}</td>
      </tr>
    </template>
  </VRecordsTable>
</template>
