<script setup lang="ts">
import { cycleSort, splitChoice, type ArrangedColumn } from '@frxt/core'
import { computed, useId, useTemplateRef } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useColumnDragging } from '../../composables/use-column-dragging.js'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../support/icons.js'
import ColumnActions from '../menu/ColumnActions.vue'
import ColumnFacets from '../menu/ColumnFacets.vue'
import PopoverPanel from '../parts/PopoverPanel.vue'

const props = defineProps<{ field: ArrangedColumn }>()
const store = useStore()
const { text } = useText()
const titleId = useId()
const cell = useTemplateRef<HTMLElement>('cell')
const { moving, resizing, isTarget } = useColumnDragging(() => props.field.name)

const rank = computed(() => store.sortSpecification.findIndex(({ field }) => field === props.field.name) + 1)
const direction = computed(() => {
  const sort = store.sortSpecification[rank.value - 1]
  return sort && (sort.isAscending ? 'ascending' : 'descending')
})
const hasChoice = computed(() => Object.keys(splitChoice(store.expression, props.field).choice).length > 0)

function sort(event: MouseEvent) {
  store.sortSpecification = cycleSort(store.sortSpecification, props.field.name, event.shiftKey)
}
</script>

<template>
  <th
    ref="cell"
    scope="col"
    class="frxt-header"
    :class="{ 'frxt-header--target': isTarget }"
    :aria-sort="direction"
    :aria-labelledby="field.title.trim() ? titleId : undefined"
    draggable="true"
    v-on="moving"
    @click="sort"
  >
    <div class="frxt-header__content">
      <button
        type="button"
        class="frxt-plain-button frxt-header__sort"
        :aria-label="field.title.trim() ? undefined : text('sort')"
      >
        <span :id="titleId" class="frxt-header__title"><slot /></span>
        <VIcon class="frxt-header__arrow" :icon="icons[direction ?? 'ascending']" size="16" />
        <span
          v-if="rank && store.sortSpecification.length > 1"
          class="frxt-header__rank"
          role="img"
          :aria-label="text('sortRank', rank)"
          >{{ rank }}</span
        >
      </button>
      <PopoverPanel :label="text('columnMenu', field.title)" :width="300">
        <template #activator="{ props: opener }">
          <button
            v-bind="opener"
            type="button"
            class="frxt-plain-button frxt-header__menu"
            :class="{ 'frxt-header__menu--on': hasChoice }"
            :aria-label="text('columnMenu', field.title)"
          >
            <VIcon :icon="hasChoice ? icons.filter : icons.more" size="18" />
          </button>
        </template>
        <template #default="{ close }">
          <ColumnFacets :field="field" />
          <ColumnActions :field="field" :header="cell!" @done="close" />
        </template>
      </PopoverPanel>
    </div>
    <div class="frxt-header__grip" v-on="resizing" @mousedown.prevent @click.stop />
  </th>
</template>

<style>
.frxt-header {
  position: relative;
  cursor: pointer;
  user-select: none;
  white-space: nowrap;
}
.frxt-header--target {
  background-image: linear-gradient(rgba(var(--v-theme-primary), 0.16) 0 0);
}
.frxt-header__content {
  display: flex;
  align-items: center;
  margin-inline: 0 -12px;
}
.frxt-number .frxt-header__content {
  margin-inline: -12px 0;
}
.frxt-header .frxt-header__sort {
  gap: 2px;
  min-width: 0;
  min-height: 24px;
  background: none;
}
.frxt-header__title {
  overflow: hidden;
  text-overflow: ellipsis;
}
.frxt-number :is(.frxt-header__content, .frxt-header__sort) {
  flex-direction: row-reverse;
}
.frxt-header .frxt-header__menu {
  flex: none;
  width: 24px;
  height: 24px;
  border-radius: 50%;
  opacity: 0.7;
}
.frxt-header .frxt-header__menu--on {
  color: rgb(var(--v-theme-primary));
  opacity: 1;
}
@media (hover: hover) {
  .frxt-header:not(:hover, :focus-within) .frxt-header__menu:not(.frxt-header__menu--on, [aria-expanded='true']) {
    opacity: 0;
  }
}
.frxt-header:not([aria-sort]) .frxt-header__arrow {
  opacity: 0;
}
.frxt-header:not([aria-sort]):is(:hover, :has(:focus-visible)) .frxt-header__arrow {
  opacity: 0.4;
}
.frxt-header__rank {
  min-width: 18px;
  border-radius: 9px;
  background: rgba(var(--v-theme-on-surface), 0.12);
  font-size: 0.75rem;
  line-height: 18px;
  text-align: center;
}
.frxt-header__grip {
  position: absolute;
  inset-block: 25%;
  inset-inline-end: 0;
  width: 7px;
  cursor: col-resize;
  touch-action: none;
}
.frxt-header:hover .frxt-header__grip {
  border-inline-end: 2px solid rgba(var(--v-theme-on-surface), 0.3);
}
</style>
