<script setup lang="ts">
import { moveItem, type SortField } from '@frxt/core'
import { computed } from 'vue'
import { VAutocomplete } from 'vuetify/components/VAutocomplete'
import { VIcon } from 'vuetify/components/VIcon'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useLateText } from '../locale/use-late-text.js'
import { provideStore, type StoreProps } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { fieldLook, menuOf, NO_FORM } from '../ui/looks.js'
import RemovableChip from '../ui/RemovableChip.vue'

const props = defineProps<StoreProps>()
const store = provideStore(props.storeId)
const { text } = useLateText()
useOwnInputs()

const offered = computed(() => store.fields.filter(({ name }) => !store.unsortable.includes(name)))
const sortedFields = computed({
  get: () => store.sortSpecification.map(({ field }) => field),
  set(fields) {
    const sortOf = (field: string) => store.sortSpecification.find((sort) => sort.field === field)
    store.sortSpecification = fields.map((field) => sortOf(field) ?? { field, isAscending: true })
  },
})

function flip(flipped: SortField) {
  store.sortSpecification = store.sortSpecification.map((sort) =>
    sort === flipped ? { ...sort, isAscending: !sort.isAscending } : sort,
  )
}
</script>

<template>
  <div class="frxt-sort">
    <VAutocomplete
      v-model="sortedFields"
      v-bind="{ ...fieldLook, ...menuOf(text('sortBy')) }"
      :placeholder="text('sortPlaceholder')"
      :items="offered"
      item-value="name"
      :prepend-inner-icon="icons.sort"
      multiple
      :form="NO_FORM"
      auto-select-first
      clear-on-select
      hide-selected
    />
    <div v-if="sortedFields.length" class="frxt-chips">
      <RemovableChip
        v-for="(sort, index) in store.sortSpecification"
        :key="sort.field"
        :label="store.titleOf(sort.field)"
        @remove="sortedFields = sortedFields.filter((field) => field !== sort.field)"
      >
        <button
          v-if="index > 0"
          type="button"
          class="frxt-plain-button frxt-chip__icon frxt-mirrored"
          :aria-label="text('moveEarlier', store.titleOf(sort.field))"
          :title="text('moveEarlier', store.titleOf(sort.field))"
          @click="store.sortSpecification = moveItem(store.sortSpecification, index, index - 1)"
        >
          <VIcon :icon="icons.previous" size="18" />
        </button>
        <button
          type="button"
          class="frxt-plain-button frxt-chip__body"
          :aria-label="text(sort.isAscending ? 'ascending' : 'descending', store.titleOf(sort.field))"
          @click="flip(sort)"
        >
          {{ store.titleOf(sort.field) }}
          <VIcon :icon="sort.isAscending ? icons.ascending : icons.descending" size="16" />
        </button>
      </RemovableChip>
    </div>
  </div>
</template>

<style>
/* The root has no display of its own, which would win over an app's `d-none` on Vuetify 4. */
.frxt-sort > .frxt-chips {
  margin-top: 8px;
}
</style>
