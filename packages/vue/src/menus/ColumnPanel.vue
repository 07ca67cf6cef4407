<script setup lang="ts">
import type { ArrangedColumn } from '@frxt/core'
import ColumnActions from './ColumnActions.vue'
import ColumnFacets from './ColumnFacets.vue'
import ColumnSummary from './ColumnSummary.vue'

defineProps<{ field: ArrangedColumn; header: HTMLElement; hasFacets: boolean; hasSummary: boolean }>()
defineEmits<{ done: [] }>()
</script>

<template>
  <ColumnFacets v-if="hasFacets" :field="field" />
  <div v-else class="frxt-heading">
    <bdi>{{ field.title }}</bdi>
  </div>
  <ColumnSummary v-if="hasSummary" :field="field" :header="header" @done="$emit('done')" />
  <ColumnActions :field="field" :header="header" @done="$emit('done')" />
</template>
