<script setup lang="ts">
import { VAlert } from 'vuetify/components/VAlert'
import ChoiceChip from './ChoiceChip.vue'
import DemoTable from './DemoTable.vue'
import type { Choices } from './files/types.js'
import type { OpenFile } from './files/use-file.js'

defineProps<{ opened: OpenFile }>()
defineEmits<{ choose: [choices: Choices] }>()
</script>

<template>
  <VAlert
    v-if="opened.questions.length || opened.notes.length"
    class="notice"
    variant="tonal"
    density="compact"
    role="status"
  >
    <div
      v-for="{ key, text, answers, chosen } in opened.questions"
      :key="key"
      class="examples question"
      role="group"
      :aria-label="text"
    >
      {{ text }}
      <ChoiceChip
        v-for="{ value, label } in answers"
        :key="value"
        :is-on="value === chosen"
        @click="$emit('choose', { ...opened.choices, [key]: value })"
        >{{ label }}</ChoiceChip
      >
    </div>
    <div v-for="note in opened.notes" :key="note">{{ note }}</div>
  </VAlert>
  <DemoTable
    :records="opened.records"
    :field-order="opened.fieldOrder"
    :field-types="opened.fieldTypes"
    :export-name="opened.file.name.replace(/\.\w+$/, '')"
  />
  <p class="credit muted">Read in this browser. Nothing was uploaded.</p>
</template>

<style>
.examples.question {
  margin-block: 4px;
}
</style>
