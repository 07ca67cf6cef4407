<script setup lang="ts">
import { computed } from 'vue'
import { VIcon } from 'vuetify/components/VIcon'
import { icons } from './icons.js'
import { NO_FORM } from './looks.js'

const props = defineProps<{ checked: boolean; mixed?: boolean; disabled?: boolean; label?: string }>()
const emit = defineEmits<{ toggle: [keys: { shiftKey: boolean }] }>()

const icon = computed(() => {
  if (props.mixed) return icons.mixed
  return props.checked ? icons.checked : icons.unchecked
})

/** A change event does not say which keys were down, but the click before it does. */
let shiftKey = false
const noteKeys = (event: MouseEvent) => (shiftKey = event.shiftKey)

/** The owner decides, perhaps later or not at all, so the input goes back to what it was told. */
function onChange(event: Event) {
  const input = event.target as HTMLInputElement
  input.checked = props.checked
  emit('toggle', { shiftKey })
  shiftKey = false
}
</script>

<template>
  <label class="frxt-tick" :class="{ 'frxt-tick--disabled': disabled }" @click.stop>
    <span class="frxt-tick__box">
      <input
        type="checkbox"
        :form="NO_FORM"
        :checked="checked"
        :indeterminate.prop="mixed"
        :disabled="disabled"
        :aria-label="label"
        @click="noteKeys"
        @change="onChange"
      />
      <VIcon :icon="icon" :color="checked || mixed ? 'primary' : undefined" size="20" />
    </span>
    <slot />
  </label>
</template>

<style>
.frxt-tick {
  display: flex;
  align-items: center;
  gap: 6px;
  min-width: 0;
  border-radius: 4px;
  cursor: pointer;
}
.frxt-tick--disabled {
  opacity: 0.5;
  cursor: default;
}
.frxt-tick__box {
  position: relative;
  display: grid;
  flex: none;
  place-items: center;
  width: 28px;
  height: 28px;
  border-radius: 4px;
  color: rgba(var(--v-theme-on-surface), 0.6);
}
.frxt-tick input {
  position: absolute;
  z-index: 1;
  width: 100%;
  height: 100%;
  margin: 0;
  opacity: 0;
  cursor: inherit;
}
.frxt-tick__box:has(:focus-visible) {
  outline: 2px solid rgb(var(--v-theme-primary));
  outline-offset: -2px;
}
.frxt-tick > bdi {
  flex: 1;
  overflow: hidden;
  text-align: match-parent;
  text-overflow: ellipsis;
  white-space: nowrap;
}
.frxt-tick-list {
  max-height: 238px;
  margin-inline: -4px;
  overflow-y: auto;
}
.frxt-tick-list .frxt-tick {
  padding-inline-end: 4px;
}
.frxt-tick-list .frxt-tick:hover {
  background: rgba(var(--v-theme-on-surface), 0.05);
}
</style>
