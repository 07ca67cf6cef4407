<script setup lang="ts">
import { useRecordsStore } from '@frxt/vue'
import { mdiChartBar, mdiChevronDown, mdiChevronUp } from '@mdi/js'
import { ref } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import ChoiceChip from './ChoiceChip.vue'
import type { SummaryExample } from './datasets/dataset.js'
import { datasets, type DatasetName } from './datasets/index.js'

const props = defineProps<{ name: DatasetName }>()
const { questions, chartQuestion, filters, summaries } = datasets[props.name]

const store = useRecordsStore(props.name)
const showsMore = ref(false)

function reset() {
  store.clearQuery()
  store.sortSpecification = []
  store.setSummary({})
  store.chart = false
}

function showQuestion(question: string, { chart = false } = {}) {
  reset()
  store.question = question
  store.chart = chart
}

function showFilter(filter: string) {
  reset()
  store.filter = filter
}

function showSummary({ sortSpecification = [], chart = false, ...parts }: SummaryExample) {
  reset()
  store.sortSpecification = [...sortSpecification]
  store.setSummary(parts)
  store.chart = chart
}
</script>

<template>
  <div role="group" aria-label="Examples">
    <div class="chip-row">
      <span class="muted">Try</span>
      <ChoiceChip v-for="question in questions" :key="question" @click="showQuestion(question)">
        {{ question }}
      </ChoiceChip>
      <ChoiceChip :prepend-icon="mdiChartBar" @click="showQuestion(chartQuestion, { chart: true })">
        {{ chartQuestion }}
      </ChoiceChip>
      <VBtn
        :append-icon="showsMore ? mdiChevronUp : mdiChevronDown"
        :aria-expanded="showsMore"
        aria-label="More examples"
        variant="text"
        size="small"
        slim
        @click="showsMore = !showsMore"
      >
        More
      </VBtn>
    </div>
    <div v-if="showsMore" class="chip-row">
      <ChoiceChip v-for="filter in filters" :key="filter" @click="showFilter(filter)">{{ filter }}</ChoiceChip>
      <ChoiceChip
        v-for="summary in summaries"
        :key="summary.title"
        :prepend-icon="summary.chart ? mdiChartBar : undefined"
        @click="showSummary(summary)"
      >
        {{ summary.title }}
      </ChoiceChip>
    </div>
  </div>
</template>
