<script setup lang="ts">
import { onMounted, ref, watch } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'

defineProps<{ loading?: boolean }>()
const store = useStore()
const { vuetifyText } = useText()

/** A shorter wait isn't felt, and drawing a bar would only lengthen it. */
const UNFELT_MS = 120
const isSlow = ref(false)
onMounted(() =>
  watch(
    () => store.isBusy,
    (isBusy, _, onCleanup) => {
      isSlow.value = false
      const timer = isBusy ? setTimeout(() => (isSlow.value = true), UNFELT_MS) : undefined
      onCleanup(() => clearTimeout(timer))
    },
    { immediate: true },
  ),
)
</script>

<template>
  <VProgressLinear
    v-if="loading || isSlow"
    class="frxt-progress"
    :indeterminate="loading || !store.progress"
    :model-value="Math.round(store.progress * 100)"
    :aria-label="vuetifyText('loading')"
    color="primary"
    height="3"
    absolute
  />
</template>

<style>
.frxt-progress-holder > .frxt-progress {
  z-index: 4;
}
</style>
