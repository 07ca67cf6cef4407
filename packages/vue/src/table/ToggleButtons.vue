<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import type { TableControl } from '../vuetify/table-api.js'

const props = defineProps<{
  /** Which of the buttons to show. All by default. */
  controls?: readonly TableControl[]
  /** Shows icons without their words. */
  compact?: boolean
}>()
const store = useStore()
const { text } = useText()

const buttons = computed(() => {
  const all = [
    { panel: 'filter', label: text('filter'), isInUse: store.boxText.trim() !== '' },
    { panel: 'search', label: text('search'), isInUse: store.search.trim() !== '' },
    { panel: 'sort', label: text('sort'), isInUse: store.sortSpecification.length > 0 },
    { panel: 'config', label: text('profiles'), isInUse: Object.values(store.profiles).some(Boolean) },
  ] as const
  const hasProfiles = Object.keys(store.configOptions).length > 0
  const isOffered = (control: TableControl) => props.controls?.includes(control) ?? true
  return all.filter(({ panel }) => (panel === 'config' ? hasProfiles && isOffered('profiles') : isOffered(panel)))
})
</script>

<template>
  <div role="group" :aria-label="text('tools')">
    <div class="frxt-toggles" :class="{ 'frxt-toggles--compact': compact }">
      <VBtn
        v-for="{ panel, label, isInUse } in buttons"
        :key="panel"
        class="frxt-button"
        size="small"
        :variant="store.panels[panel] ? 'tonal' : 'text'"
        :prepend-icon="icons[panel]"
        :aria-pressed="store.panels[panel]"
        :title="compact ? label : undefined"
        @click="store.panels[panel] = !store.panels[panel]"
      >
        <span :class="{ 'frxt-spoken': compact }">{{ label }}</span>
        <span v-if="isInUse && !store.panels[panel]" class="frxt-toggles__dot">
          <span class="frxt-spoken">{{ ` ${text('inUse')}` }}</span>
        </span>
      </VBtn>
    </div>
  </div>
</template>

<style>
.frxt-toggles {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
}
.frxt-toggles.frxt-toggles--compact {
  flex-wrap: nowrap;
  gap: 0;
}
.frxt-toggles.frxt-toggles--compact .v-btn {
  width: 32px;
  min-width: 0;
  height: 32px;
  padding: 0;
  font-size: 1rem;
}
.frxt-toggles--compact .v-btn .v-btn__prepend {
  margin: 0;
}
.frxt-toggles__dot {
  position: absolute;
  inset-block-start: 3px;
  inset-inline-end: 3px;
  width: 7px;
  height: 7px;
  border-radius: 50%;
  background: rgb(var(--v-theme-primary));
}
@media (max-width: 480px) {
  .frxt-toggles .v-btn {
    padding-inline: 8px;
  }
}
</style>
