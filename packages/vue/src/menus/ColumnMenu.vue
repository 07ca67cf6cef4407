<script setup lang="ts">
import { splitChoice, type ArrangedColumn } from '@frxt/core'
import { computed, useTemplateRef } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { useText } from '../locale/use-text.js'
import { asTicked } from './as-ticked.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { ColumnPanel } from './lazy.js'
import PopoverPanel from '../ui/PopoverPanel.vue'

const props = defineProps<{ field: ArrangedColumn; hasFacets: boolean; hasSummary: boolean }>()
const store = useStore()
const { text } = useText()
const button = useTemplateRef<HTMLElement>('button')
const hasChoice = computed(
  () =>
    !!store.expression && Object.keys(splitChoice(store.expression, asTicked(store, props.field)).choice).length > 0,
)
</script>

<template>
  <PopoverPanel :label="text('columnMenu', field.title)" :width="300">
    <template #activator="{ props: opener }">
      <button
        ref="button"
        v-bind="opener"
        type="button"
        class="frxt-plain-button frxt-header__menu"
        :class="{ 'frxt-header__menu--on': hasChoice }"
        :aria-label="text('columnMenu', field.title)"
        @keydown.enter.stop
      >
        <VIcon :icon="hasChoice ? icons.filter : icons.more" :size="hasChoice ? 14 : 18" />
      </button>
    </template>
    <template #default="{ close }">
      <ColumnPanel v-bind="$props" :header="button!.closest('th')!" @done="close" />
    </template>
  </PopoverPanel>
</template>

<style>
/* It lies in the header's padding, so that it makes no column wider. */
.frxt-header .frxt-header__menu {
  position: absolute;
  inset-block-start: calc(50% - 12px);
  inset-inline-end: 0;
  width: 20px;
  height: 24px;
  opacity: 0.7;
}
.frxt-header.v-data-table-column--align-end .frxt-header__menu {
  inset-inline: 0 auto;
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
</style>
