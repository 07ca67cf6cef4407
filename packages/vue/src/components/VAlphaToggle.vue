<script setup lang="ts">
import { provideStore } from '../store/index.js'
import ToggleButtons from './parts/ToggleButtons.vue'
import type { StoreProps } from './table-api.js'

const props = defineProps<StoreProps>()
provideStore(props.storeId)
</script>

<template>
  <ToggleButtons />
</template>
