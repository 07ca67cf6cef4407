<script setup lang="ts">
import { computed } from 'vue'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useStore } from '../store/index.js'
import type { Settings } from '../vuetify/settings.js'
import TableMenu from '../menus/TableMenu.vue'
import SearchInput from '../box/SearchInput.vue'
import ToggleButtons from './ToggleButtons.vue'
import { SummaryChart } from '../chart/lazy.js'
import { SummaryChips, TotalsPanel } from '../summary/lazy.js'
import { ProfilesDrawer } from '../profiles/lazy.js'
import VFilterView from '../box/VFilterView.vue'
import { SortPanel } from '../sort/lazy.js'
import TableNotices from './TableNotices.vue'
import TableProgress from './TableProgress.vue'

const { settings } = defineProps<{ settings: Settings }>()
const { props, controls, followsVuetify } = settings
const store = useStore()
useOwnInputs()

const isOpen = (panel: 'filter' | 'search' | 'sort') => controls.value.includes(panel) && store.panels[panel]
const hasProfiles = computed(() => controls.value.includes('profiles') && Object.keys(store.configOptions).length > 0)
const hasBar = computed(
  () => hasProfiles.value || controls.value.some((name) => !['columns', 'profiles', 'summary'].includes(name)),
)
</script>

<template>
  <div v-if="hasBar" class="frxt-controls">
    <VFilterView v-if="controls.includes('filter')" v-show="store.panels.filter" />
    <div class="frxt-controls__buttons">
      <ToggleButtons :controls="controls" compact />
      <TableMenu
        v-if="controls.includes('menu')"
        :views-key="props.viewsKey"
        :export-name="props.exportName"
        :has-summary="controls.includes('summary')"
      />
    </div>
    <SearchInput v-if="isOpen('search')" :is-literal="props.literalSearch" />
    <SortPanel v-if="isOpen('sort')" />
  </div>
  <SummaryChips v-if="controls.includes('summary') && store.hasSummary" />
  <div class="frxt-notices"><TableNotices :in-view="(['filter', 'search'] as const).filter(isOpen)" /></div>
  <TotalsPanel v-if="store.result?.totals" />
  <SummaryChart v-if="store.chart && store.groupBy.length && store.result?.groups" />
  <div class="frxt-progress-holder">
    <TableProgress :loading="(!followsVuetify || !!store.result?.groups) && !!props.loading" />
  </div>
  <ProfilesDrawer v-if="hasProfiles || store.panels.config" class="frxt-drawer" />
</template>

<style>
/* At rest it is one row: the box, with the buttons beside it. All else goes under both. */
.frxt-controls {
  container: frxt-controls / inline-size;
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr) auto;
  column-gap: 8px;
  padding-block: 12px 4px;
  padding-inline: 16px 8px;
}
.frxt-controls > .frxt-filter {
  display: contents;
}
.frxt-controls > :not(.frxt-controls__buttons),
.frxt-controls > .frxt-filter > :not(.frxt-filter-input) {
  grid-column: 1 / -1;
  margin-inline-end: 8px;
}
.frxt-controls > :not(.frxt-controls__buttons, .frxt-filter) {
  margin-top: 12px;
}
.frxt-controls__buttons {
  display: flex;
  grid-area: 1 / 2;
  align-items: center;
  min-height: 40px;
}
/* A phone has no room to type beside the buttons, so a box with text takes the whole row. */
@container frxt-controls (max-width: 440px) {
  .frxt-filter-input .v-field__prepend-inner {
    display: none;
  }
  .frxt-filter-input .v-field.v-field--prepended {
    --v-field-padding-start: 0px;
  }
  .frxt-filter-input.v-input--dirty {
    grid-column: 1 / -1;
  }
  .frxt-filter:has(> .v-input--dirty) + .frxt-controls__buttons {
    grid-row: auto;
  }
}
.frxt-notices {
  display: grid;
  flex: none;
  gap: 8px;
  padding: 8px 16px;
}
.frxt-notices:not(:has(*)) {
  display: none;
}
.frxt-progress-holder {
  position: relative;
}
.frxt-table:has(> .frxt-drawer) {
  position: relative;
}
/* Inside a v-app, Vuetify gives a layout its position and its layer inline. */
.frxt-table > .v-layout.frxt-drawer {
  position: absolute !important;
  z-index: 5 !important;
  inset: 0;
  pointer-events: none;
}
.frxt-drawer .v-navigation-drawer {
  pointer-events: auto;
}
.frxt-table:has(> .frxt-config--open) {
  min-height: 320px;
}
/* Where there is room, the drawer stands beside the columns that it changes. */
@media (min-width: 960px) {
  .frxt-table:has(> .frxt-config--open) {
    padding-inline-end: 300px;
  }
}
</style>
