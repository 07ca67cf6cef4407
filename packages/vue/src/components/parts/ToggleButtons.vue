<script setup lang="ts">
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../composables/use-text.js'
import { provideStore } from '../store/index.js'
import { icons } from '../support/icons.js'
import type { StoreProps } from './table-api.js'

const props = defineProps<StoreProps>()
const store = provideStore(props.storeId)
const { text } = useText()

const buttons = computed(() => {
  const all = [
    { panel: 'filter', label: text('filter'), isInUse: store.filter.trim() !== '' },
    { panel: 'search', label: text('search'), isInUse: store.search.trim() !== '' },
    { panel: 'sort', label: text('sort'), isInUse: store.sortSpecification.length > 0 },
    { panel: 'config', label: text('profiles'), isInUse: Object.values(store.profiles).some(Boolean) },
  ] as const
  return all.filter(({ panel }) => panel !== 'config' || Object.keys(store.configOptions).length > 0)
})
</script>

<template>
  <div class="frxt-toggles" role="group" :aria-label="text('tools')">
    <VBtn
      v-for="{ panel, label, isInUse } in buttons"
      :key="panel"
      class="frxt-button"
      size="small"
      :variant="store.panels[panel] ? 'tonal' : 'text'"
      :prepend-icon="icons[panel]"
      :aria-pressed="store.panels[panel]"
      @click="store.panels[panel] = !store.panels[panel]"
    >
      {{ label }}
      <span v-if="isInUse && !store.panels[panel]" class="frxt-toggles__dot">
        <span class="frxt-spoken">{{ text('inUse') }}</span>
      </span>
    </VBtn>
  </div>
</template>

<style>
.frxt-toggles {
  display: flex;
  flex-wrap: wrap;
  gap: 4px;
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
