<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'
import { useLateText } from '../locale/use-late-text.js'

defineProps<{ fault?: string }>()
defineEmits<{ apply: []; cancel: [] }>()
const { text } = useLateText()
</script>

<template>
  <form class="frxt-editor" @submit.prevent.stop="$emit('apply')">
    <slot />
    <div v-if="fault" role="alert">{{ fault }}</div>
    <div class="frxt-actions">
      <VBtn class="frxt-button" variant="text" @click="$emit('cancel')">{{ text('cancel') }}</VBtn>
      <VBtn class="frxt-button" variant="flat" color="primary" type="submit">{{ text('apply') }}</VBtn>
    </div>
  </form>
</template>
