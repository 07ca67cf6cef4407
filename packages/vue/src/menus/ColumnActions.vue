<script setup lang="ts">
import type { ArrangedColumn, ColumnChange } from '@frxt/core'
import { computed, nextTick } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { columnIcons as icons } from './column-icons.js'
import IconButton from '../ui/IconButton.vue'

const props = defineProps<{ field: ArrangedColumn; header: HTMLElement }>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const { text } = useLateText()

const WIDTH_STEP = 32
const place = computed(() => store.shownColumns.findIndex(({ name }) => name === props.field.name))
const change = (what: ColumnChange) => store.changeColumn(props.field.name, what)
const resize = (by: number) => change({ width: Math.max(1, (props.field.width ?? props.header.offsetWidth) + by) })

/** The column leaves the menu behind, so the menu closes and the focus follows the column, or its neighbour. */
async function rearrange(what: ColumnChange) {
  const { header } = props
  const next = what.isHidden ? (header.nextElementSibling ?? header.previousElementSibling) : header
  change(what)
  emit('done')
  await nextTick()
  next?.querySelector<HTMLElement>('.frxt-header__menu')?.focus()
}

const moves = computed(() =>
  (['previous', 'next'] as const).map((side, at) => ({ side, to: store.shownColumns[place.value + at * 2 - 1]?.name })),
)
</script>

<template>
  <div class="frxt-column-actions frxt-section" role="group" :aria-label="text('column')">
    <IconButton
      :icon="field.isPinned ? icons.unpin : icons.pin"
      :label="text(field.isPinned ? 'unpin' : 'pin')"
      @click="rearrange({ isPinned: !field.isPinned })"
    />
    <IconButton
      v-for="{ side, to } in moves"
      :key="side"
      class="frxt-mirrored"
      :icon="icons[side]"
      :label="text(side === 'previous' ? 'moveBack' : 'moveOn')"
      :disabled="to === undefined"
      @click="rearrange({ placeOf: to })"
    />
    <IconButton :icon="icons.narrower" :label="text('narrower')" @click="resize(-WIDTH_STEP)" />
    <IconButton :icon="icons.wider" :label="text('wider')" @click="resize(WIDTH_STEP)" />
    <IconButton
      :icon="icons.hide"
      :label="text('hide')"
      :disabled="store.shownColumns.length < 2"
      @click="rearrange({ isHidden: true })"
    />
  </div>
</template>

<style>
.frxt-column-actions {
  display: flex;
  justify-content: space-between;
  margin-bottom: -6px;
}
</style>
