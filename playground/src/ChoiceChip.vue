<script setup lang="ts">
import { VChip } from 'vuetify/components/VChip'

const { isOn = undefined } = defineProps<{ isOn?: boolean }>()
</script>

<template>
  <VChip
    role="button"
    size="small"
    :aria-pressed="isOn"
    :variant="isOn ? 'flat' : 'outlined'"
    :color="isOn ? '#1565c0' : undefined"
    link
    ><slot
  /></VChip>
</template>
