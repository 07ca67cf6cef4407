<script setup lang="ts">
import { computed, ref } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { FormulaEditor, PartEditor } from './lazy-editors.js'
import type { Part } from './use-part-form.js'

defineEmits<{ done: [] }>()
const store = useStore()
const { text } = useLateText()

const adding = ref<Part | 'formulas'>()
const addable = computed(() => {
  const all = [
    { part: 'groupBy', label: text('groupBy'), isOffered: true },
    { part: 'aggregates', label: text('aggregate'), isOffered: true },
    { part: 'having', label: text('groupCondition'), isOffered: store.groupBy.length > 0 },
    { part: 'groupSort', label: text('sortBy'), isOffered: store.groupBy.length > 0 },
    { part: 'limit', label: text('limit'), isOffered: store.limit === null },
    { part: 'formulas', label: text('addColumn'), isOffered: true },
  ] as const
  return all.filter(({ isOffered }) => isOffered)
})
</script>

<template>
  <div class="frxt-chips">
    <button
      v-for="{ part, label } in addable"
      :key="part"
      type="button"
      class="frxt-plain-button frxt-toggle"
      :aria-pressed="adding === part"
      @click="adding = part"
    >
      {{ label }}
    </button>
  </div>
  <FormulaEditor v-if="adding === 'formulas'" @done="$emit('done')" />
  <PartEditor v-else-if="adding" :key="adding" :part="adding" @done="$emit('done')" />
</template>
