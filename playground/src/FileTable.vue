<script setup lang="ts">
import { VAlert } from 'vuetify/components/VAlert'
import DemoTable from './DemoTable.vue'
import FileQuestion from './FileQuestion.vue'
import type { Question } from './files/types.js'
import type { OpenFile } from './files/use-file.js'

defineProps<{ opened: OpenFile }>()
defineEmits<{ answer: [key: Question['key'], value: string] }>()
</script>

<template>
  <VAlert
    v-if="opened.questions.length || opened.notes.length"
    class="notice"
    variant="tonal"
    density="compact"
    role="status"
  >
    <FileQuestion
      v-for="question in opened.questions"
      :key="question.key"
      :question="question"
      @answer="$emit('answer', question.key, $event)"
    />
    <div v-for="note in opened.notes" :key="note">{{ note }}</div>
  </VAlert>
  <!-- Another sheet or header has other columns, which the old filter and sorts would not fit. -->
  <DemoTable
    :key="JSON.stringify([opened.choices.part, opened.choices.header])"
    :words-key="`file ${opened.file.name}`"
    :records="opened.records"
    :field-order="opened.fieldOrder"
    :field-types="opened.fieldTypes"
    :export-name="opened.file.name.replace(/\.\w+$/, '')"
  />
  <p class="credit muted">Read in this browser. Nothing was uploaded.</p>
</template>
