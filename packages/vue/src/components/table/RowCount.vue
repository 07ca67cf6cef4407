<script setup lang="ts">
import { computed } from 'vue'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'

const props = defineProps<{ total?: number }>()
const store = useStore()
const { vuetifyText } = useText()
const range = computed(() => {
  const before = store.isAppPaged ? (store.page - 1) * Math.max(0, store.itemsPerPage) : 0
  const [from, to] = [before + store.pageRange.from, before + store.pageRange.to]
  return vuetifyText('dataFooter.pageText', Math.min(from + 1, to), to, props.total ?? store.result?.total ?? 0)
})
</script>

<template>
  <span role="status" dir="auto">{{ range }}</span>
</template>
