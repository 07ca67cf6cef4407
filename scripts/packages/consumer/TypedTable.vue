<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'

const records = [{ title: 'Up', year: 2009 }]
</script>

<template>
  <VRecordsTable
    :records="records"
    :field-render-functions="{ year: (_id, _field, film) => film.year.toFixed() }"
    @click:row="(_, { item }) => item.title.trim()"
  >
    <template #[`item.title`]="{ item }">{{ item.year.toFixed() }}</template>
    <template #expanded-row="{ item }">
      <!-- @vue-expect-error A film has no such field. -->
      {{ item.yaer }}
    </template>
  </VRecordsTable>
  <!-- @vue-expect-error A film has no such field. -->
  <VRecordsTable :records="records" :field-render-functions="{ yaer: () => 1 }" />
</template>
