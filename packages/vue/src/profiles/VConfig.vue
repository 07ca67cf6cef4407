<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue'
import { VLayout } from 'vuetify/components/VLayout'
import { VNavigationDrawer } from 'vuetify/components/VNavigationDrawer'
import { useText } from '../locale/use-text.js'
import { provideStore, type StoreProps } from '../store/index.js'
import { icons } from '../ui/icons.js'
import IconButton from '../ui/IconButton.vue'
import ProfilePickers from './ProfilePickers.vue'

const props = defineProps<StoreProps>()
defineSlots<{
  /** What the drawer slides over. */
  default?(): unknown
}>()
const store = provideStore(props.storeId)
const { text } = useText()

const closeButton = useTemplateRef('closeButton')
let opener: Element | null = null
watch(
  () => store.panels.config,
  async (isOpen) => {
    const hadFocus = !!document.activeElement?.closest('.frxt-config__panel')
    if (isOpen) opener = document.activeElement
    await nextTick()
    const target: unknown = isOpen ? closeButton.value?.$el : hadFocus && opener
    if (target instanceof HTMLElement) target.focus({ preventScroll: true })
  },
)
</script>

<template>
  <VLayout class="frxt-config" :class="{ 'frxt-config--open': store.panels.config }">
    <div class="frxt-config__content"><slot /></div>
    <VNavigationDrawer
      v-if="Object.keys(store.configOptions).length || store.panels.config"
      v-model="store.panels.config"
      tag="div"
      :role="store.panels.config ? 'dialog' : undefined"
      :aria-label="store.panels.config ? text('profiles') : undefined"
      location="end"
      :width="300"
      :scrim="false"
      absolute
      temporary
      touchless
      disable-route-watcher
      @keydown.esc="store.panels.config = false"
    >
      <div v-show="store.panels.config" class="frxt-config__panel">
        <div class="frxt-config__title">
          {{ text('profiles') }}
          <IconButton
            ref="closeButton"
            :icon="icons.close"
            :label="text('close')"
            @click="store.panels.config = false"
          />
        </div>
        <ProfilePickers />
      </div>
    </VNavigationDrawer>
  </VLayout>
</template>

<style>
.v-layout.frxt-config {
  position: relative;
  /* Keeps the drawer's layer inside the table, below the app's own bars. */
  isolation: isolate;
  overflow: clip;
  border-radius: inherit;
}
.frxt-config--open {
  min-height: 320px;
}
.frxt-config__content {
  flex: 1;
  min-width: 0;
}
/* Where there is room, the drawer stands beside the columns that it changes. */
@media (min-width: 960px) {
  .frxt-config--open > .frxt-config__content {
    margin-inline-end: 300px;
  }
}
.frxt-config__panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px;
  padding: 12px 16px 16px;
}
.frxt-config__title {
  display: flex;
  align-items: center;
  justify-content: space-between;
  font-weight: 500;
}
</style>
