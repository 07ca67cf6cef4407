<script setup lang="ts">
import { useLateText } from '../locale/use-late-text.js'
import PopoverPanel from '../ui/PopoverPanel.vue'
import RemovableChip from '../ui/RemovableChip.vue'

defineProps<{ label: string }>()
defineEmits<{ remove: [] }>()
defineSlots<{ default(props: { close(): void }): unknown }>()
const { text } = useLateText()
</script>

<template>
  <RemovableChip :label="label" @remove="$emit('remove')">
    <PopoverPanel :label="text('edit', label)">
      <template #activator="{ props: opener }">
        <button v-bind="opener" type="button" class="frxt-plain-button frxt-chip__body" :title="label">
          <bdi>{{ label }}</bdi>
        </button>
      </template>
      <template #default="{ close }"><slot :close="close" /></template>
    </PopoverPanel>
  </RemovableChip>
</template>
