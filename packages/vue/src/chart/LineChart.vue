<script setup lang="ts">
import { computed, ref } from 'vue'
import { moveFocus, percent, valueScale, type Point } from './scale.js'

const props = defineProps<{ points: Point[]; tickText(tick: number): string; keysTitle: string; valuesTitle: string }>()
defineEmits<{ choose: [at: number] }>()
const focused = ref(0)
const values = computed(() => props.points.flatMap(({ value }) => value ?? []))
const scale = computed(() => valueScale(values.value, false))
const LABELS = 5

/** Each point's place, and the strip of the chart that is nearer to it than to any other. */
const placed = computed(() => {
  const [first, last] = [props.points[0]!.time, props.points.at(-1)!.time]
  const xs = props.points.map(({ time }) => (last > first ? (time - first) / (last - first) : 0.5))
  return props.points.map((point, at) => {
    const x = xs[at]!
    const from = at ? (xs[at - 1]! + x) / 2 : 0
    const to = at + 1 < xs.length ? (x + xs[at + 1]!) / 2 : 1
    return {
      ...point,
      x,
      y: point.value === null ? undefined : scale.value.placeOf(point.value),
      from,
      width: to - from,
    }
  })
})

/** A period with no value breaks the line. */
const path = computed(() =>
  placed.value
    .map(({ x, y }, at, all) =>
      y === undefined ? '' : `${all[at - 1]?.y === undefined ? 'M' : 'L'}${x * 100},${100 - y * 100}`,
    )
    .join(''),
)

/** Spread over the axis, and never so near as to touch. */
const labelled = computed(() => {
  let next = 0
  return placed.value.filter(({ x }) => {
    if (x < next - 1e-9) return false
    next = x + 1 / LABELS
    return true
  })
})
</script>

<template>
  <div class="frxt-line-chart" dir="ltr">
    <div class="frxt-line-chart__values-title frxt-muted frxt-chart__axis-title" aria-hidden="true">
      {{ valuesTitle }}
    </div>
    <div class="frxt-line-chart__ticks frxt-muted" aria-hidden="true">
      <span v-for="tick in scale.ticks" :key="tick">{{ tickText(tick) }}</span>
    </div>
    <div
      class="frxt-line-chart__plot"
      :class="{ 'frxt-line-chart__plot--sparse': points.length <= 60 }"
      :style="{ '--steps': scale.ticks.length - 1 }"
      @keydown="moveFocus"
    >
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true"><path :d="path" /></svg>
      <button
        v-for="({ label, text, x, y = 0, from, width }, at) in placed"
        :key="at"
        type="button"
        :style="{
          left: percent(from),
          width: percent(width),
          '--x': percent((x - from) / width),
          '--y': percent(y),
          '--shift': percent(-x),
        }"
        :tabindex="at === Math.min(focused, points.length - 1) ? 0 : -1"
        :aria-label="`${label}: ${text}`"
        @focus="focused = at"
        @click="$emit('choose', at)"
      >
        <span
          >{{ label }}: <b>{{ text }}</b></span
        >
      </button>
    </div>
    <div class="frxt-line-chart__periods frxt-muted" aria-hidden="true">
      <span v-for="{ label, x } in labelled" :key="label" :style="{ left: percent(x), translate: percent(-x) }">{{
        label
      }}</span>
    </div>
    <div class="frxt-line-chart__keys-title frxt-muted frxt-chart__axis-title" aria-hidden="true">{{ keysTitle }}</div>
  </div>
</template>

<style>
.frxt-line-chart {
  display: grid;
  grid-template: 220px 22px auto / auto auto minmax(0, 1fr);
  column-gap: 8px;
  padding: 8px 8px 0 0;
  font-size: 0.75rem;
}
.frxt-line-chart__values-title {
  rotate: 180deg;
  writing-mode: vertical-rl;
}
.frxt-line-chart__ticks {
  display: flex;
  flex-direction: column-reverse;
  justify-content: space-between;
  line-height: 0;
  text-align: right;
}
.frxt-line-chart__plot {
  position: relative;
  border-bottom: 1px solid rgba(var(--v-theme-on-surface), 0.3);
  background: linear-gradient(rgba(var(--v-theme-on-surface), 0.12) 1px, transparent 0) 0 0 / 100%
    calc(100% / var(--steps));
}
.frxt-line-chart__plot svg {
  display: block;
  width: 100%;
  height: 100%;
  overflow: visible;
}
.frxt-line-chart__plot path {
  fill: none;
  stroke: rgb(var(--v-theme-primary));
  stroke-linejoin: round;
  stroke-width: 2;
  vector-effect: non-scaling-stroke;
}
.frxt-line-chart__plot button {
  position: absolute;
  inset-block: 0;
  padding: 0;
  border: 0;
  outline: 0;
  background: none;
  font: inherit;
  cursor: pointer;
}
.frxt-line-chart__plot button > span,
.frxt-line-chart__plot button::before {
  position: absolute;
  bottom: var(--y);
  left: var(--x);
  display: none;
  pointer-events: none;
}
.frxt-line-chart__plot button::before {
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: rgb(var(--v-theme-primary));
  content: '';
  translate: -50% 50%;
}
.frxt-line-chart__plot button > span {
  z-index: 6;
  padding: 2px 8px;
  border-radius: 4px;
  background: rgb(var(--v-theme-on-surface));
  color: rgb(var(--v-theme-surface));
  translate: var(--shift) -10px;
  white-space: nowrap;
}
.frxt-line-chart__plot--sparse button::before,
.frxt-line-chart__plot button:is(:hover, :focus-visible)::before,
.frxt-line-chart__plot button:is(:hover, :focus-visible) > span {
  display: block;
}
.frxt-line-chart__plot button:is(:hover, :focus-visible)::before {
  outline: 4px solid rgba(var(--v-theme-primary), 0.3);
}
.frxt-line-chart__periods {
  position: relative;
  grid-area: 2 / 3;
}
.frxt-line-chart__periods span {
  position: absolute;
  top: 4px;
  white-space: nowrap;
}
.frxt-line-chart__keys-title {
  grid-area: 3 / 3;
}
@container frxt-chart (max-width: 520px) {
  .frxt-line-chart__periods span:not(:first-child, :last-child) {
    display: none;
  }
}
</style>
