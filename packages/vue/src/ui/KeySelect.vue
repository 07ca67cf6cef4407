<script setup lang="ts">
import { ref } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { VListItem } from 'vuetify/components/VList'
import { VSelect } from 'vuetify/components/VSelect'
import { icons } from './icons.js'
import { fieldLook, menuOf } from './looks.js'

defineProps<{ label: string; items: { value: string; title: string }[] }>()
const chosen = defineModel<string[]>({ required: true })
const isOpen = ref(false)
</script>

<template>
  <!-- One key is the usual choice, so the menu closes after each. -->
  <VSelect
    v-model="chosen"
    v-model:menu="isOpen"
    v-bind="{ ...fieldLook, ...menuOf(label) }"
    :items="items"
    multiple
    @update:model-value="isOpen = false"
  >
    <!-- Vuetify's own tick box would need the app's icon font. -->
    <template #item="{ props }">
      <VListItem v-bind="props" role="option">
        <template #prepend="{ isSelected }"><VIcon :icon="isSelected ? icons.checked : icons.unchecked" /></template>
      </VListItem>
    </template>
  </VSelect>
</template>
