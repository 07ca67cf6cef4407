<script setup lang="ts">
import { tickBoxes } from '@frxt/core'
import { own } from '@frxt/core/internal'
import { computed, ref, watch } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../../locale/use-late-text.js'
import { useStore } from '../../store/index.js'
import { useAnswer } from '../../support/use-answer.js'
import { facetSpelling, typedFacetValue } from '../../support/facet-numbers.js'
import { fieldLook } from '../../ui/looks.js'
import TickBox from '../../ui/TickBox.vue'

const props = defineProps<{
  /** The field whose values are offered. */
  valuesOf?: string
  multiple?: boolean
  /** Whether the values will be read as typed numbers. */
  numeric?: boolean
}>()
const values = defineModel<string[]>({ required: true })
const store = useStore()
const { text, count } = useLateText()

const ticked = ref(props.multiple ? values.value : [])
const typed = ref(props.multiple ? '' : (values.value[0] ?? ''))
/** Narrows the list. A value that was given or picked does not, as it would leave only itself. */
const containing = ref('')
watch(
  [ticked, typed],
  () => {
    values.value = typed.value ? [...ticked.value, typed.value] : [...ticked.value]
  },
  { flush: 'sync' },
)

const locale = computed(() => store.language.locale)
const facets = useAnswer(
  (run) => {
    if (props.valuesOf === undefined) return
    const part = props.numeric ? facetSpelling(containing.value, locale.value) : containing.value
    return store.facets(props.valuesOf, { ...run, ofAllRows: true, containing: part })
  },
  () => store.countsVersion,
)
const labels = computed(() => (props.valuesOf === undefined ? undefined : store.labelsOf(props.valuesOf)))
const textOf = (value: string) => (own(labels.value, value) ?? value).slice(0, 200)
const offered = computed(() => {
  // A source lists no numbers, but their labels tell which there are.
  const coded = Object.keys(labels.value ?? {})
    .filter(Boolean)
    .map((value) => ({ value, count: 0 }))
  const listed = facets.value.value?.values ?? coded
  if (!props.numeric) return listed
  return listed.map((counted) => ({ ...counted, value: typedFacetValue(counted.value, locale.value) }))
})
const boxes = computed(() => tickBoxes(offered.value, { values: ticked.value }, store.language))

function tick(next: string[]) {
  ticked.value = next
  typed.value = containing.value = ''
}

function addTyped(event: KeyboardEvent) {
  if (!props.multiple || !typed.value || event.isComposing) return
  event.preventDefault()
  tick([...new Set(values.value)])
}
</script>

<template>
  <VTextField
    v-model="typed"
    v-bind="fieldLook"
    :label="text(multiple ? 'values' : 'value')"
    :placeholder="multiple ? text('addValue') : undefined"
    autocomplete="off"
    @update:model-value="containing = $event"
    @keydown.enter="addTyped"
  />
  <!-- In place and of one height, so that it never covers or moves the buttons below. -->
  <div class="frxt-tick-list frxt-value-list" role="group" :aria-label="text('suggestions')">
    <template v-for="box in boxes" :key="box.value">
      <TickBox v-if="multiple" :checked="box.isChosen" @toggle="tick(box.toggled.values)">
        <bdi>{{ textOf(box.value) }}</bdi>
        <span class="frxt-muted frxt-count">{{ box.count ? count(box.count) : '' }}</span>
      </TickBox>
      <button v-else type="button" class="frxt-plain-button frxt-tick" @click="typed = box.value">
        <bdi>{{ textOf(box.value) }}</bdi>
        <span class="frxt-muted frxt-count">{{ box.count ? count(box.count) : '' }}</span>
      </button>
    </template>
  </div>
</template>

<style>
.frxt-value-list {
  height: 126px;
  margin-top: -8px;
}
.frxt-value-list > button {
  width: 100%;
  height: 28px;
  padding-inline-start: 8px;
  text-align: start;
}
</style>
