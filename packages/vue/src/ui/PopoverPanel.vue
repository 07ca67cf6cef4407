<script setup lang="ts">
import { nextTick, useTemplateRef, watch } from 'vue'
import { VOverlay } from 'vuetify/components/VOverlay'
import { VSheet } from 'vuetify/components/VSheet'
import { useOwnInputs } from './use-own-inputs.js'

const { location = 'bottom start', width = 320 } = defineProps<{
  label: string
  location?: 'bottom start' | 'bottom end'
  width?: number
}>()
const isOpen = defineModel<boolean>({ default: false })
defineSlots<{
  activator(props: { props: Record<string, unknown> }): unknown
  default(props: { close(): void }): unknown
}>()

useOwnInputs()
const panel = useTemplateRef<{ $el: HTMLElement }>('panel')
let opener: HTMLElement | undefined
const close = () => (isOpen.value = false)

function toggle(event: MouseEvent) {
  event.stopPropagation()
  opener = event.currentTarget as HTMLElement
  isOpen.value = !isOpen.value
}

watch(isOpen, async (isNowOpen) => {
  const hadFocus = panel.value?.$el.contains(document.activeElement) || document.activeElement === document.body
  await nextTick()
  if (isNowOpen) panel.value?.$el.focus({ preventScroll: true })
  else if (hadFocus) opener?.focus({ preventScroll: true })
})

/** The panel lies at the end of the page, so Tab goes round inside it. */
function keepTabInside(event: KeyboardEvent) {
  // A dialog around the table would see Tab outside itself, and take the focus back.
  event.stopPropagation()
  const root = panel.value!.$el
  const stops = root.querySelectorAll<HTMLElement>(
    ':is(button, input, select):not(:disabled, [tabindex="-1"], [type="hidden"], [hidden])',
  )
  const [first, last] = [stops[0], stops[stops.length - 1]]
  const isLeaving = event.shiftKey ? event.target === first || event.target === root : event.target === last
  if (!isLeaving) return
  event.preventDefault()
  const next = event.shiftKey ? last : first
  next?.focus()
}
</script>

<template>
  <slot name="activator" :props="{ 'aria-haspopup': 'dialog', 'aria-expanded': isOpen, onClick: toggle }" />
  <!-- Made only while open: a wide table has hundreds of these. -->
  <VOverlay
    v-if="isOpen"
    v-model="isOpen"
    :activator="opener"
    :open-on-click="false"
    :location="location"
    location-strategy="connected"
    scroll-strategy="reposition"
    :offset="4"
    :scrim="false"
    :transition="false"
    :close-on-back="false"
  >
    <VSheet
      ref="panel"
      role="dialog"
      tabindex="-1"
      :aria-label="label"
      class="frxt-popover frxt-panel"
      :style="{ width: `min(${width}px, 100vw - 24px)` }"
      @keydown.tab="keepTabInside"
    >
      <slot :close="close" />
    </VSheet>
  </VOverlay>
</template>

<style>
.frxt-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 12px;
  max-height: inherit;
  padding: 16px;
  overflow-y: auto;
  outline: none;
}
</style>
