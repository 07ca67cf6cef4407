<script setup lang="ts">
import { computed } from 'vue'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'

const store = useStore()
const { vuetifyText } = useText()
const range = computed(() => {
  const { from, to } = store.pageRange
  return vuetifyText('dataFooter.pageText', Math.min(from + 1, to), to, store.result?.total ?? 0)
})
</script>

<template>
  <span role="status" dir="auto">{{ range }}</span>
</template>
