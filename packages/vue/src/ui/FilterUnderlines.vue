<script setup lang="ts">
import type { Problem } from '@frxt/core'
import { computed } from 'vue'

const props = defineProps<{ text: string; errors: Problem[]; warnings: Problem[]; scrolled: number }>()

const MOST_MARKS = 20
const pieces = computed(() => {
  const { text, errors, warnings } = props
  // That warning spans the whole filter, and the chips show it better.
  const local = warnings.filter(({ code }) => code !== 'mixed-logic')
  const marks = [...errors, ...local].slice(0, MOST_MARKS)
  const cuts = [...new Set([0, ...marks.flatMap(({ start, end }) => [start, end])])].sort((a, b) => a - b)
  return cuts.map((cut, index) => {
    const mark = marks.find(({ start, end }) => start <= cut && cut < end)
    return { text: text.slice(cut, cuts[index + 1]), level: mark && (errors.includes(mark) ? 'error' : 'warning') }
  })
})
</script>

<template>
  <!-- An input can't style part of its text, so an unseen copy lies under it and carries the lines. -->
  <div class="frxt-underlines" aria-hidden="true">
    <div :style="{ translate: `${-scrolled}px` }">
      <span v-for="(piece, index) in pieces" :key="index" :data-level="piece.level" :data-text="piece.text" />
    </div>
  </div>
</template>

<style>
.frxt-underlines {
  position: absolute;
  inset: 0;
  align-content: center;
  margin-inline: var(--v-field-padding-start) var(--v-field-padding-end);
  padding-block: inherit;
  overflow: hidden;
  color: transparent;
  white-space: pre;
  pointer-events: none;
}
.frxt-underlines span::before {
  content: attr(data-text);
}
.frxt-underlines [data-level] {
  text-decoration: underline wavy rgb(var(--v-theme-error)) 1.5px;
  text-decoration-skip-ink: none;
  text-underline-offset: 3px;
}
.frxt-underlines [data-level='warning'] {
  text-decoration-color: rgb(var(--v-theme-warning));
}
</style>
