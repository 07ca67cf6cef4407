<script setup lang="ts">
import { useText } from '../../composables/use-text.js'
import { icons } from '../../support/icons.js'
import IconButton from '../parts/IconButton.vue'
import LazyPart from '../parts/LazyPart.vue'
import PopoverPanel from '../parts/PopoverPanel.vue'

const { text } = useText()
</script>

<template>
  <PopoverPanel :label="text('help')" location="bottom end" :width="420">
    <template #activator="{ props }">
      <IconButton v-bind="props" :icon="icons.help" :label="text('help')" @mousedown.stop />
    </template>
    <template #default="{ close }"><LazyPart name="HelpPanel" @done="close" /></template>
  </PopoverPanel>
</template>
