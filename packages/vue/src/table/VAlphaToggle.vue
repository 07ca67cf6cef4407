<script setup lang="ts">
import { provideStore, type StoreProps } from '../store/index.js'
import ToggleButtons from './ToggleButtons.vue'

const props = defineProps<StoreProps>()
provideStore(props.storeId)
</script>

<template>
  <ToggleButtons />
</template>
