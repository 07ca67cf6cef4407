<script setup lang="ts">
import { computed } from 'vue'
import ChoiceChip from './ChoiceChip.vue'
import type { Question } from './files/types.js'

const { question } = defineProps<{ question: Question }>()
defineEmits<{ answer: [value: string] }>()

const chosenOther = computed(() => question.others?.find(({ value }) => value === question.chosen))
</script>

<template>
  <div class="chip-row question" role="group" :aria-label="question.text">
    <span>{{ question.text }}</span>
    <ChoiceChip
      v-for="{ value, label } in question.answers"
      :key="value"
      :is-on="value === question.chosen"
      @click="$emit('answer', value)"
      >{{ label }}</ChoiceChip
    >
    <select
      v-if="question.others?.length"
      :class="{ chosen: chosenOther }"
      aria-label="Other answers"
      :title="chosenOther?.label"
      :value="chosenOther?.value ?? ''"
      @change="$emit('answer', ($event.target as HTMLSelectElement).value)"
    >
      <option value="" disabled>Other…</option>
      <option v-for="{ value, label } in question.others" :key="value" :value="value">{{ label }}</option>
    </select>
  </div>
</template>

<style>
/* Unlike the examples, these wrap on a phone: an answer out of sight would not be found. */
.chip-row.question {
  flex-wrap: wrap;
  margin-block: 4px;
  overflow-x: visible;
}
.chip-row.question .v-chip {
  max-width: 100%;
}
.question select {
  width: 84px;
  max-width: 100%;
  height: 26px;
  padding-inline: 8px;
  border: thin solid rgba(var(--v-border-color), 0.24);
  border-radius: 13px;
  background: none;
  color: inherit;
  font: inherit;
  font-size: 0.75rem;
  text-overflow: ellipsis;
  appearance: auto;
  cursor: pointer;
}
.question select.chosen {
  width: 220px;
  background: #1565c0;
  color: #fff;
}
.question option {
  background: rgb(var(--v-theme-surface));
  color: rgb(var(--v-theme-on-surface));
}
</style>
