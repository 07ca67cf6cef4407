<script setup lang="ts">
import { mdiThemeLightDark } from '@mdi/js'
import { ref } from 'vue'
import { useTheme } from 'vuetify'
import { VApp } from 'vuetify/components/VApp'
import { VBtn } from 'vuetify/components/VBtn'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import { datasets, type DatasetName } from './datasets/index.js'
import DatasetTable from './DatasetTable.vue'

const theme = useTheme()

function nameInUrl() {
  const name = new URLSearchParams(location.search).get('dataset') ?? ''
  return Object.hasOwn(datasets, name) ? (name as DatasetName) : 'movies'
}

const name = ref(nameInUrl())
addEventListener('popstate', () => (name.value = nameInUrl()))

function open(next: unknown) {
  history.pushState(null, '', `?dataset=${next}`)
  name.value = nameInUrl()
}
</script>

<template>
  <VApp>
    <div class="page">
      <header>
        <h1>frxt</h1>
        <p class="muted">Question a table in plain words.</p>
        <VBtn
          :icon="mdiThemeLightDark"
          aria-label="Switch theme"
          title="Switch theme"
          variant="text"
          @click="theme.toggle()"
        />
      </header>
      <main>
        <VTabs :model-value="name" class="tabs" color="primary" density="comfortable" @update:model-value="open">
          <VTab v-for="({ title }, key) in datasets" :key="key" :value="key">{{ title }}</VTab>
        </VTabs>
        <DatasetTable :key="name" :name="name" />
      </main>
    </div>
  </VApp>
</template>

<style>
:root {
  --v-font-body: 'Roboto Variable', sans-serif;
  --v-font-heading: 'Roboto Variable', sans-serif;
}
.page {
  width: 100%;
  max-width: 1400px;
  margin-inline: auto;
  padding: 8px clamp(8px, 2vw, 24px) 24px;
}
.page > header {
  display: flex;
  align-items: center;
  gap: 12px;
}
.page h1 {
  margin: 0;
  font-size: 1.5rem;
}
.page > header p {
  flex: 1;
  margin: 0;
  font-size: 0.875rem;
}
.tabs {
  margin-bottom: 16px;
}
.muted {
  color: rgba(var(--v-theme-on-surface), 0.72);
}
.card.card {
  border: thin solid rgba(var(--v-border-color), var(--v-border-opacity));
  border-radius: 8px;
}
</style>
