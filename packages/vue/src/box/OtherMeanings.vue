<script setup lang="ts">
import { computed } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'

const store = useStore()
const { text } = useLateText()

/** The likeliest few, and always the search in every field, which has no label. */
const OFFERED = 2
const offers = computed(() => {
  const { parts = [], text: question = '' } = store.reading ?? {}
  return parts.flatMap(({ words, start, end, alternatives = [] }) =>
    alternatives
      .filter(({ label }, at) => at < OFFERED || !label)
      .map(({ id, label }) => {
        const typed = question.slice(start, end)
        return { words, id, label: label ? text('readAs', typed, label) : text('findAnywhere', typed) }
      }),
  )
})
</script>

<template>
  <div v-if="offers.length" class="frxt-meanings" role="group" :aria-label="text('otherMeanings')">
    <span class="frxt-muted" aria-hidden="true">{{ text('orRather') }}</span>
    <button
      v-for="{ words, id, label } in offers"
      :key="`${words} ${id}`"
      type="button"
      class="frxt-plain-button"
      dir="auto"
      :title="label"
      @mousedown.prevent
      @click="store.chooseMeaning(words, id)"
    >
      {{ label }}
    </button>
  </div>
</template>

<style>
.frxt-meanings {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 12px;
  padding: 2px 12px 0;
  font-size: 0.75rem;
  line-height: 24px;
}
.frxt-meanings > .frxt-plain-button {
  display: block;
  max-width: min(100%, 56ch);
  overflow: hidden;
  text-decoration: underline dotted;
  text-overflow: ellipsis;
  text-underline-offset: 3px;
  white-space: nowrap;
}
.frxt-meanings > .frxt-plain-button:hover {
  text-decoration-style: solid;
}
@media print {
  .frxt-meanings {
    display: none;
  }
}
</style>
