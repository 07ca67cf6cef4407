<script setup lang="ts">
import type { ArrangedColumn } from '@frxt/core'
import { ref } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { FormulaEditor } from '../summary/lazy-editors.js'
import { focusPanel, focusSummary } from '../ui/focus.js'
import ColumnActions from './ColumnActions.vue'
import ColumnFacets from './ColumnFacets.vue'
import ColumnSummary from './ColumnSummary.vue'
import { useFormulaEdits } from '../summary/use-formula-edits.js'

const props = defineProps<{ field: ArrangedColumn; header: HTMLElement; hasFacets: boolean; hasSummary: boolean }>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const edits = useFormulaEdits()
const { text } = useLateText()
const isEditing = ref(false)

function edit(event: Event) {
  focusPanel(event)
  isEditing.value = true
}

/** The header may go, with a new name or with its column. */
function leave() {
  emit('done')
  focusSummary(props.header)
}

function remove() {
  leave()
  edits.removeFormula(props.field.name)
}
</script>

<template>
  <FormulaEditor v-if="isEditing" :was="field.name" @done="leave" />
  <template v-else>
    <ColumnFacets v-if="hasFacets" :field="field" />
    <div v-else class="frxt-heading">
      <bdi>{{ field.title }}</bdi>
    </div>
    <ColumnSummary v-if="hasSummary" :field="field" :header="header" @done="emit('done')" />
    <div v-if="hasSummary && store.formulaNames.includes(field.name)" class="frxt-section">
      <div class="frxt-chips">
        <button type="button" class="frxt-plain-button frxt-toggle" @click="edit">{{ text('editFormula') }}</button>
        <button type="button" class="frxt-plain-button frxt-toggle" @click="remove">{{ text('removeColumn') }}</button>
      </div>
    </div>
    <ColumnActions :field="field" :header="header" @done="emit('done')" />
  </template>
</template>
