<script setup lang="ts">
import { VRecordsTable } from '@frxt/vue'
import { ref } from 'vue'
import films from './films.json'

const question = ref('the 2 most expensive films')
</script>

<template>
  <VRecordsTable v-model:question="question" :records="films" record-name="film" density="compact" />
</template>
