<script setup lang="ts">
import { mdiFolderOpenOutline, mdiThemeLightDark } from '@mdi/js'
import { ref, useTemplateRef, watch } from 'vue'
import { useTheme } from 'vuetify'
import { VAlert } from 'vuetify/components/VAlert'
import { VApp } from 'vuetify/components/VApp'
import { VBtn } from 'vuetify/components/VBtn'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { VTab, VTabs } from 'vuetify/components/VTabs'
import { datasets, type DatasetName } from './datasets/index.js'
import DatasetTable from './DatasetTable.vue'
import FileQuestion from './FileQuestion.vue'
import { useFile } from './files/use-file.js'
import FileTable from './FileTable.vue'

const theme = useTheme()

const { opened, reading, failure, open: openFile, answer, stop } = useFile()
const picker = useTemplateRef('picker')

function nameInUrl() {
  const name = new URLSearchParams(location.search).get('dataset') ?? ''
  if (name === 'file' && opened.value) return name
  return Object.hasOwn(datasets, name) ? (name as DatasetName) : 'movies'
}

const name = ref<DatasetName | 'file'>(nameInUrl())
addEventListener('popstate', () => (name.value = nameInUrl()))

function open(next: unknown) {
  if (next === name.value) return
  history.pushState(null, '', `?dataset=${next}`)
  name.value = nameInUrl()
}

/** Another file gets a fresh table; another answer about the same file keeps the filter. */
const filesOpened = ref(0)
watch(
  () => opened.value?.file,
  () => (filesOpened.value++, open('file')),
)

function take(files: FileList | null | undefined) {
  if (files?.[0]) openFile(files[0])
  picker.value!.value = ''
}

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes('Files')
addEventListener('dragover', (event) => hasFiles(event) && event.preventDefault())
addEventListener('drop', (event) => hasFiles(event) && (event.preventDefault(), take(event.dataTransfer?.files)))
</script>

<template>
  <VApp>
    <div class="page">
      <header>
        <h1>frxt</h1>
        <p class="muted">Question a table in plain words.</p>
        <input
          ref="picker"
          type="file"
          accept=".csv,.tsv,.txt,.json,.geojson,.jsonl,.ndjson,.xlsx,.xlsm,.xls"
          hidden
          @change="take(picker!.files)"
        />
        <VBtn
          :prepend-icon="mdiFolderOpenOutline"
          variant="tonal"
          title="CSV, TSV, JSON, JSON Lines or .xlsx, up to 200 MB. Or drop one on the page."
          @click="picker!.click()"
          >Open a file</VBtn
        >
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
          <VTab v-if="opened" value="file">{{ opened.file.name }}</VTab>
        </VTabs>
        <VAlert
          v-if="failure"
          class="notice"
          type="error"
          variant="tonal"
          density="compact"
          closable
          @click:close="failure = undefined"
        >
          {{ failure.text }}
          <FileQuestion
            v-if="failure.question"
            :question="failure.question"
            @answer="answer(failure, failure.question.key, $event)"
          />
        </VAlert>
        <div v-if="reading" class="reading">
          Reading {{ reading.name }}
          <VProgressLinear
            :model-value="reading.progress * 100"
            :indeterminate="!reading.progress"
            aria-label="Reading the file"
            color="primary"
            rounded
          />
          <VBtn variant="text" size="small" @click="stop">Cancel</VBtn>
        </div>
        <FileTable
          v-if="name === 'file'"
          :key="filesOpened"
          :opened="opened!"
          @answer="(key, value) => answer(opened!, key, value)"
        />
        <DatasetTable v-else :key="name" :name="name" />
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
.v-alert.notice {
  margin-bottom: 16px;
  font-size: 0.875rem;
}
.notice .v-alert__content {
  color: rgb(var(--v-theme-on-surface));
  overflow-wrap: anywhere;
}
.reading {
  display: grid;
  grid-template-columns: auto 1fr auto;
  align-items: center;
  gap: 16px;
  margin-bottom: 16px;
  font-size: 0.875rem;
}
@media (max-width: 600px) {
  .page > header > p.muted {
    visibility: hidden;
    overflow: hidden;
    white-space: nowrap;
  }
}
.tabs {
  margin-bottom: 16px;
}
.chip-row {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-bottom: 16px;
  font-size: 0.875rem;
}
.chip-row .v-chip {
  height: auto;
  min-height: 26px;
  border-color: rgba(var(--v-border-color), 0.24);
  white-space: normal;
}
/* Wrapped, they would fill half of a phone's screen. */
@media (max-width: 600px) {
  .chip-row {
    flex-wrap: nowrap;
    padding-block: 4px;
    overflow-x: auto;
  }
  .chip-row .v-chip {
    flex: none;
    max-width: none;
  }
}
.muted {
  color: rgba(var(--v-theme-on-surface), 0.72);
}
.card.card {
  border: thin solid rgba(var(--v-border-color), var(--v-border-opacity));
  border-radius: 8px;
}
</style>
