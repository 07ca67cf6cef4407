<script setup lang="ts">
import { VBtn } from 'vuetify/components/VBtn'

defineProps<{ icon: string; label: string }>()
</script>

<template>
  <VBtn :icon="icon" :aria-label="label" :title="label" variant="text" size="small" density="comfortable" />
</template>
