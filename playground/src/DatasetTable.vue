<script setup lang="ts">
import { useRecordsStore } from '@frxt/vue'
import { onMounted, ref, shallowRef } from 'vue'
import { VAlert } from 'vuetify/components/VAlert'
import ChoiceChip from './ChoiceChip.vue'
import type { SummaryExample } from './datasets/dataset.js'
import { datasets, type DatasetName } from './datasets/index.js'
import DemoTable from './DemoTable.vue'
import LiveFeed from './LiveFeed.vue'

const props = defineProps<{ name: DatasetName }>()
const { load, feed, options, questions, examples, summaries, credit } = datasets[props.name]

const data = shallowRef<Awaited<ReturnType<typeof load>>>()
const failure = ref('')
const store = useRecordsStore(props.name)

function reset() {
  store.clearQuery()
  store.sortSpecification = []
  store.setSummary({})
}

function showQuestion(example: string) {
  reset()
  store.question = example
}

function showFilter(example: string) {
  reset()
  store.filter = example
}

function showSummary({ sortSpecification = [], chart = false, ...parts }: SummaryExample) {
  reset()
  store.sortSpecification = [...sortSpecification]
  store.setSummary(parts)
  store.chart = chart
}

onMounted(async () => {
  try {
    data.value = await load()
  } catch (thrown) {
    failure.value = `The data could not be loaded (${thrown}). Reload the page to try again.`
  }
})
</script>

<template>
  <div class="examples" role="group" aria-label="Examples">
    <span class="muted">Try</span>
    <ChoiceChip v-for="example in questions" :key="example" @click="showQuestion(example)">{{ example }}</ChoiceChip>
    <ChoiceChip v-for="example in examples" :key="example" @click="showFilter(example)">{{ example }}</ChoiceChip>
    <ChoiceChip v-for="example in summaries" :key="example.title" @click="showSummary(example)">{{
      example.title
    }}</ChoiceChip>
  </div>
  <LiveFeed v-if="feed && data?.records" :store-id="name" :records="data.records" :feed="feed" />
  <VAlert v-if="failure" type="error" :text="failure" />
  <DemoTable
    v-else
    :loading="!data"
    v-bind="{ ...options, ...data }"
    :store-id="name"
    url-key="view"
    :views-key="name"
    :export-name="name"
  />
  <p class="credit">
    <a :href="credit.url" class="muted">{{ credit.text }}</a>
  </p>
</template>

<style>
.examples {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-bottom: 16px;
  font-size: 0.875rem;
}
.examples .v-chip {
  height: auto;
  min-height: 26px;
  border-color: rgba(var(--v-border-color), 0.24);
  white-space: normal;
}
/* Wrapped, they would fill half of a phone's screen. */
@media (max-width: 600px) {
  .examples {
    flex-wrap: nowrap;
    padding-block: 4px;
    overflow-x: auto;
  }
  .examples .v-chip {
    flex: none;
    max-width: none;
  }
}
.credit {
  margin: 0;
  font-size: 0.75rem;
}
</style>
