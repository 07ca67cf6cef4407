<script setup lang="ts">
import { computed, ref } from 'vue'
import { VCombobox } from 'vuetify/components/VCombobox'
import { VListItem } from 'vuetify/components/VList'
import { VTextField } from 'vuetify/components/VTextField'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { useAnswer } from '../../store/use-answer.js'
import { fieldLook, menuOf } from '../../support/looks.js'

const props = defineProps<{
  label: string
  kind: 'number' | 'date' | 'boolean' | 'string'
  /** The field whose values are offered. */
  valuesOf?: string
  multiple?: boolean
}>()
const values = defineModel<string[]>({ required: true })
const store = useStore()
const { text, count } = useText()

const [first] = values.value
const typed = ref('')
const facets = useAnswer((run) => {
  if (props.valuesOf === undefined) return
  // A value that is already chosen would narrow the list to itself.
  const containing = values.value[0] === first ? '' : typed.value
  return store.facets(props.valuesOf, {
    ...run,
    ofAllRows: true,
    containing: props.multiple ? typed.value : containing,
  })
})
const counts = computed(() => new Map(facets.value.value?.values?.map(({ value, count }) => [value, count])))
const items = computed(() => (props.kind === 'boolean' ? ['true', 'false'] : [...counts.value.keys()]))
const countOf = (value: unknown) => (counts.value.has(String(value)) ? count(counts.value.get(String(value))!) : '')

const set = (next: unknown) => (values.value = [next ?? []].flat().map(String))
</script>

<template>
  <VCombobox
    v-if="multiple || kind === 'boolean' || (kind === 'string' && valuesOf !== undefined)"
    v-model:search="typed"
    v-bind="{ ...fieldLook, ...menuOf(label) }"
    :model-value="multiple ? values : values[0]"
    :items="items"
    :multiple="multiple"
    :chips="multiple"
    no-filter
    @update:model-value="set"
  >
    <template #item="{ props: item }">
      <VListItem v-bind="item" role="option" density="compact" :active="values.includes(String(item.value))">
        <template #append>
          <span class="frxt-muted frxt-count">{{ countOf(item.value) }}</span>
        </template>
      </VListItem>
    </template>
  </VCombobox>
  <VTextField
    v-else
    v-bind="fieldLook"
    :model-value="values[0]"
    :label="label"
    :placeholder="kind === 'date' ? '2025-06-15' : undefined"
    autocomplete="off"
    @update:model-value="set"
  >
    <!-- A date can also be a month or "last 7 days", so the calendar stands beside the text. -->
    <template v-if="kind === 'date'" #append-inner>
      <input
        type="date"
        class="frxt-day-picker"
        :aria-label="`${text('pickDate')}: ${label}`"
        :value="/^\d{4}-\d\d-\d\d$/.test(values[0] ?? '') ? values[0] : ''"
        @mousedown.stop
        @click.stop
        @change="set(($event.target as HTMLInputElement).value)"
      />
    </template>
  </VTextField>
</template>

<style>
.v-text-field input.frxt-day-picker {
  flex: none;
  width: 24px;
  padding: 0;
  border: 0;
  background: none;
  opacity: 0.8;
}
.frxt-day-picker::-webkit-datetime-edit {
  display: none;
}
.frxt-day-picker::-webkit-calendar-picker-indicator {
  margin: 0;
}
</style>
