<script setup lang="ts">
import { computed, ref } from 'vue'
import { moveFocus, percent, valueScale, type Point } from './scale.js'

const props = defineProps<{ points: Point[]; tickText(tick: number): string; keysTitle: string; valuesTitle: string }>()
defineEmits<{ choose: [at: number] }>()
const focused = ref(0)
const values = computed(() => props.points.flatMap(({ value }) => value ?? []))
const scale = computed(() => valueScale(values.value, true))

function barOf({ value }: Point) {
  const ends = [scale.value.placeOf(0), scale.value.placeOf(value ?? 0)]
  return { marginInlineStart: percent(Math.min(...ends)), width: percent(Math.abs(ends[1]! - ends[0]!)) }
}
</script>

<template>
  <div class="frxt-bar-chart" :style="{ '--steps': scale.ticks.length - 1 }" @keydown="moveFocus">
    <div class="frxt-bar-chart__label frxt-muted frxt-chart__axis-title" aria-hidden="true">{{ keysTitle }}</div>
    <button
      v-for="(point, at) in points"
      :key="at"
      type="button"
      class="frxt-plain-button frxt-bar-chart__row"
      :tabindex="at === Math.min(focused, points.length - 1) ? 0 : -1"
      :aria-label="`${point.label}: ${point.text}`"
      :title="`${point.label}: ${point.text}`"
      @focus="focused = at"
      @click="$emit('choose', at)"
    >
      <bdi class="frxt-bar-chart__label">{{ point.label }}</bdi>
      <span class="frxt-bar-chart__track"><span :style="barOf(point)" /></span>
      <bdi class="frxt-bar-chart__value">{{ point.text }}</bdi>
    </button>
    <div class="frxt-bar-chart__axis frxt-muted" aria-hidden="true">
      <div class="frxt-bar-chart__ticks">
        <span v-for="tick in scale.ticks" :key="tick"
          ><bdi>{{ tickText(tick) }}</bdi></span
        >
      </div>
      <div class="frxt-chart__axis-title">{{ valuesTitle }}</div>
    </div>
  </div>
</template>

<style>
.frxt-bar-chart {
  display: grid;
  grid-template-columns: fit-content(35%) minmax(0, 1fr) auto;
  column-gap: 12px;
}
.frxt-plain-button.frxt-bar-chart__row {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  height: 26px;
}
.frxt-bar-chart .frxt-bar-chart__label {
  overflow: hidden;
  text-align: end;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.frxt-bar-chart__track {
  display: flex;
  align-items: center;
  height: 100%;
  border-inline-end: 1px solid rgba(var(--v-theme-on-surface), 0.12);
  background: linear-gradient(to right, rgba(var(--v-theme-on-surface), 0.12) 1px, transparent 0) 0 0 /
    calc(100% / var(--steps));
}
.frxt-bar-chart__track > span {
  min-width: 1px;
  height: 16px;
  border-radius: 2px;
  background: rgb(var(--v-theme-primary));
  print-color-adjust: exact;
}
.frxt-bar-chart__value {
  font-variant-numeric: tabular-nums;
  text-align: end;
}
.frxt-bar-chart__row:is(:hover, :focus-visible) .frxt-bar-chart__value {
  font-weight: 600;
}
.frxt-bar-chart__axis {
  grid-column: 2;
}
.frxt-bar-chart__ticks {
  display: flex;
  justify-content: space-between;
  font-size: 0.75rem;
}
.frxt-bar-chart__ticks > span {
  display: flex;
  justify-content: center;
  width: 0;
}
@container frxt-chart (max-width: 520px) {
  .frxt-bar-chart__ticks > span:not(:first-child, :last-child) {
    visibility: hidden;
  }
}
</style>
