<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'

const orders = [
  { ref: 'A-17', customer: { name: 'Oslo Kaffe' }, cents: 12950, count: 2, status: 'paid' },
  { ref: 'A-18', customer: { name: 'Café Lisboa' }, cents: 4200, count: 12, status: 'new' },
]
type Order = (typeof orders)[number]

const STAGES = ['new', 'paid', 'sent']
const total = (_id: unknown, _field: string, order: Order) => (order.cents * order.count) / 100
const render = { total: (...cell: Parameters<typeof total>) => `€${total(...cell).toFixed(2)}` }
const filter = { total }
const sortBy = { total, status: (_id: unknown, _field: string, order: Order) => STAGES.indexOf(order.status) }
</script>

<template>
  <VRecordsTable
    :records="orders"
    id-field="ref"
    :field-order="['ref', 'customer.name', 'status', 'total']"
    :config-field-map="{ 'customer.name': 'customer' }"
    :tkn-field-map="{ amount: 'total' }"
    :field-render-functions="render"
    :field-filter-functions="filter"
    :field-sort-by-functions="sortBy"
    filter="amount > 100"
  />
</template>
