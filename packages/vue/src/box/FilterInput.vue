<script setup lang="ts">
import type { Problem } from '@frxt/core'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useAfterPress } from '../support/use-after-press.js'
import { usePlaceholder } from './use-placeholder.js'
import { useSuggestions } from './use-suggestions.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { typingLook } from '../ui/looks.js'
import { useReach } from '../ui/use-reach.js'
import IconButton from '../ui/IconButton.vue'
import FilterHelp from './FilterHelp.vue'
import FilterUnderlines from '../ui/FilterUnderlines.vue'
import { SuggestionMenu } from './lazy.js'

defineProps<{ errors: Problem[]; warnings: Problem[]; describedBy: string }>()
const store = useStore()
const { text } = useText()
const afterPress = useAfterPress()
const placeholder = usePlaceholder()
const listId = useId()

const field = useTemplateRef<{ $el: HTMLElement }>('field')
const input = computed(() => field.value?.$el.querySelector('input'))
const { items, active, open, close, accept, onKeydown } = useSuggestions(input)
useReach(
  () => field.value?.$el,
  () => 'box',
)

const scrolled = ref(0)
const followScroll = () => (scrolled.value = input.value?.scrollLeft ?? 0)

/** Text under composition stays here, so that the rows and the menu wait for the finished word. */
const composing = ref<string>()

function type(typed: string) {
  if (composing.value !== undefined) {
    composing.value = typed
    return
  }
  store.typeInBox(typed)
  open()
}

function startComposing() {
  composing.value = store.boxText
  close()
}

function endComposing() {
  composing.value = undefined
  type(input.value!.value)
}

function leave() {
  if (composing.value !== undefined) endComposing()
  close()
  // A message would move the rows, and the button under the pointer with them, between the press and the release.
  afterPress(store.commitFilter)
}

// The buttons inside the field send their keys and clicks up here too.
function onFieldKeydown(event: KeyboardEvent) {
  if (event.target === input.value) onKeydown(event)
}

function onFieldClick(event: MouseEvent) {
  if (event.target === input.value) open()
}

function clear() {
  store.question = ''
  store.filter = ''
  input.value?.focus()
}

defineExpose({ focus: () => input.value?.focus() })
</script>

<template>
  <!-- As a prop, the role would land on the input's wrapper too. -->
  <VTextField
    ref="field"
    :model-value="composing ?? store.boxText"
    class="frxt-input frxt-filter-input"
    :label="text('filter')"
    :placeholder="placeholder"
    :prepend-inner-icon="icons.filter"
    :error="errors.length > 0"
    :role.attr="'combobox'"
    aria-autocomplete="list"
    :aria-expanded="items.length > 0"
    :aria-controls="items.length ? listId : undefined"
    :aria-activedescendant="items[active] && `${listId}-${active}`"
    :aria-invalid="errors.length > 0"
    :aria-describedby="describedBy"
    v-bind="typingLook"
    @update:model-value="type"
    @keydown="onFieldKeydown"
    @click:control="onFieldClick"
    @blur="leave"
    @scroll="followScroll"
    @compositionstart="startComposing"
    @compositionend="endComposing"
  >
    <FilterUnderlines
      v-if="(errors.length || warnings.length) && composing === undefined"
      :text="store.boxText"
      :errors="errors"
      :warnings="warnings"
      :scrolled="scrolled"
    />
    <template #append-inner>
      <IconButton v-if="store.boxText" :icon="icons.close" :label="text('clear')" @click.stop="clear" />
      <slot />
      <FilterHelp />
    </template>
  </VTextField>
  <SuggestionMenu
    v-if="items.length"
    :list-id="listId"
    :items="items"
    :active="active"
    :target="field?.$el"
    @accept="accept"
  />
</template>

<style>
.frxt-filter-input input:placeholder-shown {
  text-overflow: ellipsis;
}
</style>
