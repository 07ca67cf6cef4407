<script setup lang="ts">
import { computed } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import IconButton from '../ui/IconButton.vue'
import { icons } from '../ui/icons.js'

const store = useStore()
const { text } = useLateText()

/** Those that the app has fixed can't be taken back. */
const taught = computed(() =>
  Object.entries(store.questionWords).filter(
    ([words, meaning]) => store.language.questionWords?.get(words) !== meaning,
  ),
)
const plainly = (meaning: string) => meaning.replace(/^\((.*)\)$/, '$1').replaceAll('"', '')

function forget(words: string, { currentTarget }: MouseEvent) {
  ;(currentTarget as HTMLElement).closest<HTMLElement>('[role=dialog]')?.focus()
  store.questionWords = Object.fromEntries(Object.entries(store.questionWords).filter(([other]) => other !== words))
}
</script>

<template>
  <div v-if="taught.length" class="frxt-taught" role="group" :aria-label="text('taughtWords')">
    <strong aria-hidden="true">{{ text('taughtWords') }}</strong>
    <div v-for="[words, meaning] in taught" :key="words">
      <span dir="auto">{{ text('wordMeans', words) }} {{ plainly(meaning) }}</span>
      <IconButton :icon="icons.close" :label="text('remove', words)" @click="forget(words, $event)" />
    </div>
  </div>
</template>

<style>
.frxt-taught > div {
  display: flex;
  align-items: center;
  justify-content: space-between;
  overflow-wrap: anywhere;
}
</style>
