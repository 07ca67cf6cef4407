<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VTextField } from 'vuetify/components/VTextField'
import { useSavedViews } from './use-saved-views.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { fieldLook } from '../ui/looks.js'
import IconButton from '../ui/IconButton.vue'

const props = defineProps<{ viewsKey: string }>()
const emit = defineEmits<{ opened: [] }>()
const store = useStore()
const { text } = useLateText()
const { views, save, remove, hasFailed } = useSavedViews(props.viewsKey)
const name = ref('')
const input = useTemplateRef<{ focus(): void }>('input')

/** The view is that of the last answer, so it lacks whatever has been asked since. */
const isViewStale = computed(() => store.isBusy || !!store.failure)

function submit() {
  const title = name.value.trim()
  if (!title || !store.view || isViewStale.value) return
  const isSaved = save(title, store.view)
  if (isSaved) name.value = ''
}

function open(stored: string) {
  store.openView(stored)
  emit('opened')
}

function discard(title: string) {
  remove(title)
  input.value?.focus()
}
</script>

<template>
  <div class="frxt-heading frxt-section">{{ text('views') }}</div>
  <div v-if="views.size" class="frxt-tick-list" role="group" :aria-label="text('views')">
    <div v-for="[title, stored] in views" :key="title" class="frxt-saved-view">
      <button type="button" class="frxt-plain-button" @click="open(stored)">
        <bdi>{{ title }}</bdi>
      </button>
      <IconButton :icon="icons.close" :label="text('remove', title)" @click="discard(title)" />
    </div>
  </div>
  <form class="frxt-saved-view" @submit.prevent.stop="submit">
    <VTextField
      ref="input"
      v-model="name"
      v-bind="fieldLook"
      :label="text('viewName')"
      maxlength="80"
      autocomplete="off"
    />
    <VBtn class="frxt-button" variant="tonal" type="submit" :disabled="isViewStale">{{
      text(views.has(name.trim()) ? 'replace' : 'save')
    }}</VBtn>
  </form>
  <div v-if="hasFailed" role="alert">{{ text('storageFailed') }}</div>
</template>

<style>
.frxt-saved-view {
  display: flex;
  align-items: center;
  gap: 8px;
}
.frxt-saved-view > .frxt-plain-button {
  flex: 1;
  justify-content: start;
  min-height: 32px;
  padding-inline: 4px;
  overflow-wrap: anywhere;
  text-align: start;
}
</style>
