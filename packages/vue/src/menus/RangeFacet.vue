<script setup lang="ts">
import { splitChoice, writeNumber, type Bin, type FacetChoice, type Facets, type Field, type Problem } from '@frxt/core'
import { rangeEnd, showMeasure, writeMeasure } from '@frxt/core/internal'
import { computed, ref, watchEffect } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { fieldLook } from '../ui/looks.js'
import ProblemList from '../ui/ProblemList.vue'

const props = defineProps<{ field: Field; histogram: NonNullable<Facets['histogram']>; choice: FacetChoice }>()
const emit = defineEmits<{ choose: [choice: FacetChoice] }>()
const store = useStore()
const { text, count } = useLateText()

const asTyped = (end: number | string = '') =>
  typeof end === 'number' ? (writeMeasure(end, props.field) ?? writeNumber(end, store.language.locale)) : end
const typed = ref({ min: '', max: '' })
const errors = ref<Problem[]>([])
// One at a time, so that applying one end leaves what is being typed in the other.
for (const end of ['min', 'max'] as const) {
  const chosen = computed(() => asTyped(props.choice[end]))
  watchEffect(() => (typed.value[end] = chosen.value))
}

function applyTyped() {
  const range = { min: typed.value.min.trim() || undefined, max: typed.value.max.trim() || undefined }
  const parsed = store.parse(store.format(splitChoice(null, props.field).choose(range)))
  errors.value = parsed.errors
  if (!parsed.errors.length) emit('choose', splitChoice(parsed.expression, props.field).choice)
}

/** The bars from where the pointer went down to where it is. */
const sweep = ref<[number, number]>()
const swept = computed(() => sweep.value?.toSorted((a, b) => a - b))

function extendSweep(at: number) {
  if (sweep.value) sweep.value[1] = at
}

function endSweep() {
  const bins = swept.value ? props.histogram.bins.slice(swept.value[0], swept.value[1]! + 1) : []
  sweep.value = undefined
  const last = bins.findLast(({ count }) => count)
  if (last) emit('choose', { min: bins[0]!.from, max: last.highest ?? last.to })
}

function isChosen({ from, to }: Bin, at: number): boolean {
  if (swept.value) return at >= swept.value[0]! && at <= swept.value[1]!
  const [min, max] = [rangeEnd(props.choice.min ?? from, props.field), rangeEnd(props.choice.max ?? to, props.field)]
  // A date's spans sort as text, once the shorter is taken to run to its end.
  return typeof from === 'number' ? to > min && from <= Number(max) : `${to}~` >= min && from <= `${max}~`
}

// By the square root, so that a few rows still show beside a great many.
const tallest = computed(() => Math.max(...props.histogram.bins.map((bin) => bin.count)))
const heightOf = (bin: Bin) => `${Math.sqrt(bin.count / tallest.value) * 100}%`
const describe = (bin: Bin) => `${asTyped(bin.from)} – ${asTyped(bin.to)}: ${count(bin.count)}`
const compact = (end: number) =>
  end.toLocaleString(store.language.locale, { notation: Math.abs(end) >= 1e5 ? 'compact' : 'standard' })
const short = (end: number | string = '') => (typeof end === 'number' ? showMeasure(end, props.field, compact) : end)
</script>

<template>
  <div v-if="histogram.bins.length">
    <div
      class="frxt-bars"
      role="img"
      :aria-label="histogram.bins.map(describe).join('; ')"
      @pointerup="endSweep"
      @pointerleave="endSweep"
    >
      <div
        v-for="(bin, at) in histogram.bins"
        :key="at"
        :class="{ 'frxt-bars--on': isChosen(bin, at) }"
        :style="{ '--height': heightOf(bin) }"
        :title="describe(bin)"
        @pointerdown.prevent="sweep = [at, at]"
        @pointerenter="extendSweep(at)"
      />
    </div>
    <div class="frxt-range frxt-muted frxt-range--axis">
      <bdi>{{ short(histogram.min) }}</bdi><bdi>{{ short(histogram.max) }}</bdi>
    </div>
  </div>
  <div class="frxt-range">
    <VTextField
      v-for="end in ['min', 'max'] as const"
      :key="end"
      v-model="typed[end]"
      v-bind="fieldLook"
      :label="text(end === 'min' ? 'from' : 'to')"
      :placeholder="asTyped(histogram[end])"
      autocomplete="off"
      @change="applyTyped"
    />
  </div>
  <ProblemList v-show="errors.length" :errors="errors" />
</template>

<style>
.frxt-bars {
  display: flex;
  height: 72px;
  border-bottom: thin solid rgba(var(--v-theme-on-surface), 0.3);
  cursor: crosshair;
}
.frxt-bars > div {
  --tint: rgba(var(--v-theme-on-surface), 0.2);
  flex: 1;
  padding-inline: 1px;
  background: linear-gradient(to top, var(--tint) var(--height), transparent 0) content-box;
}
.frxt-bars > .frxt-bars--on {
  --tint: rgb(var(--v-theme-primary));
}
.frxt-range {
  display: flex;
  justify-content: space-between;
  gap: 8px;
}
.frxt-range--axis {
  font-size: 0.75rem;
}
</style>
