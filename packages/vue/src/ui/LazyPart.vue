<script setup lang="ts">
import { computed, shallowRef } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../locale/use-text.js'
import { extrasPart, type ExtraName } from '../extras/part.js'
import { loadPart, loadedParts } from '../store/parts.js'

const { name } = defineProps<{
  name: ExtraName
  /** Shows nothing while it loads. */
  isQuiet?: boolean
}>()
defineOptions({ inheritAttrs: false })
const { text, vuetifyText } = useText()

const part = computed(() => (void loadedParts.value, extrasPart.isLoaded ? extrasPart.get()[name] : undefined))
const hasFailed = shallowRef(false)
function load() {
  hasFailed.value = false
  loadPart(extrasPart).catch(() => (hasFailed.value = true))
}
if (!part.value) load()
</script>

<template>
  <component :is="part" v-if="part" v-bind="$attrs" />
  <template v-else-if="!isQuiet">
    <div v-if="hasFailed" role="alert">
      {{ text('loadFailed') }}
      <VBtn class="frxt-button" variant="tonal" size="small" @click="load">{{ text('retry') }}</VBtn>
    </div>
    <div v-else class="frxt-muted">{{ vuetifyText('loading') }}</div>
  </template>
</template>
