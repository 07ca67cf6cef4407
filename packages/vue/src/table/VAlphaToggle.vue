<script setup lang="ts">
import { provideStore } from '../store/index.js'
import ToggleButtons from './ToggleButtons.vue'
import type { StoreProps } from '../vuetify/table-api.js'

const props = defineProps<StoreProps>()
provideStore(props.storeId)
</script>

<template>
  <ToggleButtons />
</template>
