<script setup lang="ts">
import { cycleSort, type Field } from '@frxt/core'
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../support/icons.js'

const props = defineProps<{ field: Field }>()
const store = useStore()
const { text } = useText()

const rank = computed(() => store.sortSpecification.findIndex(({ field }) => field === props.field.name) + 1)
const direction = computed(() => {
  const sort = store.sortSpecification[rank.value - 1]
  return sort && (sort.isAscending ? 'ascending' : 'descending')
})

function sort(event: MouseEvent) {
  store.sortSpecification = cycleSort(store.sortSpecification, props.field.name, event.shiftKey)
}
</script>

<template>
  <th
    scope="col"
    class="frxt-header"
    :class="{ 'frxt-number': field.type === 'number' }"
    :aria-sort="direction"
    @click="sort"
  >
    <button type="button" class="frxt-plain-button frxt-header__sort">
      <span class="frxt-header__title">{{ field.title }}</span>
      <VIcon class="frxt-header__arrow" :icon="icons[direction ?? 'ascending']" size="16" />
      <span
        v-if="rank && store.sortSpecification.length > 1"
        class="frxt-header__rank"
        role="img"
        :aria-label="text('sortRank', rank)"
        >{{ rank }}</span
      >
    </button>
  </th>
</template>

<style>
.frxt-header {
  cursor: pointer;
  user-select: none;
  white-space: nowrap;
}
.frxt-header .frxt-header__sort {
  gap: 4px;
  min-height: 24px;
  vertical-align: middle;
  background: none;
}
.frxt-number .frxt-header__sort {
  flex-direction: row-reverse;
}
.frxt-header:not([aria-sort]) .frxt-header__arrow {
  opacity: 0;
}
.frxt-header:not([aria-sort]):is(:hover, :focus-within) .frxt-header__arrow {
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
