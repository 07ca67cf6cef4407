<script setup lang="ts">
import { camelize, computed } from 'vue'
import { VDataTableFooter } from 'vuetify/components/VDataTable'
import { VDivider } from 'vuetify/components/VDivider'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { injectDefaults } from '../support/defaults.js'
import type { Settings } from '../vuetify/settings.js'
import RowCount from './RowCount.vue'
import TableFooter from './TableFooter.vue'

const { settings, attrs } = defineProps<{
  settings: Settings
  /** The table's further attributes, some of which may be for Vuetify's footer. */
  attrs: Record<string, unknown>
  total: number
  failure: string
  /** How many rows are printed, if that is not all of them. */
  printed?: number
}>()
const slots = defineSlots<{ default?(): unknown; prepend?(): unknown }>()
const store = useStore()
const { text, count } = useText()
const defaults = injectDefaults()

function footerPropsIn(given: object = {}) {
  const entries = Object.entries(given).map(([name, value]) => [camelize(name), value] as const)
  return Object.fromEntries(entries.filter(([name]) => name in VDataTableFooter.props))
}
const footerProps = () => {
  const { color, itemsPerPageOptions } = settings.props
  return { ...footerPropsIn(defaults.value?.VDataTableServer), ...footerPropsIn(attrs), color, itemsPerPageOptions }
}
/** The table's own footer needs no icon font, but takes none of Vuetify's options. */
const isOwnFooter = () => !settings.followsVuetify.value && !slots.prepend && !Object.keys(footerPropsIn(attrs)).length
const hasFooter = computed(() => !settings.props.hideDefaultFooter)
</script>

<template>
  <div v-if="failure" class="frxt-problem" role="alert">{{ failure }}</div>
  <div v-if="printed !== undefined" class="frxt-printed">
    {{ text('printedPart', count(printed), count(store.pageRange.to - store.pageRange.from)) }}
  </div>
  <slot />
  <TableFooter v-if="!slots.default && hasFooter && isOwnFooter()" :options="settings.props.itemsPerPageOptions" />
  <template v-else>
    <template v-if="!slots.default && hasFooter">
      <VDivider />
      <VDataTableFooter v-bind="footerProps()">
        <template v-if="slots.prepend" #prepend><slot name="prepend" /></template>
      </VDataTableFooter>
    </template>
    <div v-if="settings.controls.value.length" class="frxt-spoken-holder">
      <RowCount class="frxt-spoken" :total="total" />
    </div>
  </template>
</template>

<style>
.frxt-spoken-holder {
  position: relative;
}
.frxt-printed {
  padding: 8px 0;
  font-weight: 700;
}
</style>
