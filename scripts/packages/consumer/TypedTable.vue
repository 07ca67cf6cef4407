<script setup lang="ts">
import { VRecordsTable, type TableHeader, type TableOptions } from '@frxt/vue'
import { ref } from 'vue'
import type { DataTableHeader, DataTableSortItem } from 'vuetify'

const records = [{ title: 'Up', year: 2009 }]

interface Film {
  id: number
  title: string
  year: number
  studio?: { name: string }
}
const films: Film[] = [{ id: 1, title: 'Up', year: 2009 }]

const numbers = ref<number[]>([])
const texts = ref<string[]>([])
const mixedIds = ref<(string | number)[]>([])
const chosenFilms = ref<Film[]>([])
const untyped = ref([])
const sortBy = ref([{ key: 'year', order: 'desc' as const }])
const vuetifySortBy = ref<DataTableSortItem[]>([])

const plainHeaders = [
  { title: 'Title', key: 'title', align: 'start', sortable: false, width: 120 },
  { title: 'Year', key: 'year', sort: (a: number, b: number) => a - b },
  { title: 'Age', key: 'age', value: (film: Film) => 2030 - film.year, sortRaw: (a: Film, b: Film) => a.id - b.id },
  { title: 'Studio', value: 'studio.name', filter: (name: string, query: string) => name.includes(query) },
  { title: 'More', children: [{ key: 'id', cellProps: ({ item }: { item: Film }) => ({ title: item.title }) }] },
]
const constantHeaders = [{ title: 'Title', key: 'title', align: 'end', fixed: 'end' }] as const
const vuetifyHeaders: DataTableHeader[] = [{ key: 'title' }]
const vuetifyFilmHeaders: DataTableHeader<Film>[] = [{ key: 'title', value: (film) => film.title }]
const ownHeaders: TableHeader[] = [{ key: 'title' }]
const ownFilmHeaders: TableHeader<Film>[] = [{ key: 'title', value: (film) => film.title.trim() }]

const sharedRenderers = { year: () => 'then', director: () => 'someone' }
const matches = (value: string, query: string, item?: { raw: Film }) => value.includes(query) || !item?.raw.year
const load = ({ page, sortBy }: TableOptions) => [page, sortBy[0]?.key]
const open = (_event: Event, { item }: { item: Film }) => item.id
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

  <VRecordsTable
    :records="films"
    :field-order="['age']"
    :field-render-functions="{ age: (_id, _field, film) => film.year }"
  />
  <VRecordsTable :records="films" :field-render-functions="{ 'studio.name': (_id, _field, film) => film.title }" />
  <VRecordsTable :records="films" :field-render-functions="sharedRenderers" />
  <VRecordsTable :records="films" :field-render-functions="{ year: (_id, _field, film) => `in ${film.year}` }">
    <template #[`item.title`]="{ value }">{{ value.trim() }}</template>
    <template #[`item.year`]="{ value }">
      <!-- @vue-expect-error The render function gives no number. -->
      {{ value.toFixed() }}
    </template>
  </VRecordsTable>
  <VRecordsTable :items="films" :headers="plainHeaders" :custom-filter="matches" @click:row="open">
    <template #[`item.year`]="{ value }">
      {{ value.toFixed() }}
      <!-- @vue-expect-error A year is a number. -->
      {{ value.trim() }}
    </template>
    <template #[`item.actions`]="{ item }">{{ item.title.trim() }}</template>
    <template #[`item.data-table-select`]="{ internalItem, toggleSelect }">
      <button @click="toggleSelect(internalItem)" />
    </template>
  </VRecordsTable>

  <VRecordsTable v-model="numbers" v-model:expanded="texts" :items="films" :item-value="(film) => film.id" />
  <VRecordsTable v-model="numbers" :records="films" @update:model-value="(ids) => ids[0]?.toFixed()" />
  <VRecordsTable v-model="mixedIds" v-model:expanded="mixedIds" :records="films" />
  <VRecordsTable v-model="chosenFilms" :items="films" return-object />
  <VRecordsTable v-model="untyped" :items="films" />
  <VRecordsTable :records="films" @update:model-value="(ids: (string | number)[]) => ids.length" />
  <VRecordsTable v-model:sort-by="sortBy" :items="films" :items-length="9" @update:options="load" />
  <VRecordsTable v-model:sort-by="vuetifySortBy" :items="films" :headers="constantHeaders" />

  <VRecordsTable :items="films" :headers="vuetifyHeaders" @click:row="(_, { item }) => item.year.toFixed()" />
  <VRecordsTable :items="films" :headers="vuetifyFilmHeaders" />
  <VRecordsTable :items="films" :headers="ownHeaders" @click:row="(_, { item }) => item.year.toFixed()" />
  <VRecordsTable :items="films" :headers="ownFilmHeaders" />
  <VRecordsTable :items="films" :headers="[{ key: 'age', value: (film) => film.year.toFixed() }]" />
  <!-- @vue-expect-error A film has no such field. -->
  <VRecordsTable :items="films" :headers="[{ key: 'age', value: (film) => film.yaer }]" />
</template>
