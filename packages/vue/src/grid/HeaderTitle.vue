<script setup lang="ts">
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'

const props = defineProps<{
  field: string
  titleId: string
  /** Otherwise it looks as in v-data-table, with that table's `icon`. */
  isOwnLook: boolean
  isSortable: boolean
  icon: string
  showsRank: boolean
  color?: string
}>()
const store = useStore()
const { text } = useText()

const rank = computed(() => store.sortSpecification.findIndex(({ field }) => field === props.field) + 1)
const isDescending = computed(() => store.sortSpecification[rank.value - 1]?.isAscending === false)
const isUntitled = computed(() => !store.titleOf(props.field).trim())
</script>

<template>
  <div class="v-data-table-header__content">
    <!-- Enter on a button is a click already, and the header would sort for both. -->
    <button
      v-if="isOwnLook && isSortable"
      type="button"
      class="frxt-plain-button frxt-header__sort"
      :aria-label="isUntitled ? text('sort') : undefined"
      @keydown.enter.stop
    >
      <span :id="titleId" class="frxt-header__title"><slot /></span>
      <VIcon class="frxt-header__arrow" :icon="isDescending ? icons.descending : icons.ascending" size="16" />
      <span v-if="rank && showsRank" class="frxt-header__rank" role="img" :aria-label="text('sortRank', rank)">{{
        rank
      }}</span>
    </button>
    <template v-else>
      <span :id="titleId" class="frxt-header__title"><slot /></span>
      <VIcon v-if="isSortable" class="v-data-table-header__sort-icon" :icon="icon" />
      <div v-if="rank && showsRank" class="v-data-table-header__sort-badge" :class="color && `bg-${color}`">
        {{ rank }}
      </div>
    </template>
  </div>
</template>

<style>
.frxt-header .frxt-header__sort {
  gap: 2px;
  min-width: 0;
  min-height: 24px;
  background: none;
  white-space: nowrap;
}
:is(.frxt-header__sort, .frxt-sized) .frxt-header__title {
  overflow: hidden;
  text-overflow: ellipsis;
}
.frxt-number .frxt-header__sort {
  flex-direction: row-reverse;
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
</style>
