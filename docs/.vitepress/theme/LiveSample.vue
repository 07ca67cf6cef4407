<script setup lang="ts">
import { useData } from 'vitepress'
import { onMounted, watchEffect } from 'vue'
import { useTheme } from 'vuetify'

const { isDark } = useData()
const theme = useTheme()
onMounted(() => watchEffect(() => theme.change(isDark.value ? 'dark' : 'light')))
</script>

<template>
  <div class="vp-raw live-sample"><slot /></div>
</template>

<style>
.live-sample {
  margin-block: 16px;
  overflow: hidden;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
}
</style>
