<script setup lang="ts">
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import RemovableChip from '../ui/RemovableChip.vue'

const store = useStore()
const { text } = useLateText()

const labelOf = (field: string, isAscending: boolean) =>
  `${text('sortedBy', store.titleOf(field))} ${isAscending ? '↑' : '↓'}`

function remove(at: number) {
  store.endQuestion()
  store.sortSpecification = store.sortSpecification.toSpliced(at, 1)
}
</script>

<template>
  <RemovableChip
    v-for="({ field, isAscending }, at) in store.sortSpecification"
    :key="field"
    :label="labelOf(field, isAscending)"
    @remove="remove(at)"
  >
    <bdi class="frxt-chip__body">{{ labelOf(field, isAscending) }}</bdi>
  </RemovableChip>
</template>
