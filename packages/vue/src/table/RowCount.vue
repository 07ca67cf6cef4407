<script setup lang="ts">
import { computed } from 'vue'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'

const props = defineProps<{ total?: number }>()
const store = useStore()
const { vuetifyText } = useText()
const range = computed(() => {
  const total = props.total ?? store.result?.groupCount ?? store.result?.total ?? 0
  const isCutHere = !!store.answeredParts?.hasAllRows
  const before = store.isAppPaged || isCutHere ? (store.page - 1) * Math.max(0, store.itemsPerPage) : 0
  const pageEnd = store.itemsPerPage > 0 ? Math.min(total, before + store.itemsPerPage) : total
  const [from, to] = [before + store.pageRange.from, isCutHere ? pageEnd : before + store.pageRange.to]
  return vuetifyText('dataFooter.pageText', Math.min(from + 1, to), to, total)
})
</script>

<template>
  <span role="status" dir="auto">{{ range }}</span>
</template>
