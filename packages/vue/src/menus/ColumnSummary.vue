<script setup lang="ts">
import type { Aggregate, Field } from '@frxt/core'
import {
  aggregatesFor,
  asGroupKey,
  periodKey,
  withGroupKey,
  withoutAggregate,
  withoutGroupKey,
  type Cycle,
  type Period,
} from '@frxt/core/internal'
import { computed } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { focusSummary } from '../ui/focus.js'
import { DATE_BINS } from '../ui/use-key-choices.js'

const props = defineProps<{ field: Field; header: HTMLElement }>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const { text, grouped } = useLateText()

const keyAt = computed(() => store.groupBy.findIndex((key) => asGroupKey(key).field === props.field.name))
const isGroupedBy = (by?: Period | Cycle) =>
  keyAt.value >= 0 && (!by || (asGroupKey(store.groupBy[keyAt.value]!).by ?? 'day') === by)
const placeOf = (id: Aggregate['function']) =>
  store.aggregates.findIndex((one) => one.function === id && one.field === props.field.name && !one.where && !one.as)

function toggleKey(by?: Period | Cycle) {
  const { summary } = store
  emit('done')
  focusSummary(props.header)
  store.setSummary(
    isGroupedBy(by)
      ? withoutGroupKey(summary, keyAt.value)
      : withGroupKey(summary, periodKey(props.field.name, by, store.language.locale)),
  )
}

function toggleAggregate(id: Aggregate['function']) {
  const { summary } = store
  // Vuetify's group rows give way to the table of groups, which has no such header.
  if (store.answeredParts?.hasAllRows) focusSummary(props.header)
  const added = [...summary.aggregates, { function: id, field: props.field.name }]
  store.setSummary(placeOf(id) < 0 ? { ...summary, aggregates: added } : withoutAggregate(summary, placeOf(id)))
}

const TOP = 10
const offersTop = computed(
  () => props.field.type === 'number' && !store.groupBy.length && !store.unsortable.includes(props.field.name),
)

function keepTop() {
  emit('done')
  store.sortSpecification = [{ field: props.field.name, isAscending: false }]
  store.setSummary({ aggregates: store.aggregates, limit: TOP })
}
</script>

<template>
  <div class="frxt-section frxt-column-summary">
    <div v-if="field.type === 'date'" class="frxt-chips" role="group" :aria-label="text('groupBy')">
      <span class="frxt-muted" aria-hidden="true">{{ text('groupBy') }}</span>
      <button
        v-for="by in DATE_BINS"
        :key="by"
        type="button"
        class="frxt-plain-button frxt-toggle"
        :aria-pressed="isGroupedBy(by)"
        @click="toggleKey(by)"
      >
        {{ grouped('periods', by) }}
      </button>
    </div>
    <div v-else class="frxt-chips">
      <button type="button" class="frxt-plain-button frxt-toggle" :aria-pressed="isGroupedBy()" @click="toggleKey()">
        {{ text('groupBy') }} <bdi>{{ field.title }}</bdi>
      </button>
      <button v-if="offersTop" type="button" class="frxt-plain-button frxt-toggle" @click="keepTop">
        {{ text('top', TOP) }}
      </button>
    </div>
    <div class="frxt-chips" role="group" :aria-label="text('summarize')">
      <button
        v-for="id in aggregatesFor(field.type)"
        :key="id"
        type="button"
        class="frxt-plain-button frxt-toggle"
        :aria-pressed="placeOf(id) >= 0"
        @click="toggleAggregate(id)"
      >
        {{ grouped('aggregates', id) }}
      </button>
    </div>
  </div>
</template>

<style>
.frxt-column-summary {
  display: grid;
  gap: 8px;
  justify-items: start;
}
.frxt-column-summary .frxt-toggle {
  gap: 0.3em;
}
</style>
