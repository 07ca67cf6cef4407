<script setup lang="ts">
import { useText } from '../locale/use-text.js'
import { icons } from '../ui/icons.js'
import IconButton from '../ui/IconButton.vue'
import { HelpPanel } from './lazy.js'
import PopoverPanel from '../ui/PopoverPanel.vue'

const { text } = useText()
</script>

<template>
  <PopoverPanel :label="text('help')" location="bottom end" :width="420">
    <template #activator="{ props }">
      <IconButton v-bind="props" :icon="icons.help" :label="text('help')" @mousedown.stop />
    </template>
    <template #default="{ close }"><HelpPanel @done="close" /></template>
  </PopoverPanel>
</template>
