<script setup lang="ts">
import type { Answer, Problem, RunOptions, Suggestion } from '@frxt/core'
import { computed, ref, useId, useTemplateRef } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import FilterUnderlines from '../ui/FilterUnderlines.vue'
import { typingLook } from '../ui/looks.js'
import ProblemList from '../ui/ProblemList.vue'
import SuggestionMenu from '../ui/SuggestionMenu.vue'
import { useSuggestionMenu } from '../ui/use-suggestion-menu.js'

const props = defineProps<{
  label: string
  errors: Problem[]
  suggest(text: string, caret: number, run: RunOptions): Answer<Suggestion[]>
  /** What follows a suggestion that is taken at the end of the text. */
  spacer: string
}>()
const typed = defineModel<string>({ required: true })
const emit = defineEmits<{ enter: [] }>()
const [listId, problemsId] = [useId(), useId()]

const field = useTemplateRef<{ $el: HTMLElement }>('field')
const input = computed(() => field.value?.$el.querySelector('input'))
const { items, active, open, close, accept, onKeydown } = useSuggestionMenu(input, {
  text: () => typed.value,
  type: (text) => (typed.value = text),
  suggest: props.suggest,
  commit: () => emit('enter'),
  // The menu covers the errors and the buttons, so it stays shut after text that is whole.
  offer: (suggested, text) =>
    suggested.filter(
      ({ kind, start, end, insert }) =>
        (kind !== 'logic' || end > start) && text.slice(start, end).toLowerCase() !== insert.toLowerCase(),
    ),
  spacer: props.spacer,
})
const scrolled = ref(0)
</script>

<template>
  <div class="frxt-suggesting">
    <!-- As a prop, the role would land on the input's wrapper too. -->
    <VTextField
      ref="field"
      v-model="typed"
      :label="label"
      :error="errors.length > 0"
      :role.attr="'combobox'"
      aria-autocomplete="list"
      :aria-expanded="items.length > 0"
      :aria-controls="items.length ? listId : undefined"
      :aria-activedescendant="items[active] && `${listId}-${active}`"
      :aria-invalid="errors.length > 0"
      :aria-describedby="problemsId"
      v-bind="typingLook"
      @update:model-value="open"
      @keydown="onKeydown"
      @click:control="open"
      @blur="close"
      @scroll="scrolled = input?.scrollLeft ?? 0"
    >
      <FilterUnderlines v-if="errors.length" :text="typed" :errors="errors" :warnings="[]" :scrolled="scrolled" />
    </VTextField>
    <ProblemList :id="problemsId" :errors="errors" />
    <SuggestionMenu
      :list-id="listId"
      :items="items"
      :active="active"
      :target="field?.$el.parentElement ?? undefined"
      @accept="accept"
    />
  </div>
</template>

<style>
.frxt-editor .frxt-suggesting .frxt-problem {
  padding-top: 6px;
}
</style>
