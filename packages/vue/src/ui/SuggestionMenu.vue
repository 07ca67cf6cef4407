<script setup lang="ts">
import type { Suggestion } from '@frxt/core'
import { watch } from 'vue'
import { VOverlay } from 'vuetify/components/VOverlay'
import { VSheet } from 'vuetify/components/VSheet'
import { useClauseWords } from './use-clause-words.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'

const props = defineProps<{ listId: string; items: Suggestion[]; active: number; target?: Element }>()
defineEmits<{ accept: [suggestion: Suggestion] }>()
const { text, grouped, count } = useLateText()
const store = useStore()
const { conditionalName } = useClauseWords()

function detailOf({ kind, label, type, id, field, count: rows }: Suggestion): string | undefined {
  if (field !== undefined) return `${store.titleOf(field)} · ${count(rows ?? 0)}`
  if (kind === 'conditional') return /\p{L}/u.test(label) ? undefined : conditionalName(id!)
  return rows === undefined ? grouped('kinds', type ?? kind) : count(rows)
}

watch(
  () => props.active,
  (active) => document.getElementById(`${props.listId}-${active}`)?.scrollIntoView({ block: 'nearest' }),
)
</script>

<template>
  <VOverlay
    v-if="items.length"
    model-value
    :target="target"
    location="bottom start"
    location-strategy="connected"
    scroll-strategy="reposition"
    :offset="4"
    :min-width="0"
    :scrim="false"
    :transition="false"
    :close-on-back="false"
    persistent
    no-click-animation
  >
    <!-- The press is swallowed, so that focus stays in the input. -->
    <VSheet role="region" :aria-label="text('suggestions')" class="frxt-popover" @mousedown.prevent>
      <ul :id="listId" role="listbox" class="frxt-suggestions" :aria-label="text('suggestions')">
        <li
          v-for="(item, index) in items"
          :id="`${listId}-${index}`"
          :key="index"
          role="option"
          :aria-selected="index === active"
          @click="$emit('accept', item)"
        >
          <bdi>{{ item.label }}</bdi> <span class="frxt-muted">{{ detailOf(item) }}</span>
        </li>
      </ul>
    </VSheet>
  </VOverlay>
</template>

<style>
.frxt-suggestions {
  width: min(340px, 100vw - 32px);
  max-height: 280px;
  margin: 0;
  padding: 4px 0;
  overflow-y: auto;
}
.frxt-suggestions li {
  display: flex;
  justify-content: space-between;
  gap: 16px;
  padding: 0 16px;
  line-height: 32px;
  white-space: nowrap;
  cursor: pointer;
}
.frxt-suggestions bdi {
  overflow: hidden;
  text-overflow: ellipsis;
}
.frxt-suggestions .frxt-muted {
  font-size: 0.75rem;
}
.frxt-suggestions li:hover {
  background: rgba(var(--v-theme-on-surface), 0.05);
}
.frxt-suggestions li[aria-selected='true'] {
  background: rgba(var(--v-theme-primary), 0.12);
  outline: 2px solid rgb(var(--v-theme-primary));
  outline-offset: -2px;
}
</style>
