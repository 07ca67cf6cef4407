<script setup lang="ts">
import { VChip } from 'vuetify/components/VChip'
import { VIcon } from 'vuetify/components/VIcon'
import { useText } from '../locale/use-text.js'
import { icons } from './icons.js'

defineProps<{ label: string; color?: string }>()
const emit = defineEmits<{ remove: [] }>()
const { text } = useText()

/** Focus would be lost with the chip, so it moves to the input that the chip belongs to. */
function remove(event: MouseEvent) {
  const isByKeyboard = event.detail === 0
  if (isByKeyboard) (event.target as Element).closest('.frxt-filter, .frxt-sort')?.querySelector('input')?.focus()
  emit('remove')
}
</script>

<template>
  <VChip class="frxt-chip" :color="color" variant="tonal" density="comfortable">
    <slot />
    <button type="button" class="frxt-plain-button frxt-chip__icon" :aria-label="text('remove', label)" @click="remove">
      <VIcon :icon="icons.close" size="16" />
    </button>
  </VChip>
</template>

<style>
.v-chip.frxt-chip {
  max-width: 100%;
  padding: 0 2px;
}
.frxt-chip .v-chip__content {
  min-width: 0;
  /* The tint says what kind of chip it is; the text keeps its contrast in any theme. */
  color: rgb(var(--v-theme-on-surface));
}
.frxt-chip .frxt-chip__body {
  display: block;
  overflow: hidden;
  padding-inline: 10px 4px;
  border-radius: 12px;
  line-height: 24px;
  text-overflow: ellipsis;
}
.frxt-chip .frxt-chip__icon {
  flex: none;
  width: 24px;
  height: 24px;
  border-radius: 50%;
}
.frxt-chip .frxt-chip__icon + .frxt-chip__body {
  padding-inline-start: 2px;
}
</style>
