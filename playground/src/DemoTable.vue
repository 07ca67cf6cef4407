<script setup lang="ts">
import type { RecordId, UnknownRecord } from '@frxt/core'
import { VRecordsTable } from '@frxt/vue'
import { ref } from 'vue'
import { VLocaleProvider } from 'vuetify/components/VLocaleProvider'
import TableOptions, { type Extras } from './TableOptions.vue'
import { useKeptWords } from './use-kept-words.js'

defineOptions({ inheritAttrs: false })
const { wordsKey } = defineProps<{ records?: UnknownRecord[]; wordsKey: string }>()
const words = useKeptWords(wordsKey)

const extras = ref<Extras>({})
const selected = ref<RecordId[]>([])
</script>

<template>
  <VLocaleProvider :locale="extras.rtl ? 'ar' : 'en'">
    <VRecordsTable
      v-model="selected"
      v-model:question-words="words"
      class="card"
      :records="records"
      v-bind="$attrs"
      :density="extras.compact ? 'compact' : 'comfortable'"
      :show-select="extras.select"
      select-strategy="all"
      :show-expand="extras.expand"
      :fixed-header="extras.fixed"
      :height="extras.fixed ? 360 : undefined"
      hover
    >
      <template v-if="extras.slots" #[`item.IMDB\x20Rating`]="{ item, text }">
        <template v-if="text">
          <meter :value="Number(item['IMDB Rating'])" max="10" aria-hidden="true" /> {{ text }}
        </template>
      </template>
      <template #expanded-row="{ item, columns }">
        <tr>
          <td :colspan="columns.length">
            <dl class="details">
              <div v-for="(value, key) in item" :key="key">
                <dt class="muted">{{ key }}</dt>
                <dd>{{ value ?? '–' }}</dd>
              </div>
            </dl>
          </td>
        </tr>
      </template>
    </VRecordsTable>
  </VLocaleProvider>
  <div class="under-table">
    <TableOptions v-model="extras" />
    <span v-if="extras.select" class="muted">{{ selected.length }} selected</span>
  </div>
</template>

<style>
.details {
  position: sticky;
  inset-inline-start: 16px;
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
  gap: 8px 16px;
  width: min(1100px, 80vw);
  margin: 12px 0;
  overflow-wrap: anywhere;
}
.details dt {
  font-size: 0.75rem;
}
.details dd {
  margin: 0;
}
.under-table {
  display: flex;
  align-items: baseline;
  justify-content: space-between;
  gap: 16px;
  margin-top: 16px;
  font-size: 0.875rem;
}
td:has(> meter) {
  white-space: nowrap;
}
</style>
