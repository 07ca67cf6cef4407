<script setup lang="ts">
import { splitChoice, tickBoxes, type FacetChoice, type Field } from '@frxt/core'
import { computed, ref } from 'vue'
import { VProgressLinear } from 'vuetify/components/VProgressLinear'
import { VTextField } from 'vuetify/components/VTextField'
import { messageOf } from '../support/use-task.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { useAnswer } from '../support/use-answer.js'
import { facetSpelling, typedFacetValue } from '../support/facet-numbers.js'
import { fieldLook } from '../ui/looks.js'
import TickBox from '../ui/TickBox.vue'
import { asTicked } from './as-ticked.js'
import { codeFacets, MOST_CODES, type ListedFacets } from './code-facets.js'
import RangeFacet from './RangeFacet.vue'

const props = defineProps<{ field: Field }>()
const store = useStore()
const { text, count, vuetifyText } = useLateText()

const LISTED = 20
const containing = ref('')
const isNumeric = computed(() => props.field.type === 'array:number')
const labelOf = (value: string) =>
  store.labelOf(props.field.name, value) ?? (isNumeric.value ? typedFacetValue(value, store.language.locale) : value)
const ticked = computed(() => asTicked(store, props.field))
const split = computed(() => splitChoice(store.expression, ticked.value))
const { value: facets, failure } = useAnswer<ListedFacets>(
  (run) => {
    if (ticked.value !== props.field) return codeFacets(store, props.field.name, split.value.others, run)
    const part = isNumeric.value ? facetSpelling(containing.value, store.language.locale) : containing.value
    return store.facets(props.field.name, {
      ...run,
      containing: part,
      limit: store.labelsOf(props.field.name) ? MOST_CODES : LISTED,
    })
  },
  () => store.countsVersion,
)
const choice = computed<FacetChoice>(() => split.value.choice)
const boxes = computed(() => tickBoxes(facets.value?.values ?? [], choice.value, store.language))
const hasBlanks = computed(() => (facets.value?.blanks && !containing.value) || choice.value.blanks)
const hasChoice = computed(() => Object.keys(choice.value).length > 0)

function choose(next: FacetChoice) {
  if (!store.isExpressionStale) store.setExpression(split.value.choose(next))
}

function clear() {
  if (hasChoice.value) choose({})
}
</script>

<template>
  <div class="frxt-heading">
    <bdi>{{ field.title }}</bdi>
    <button type="button" class="frxt-plain-button frxt-link" :aria-disabled="!hasChoice" @click="clear">
      {{ text('clear') }}
    </button>
  </div>
  <div v-if="store.isAppPaged" class="frxt-muted">{{ text('onThisPage') }}</div>
  <div v-if="failure" role="alert">{{ messageOf(failure) }}</div>
  <VProgressLinear v-else-if="!facets" indeterminate color="primary" :aria-label="vuetifyText('loading')" />
  <RangeFacet
    v-else-if="facets.histogram"
    :field="field"
    :histogram="facets.histogram"
    :choice="choice"
    @choose="choose"
  />
  <template v-else>
    <VTextField
      v-if="containing || (facets.values!.length === LISTED && !store.labelsOf(field.name))"
      v-model="containing"
      v-bind="fieldLook"
      :label="text('findValue')"
      autocomplete="off"
    />
    <div class="frxt-tick-list" role="group" :aria-label="text('values')">
      <TickBox v-for="box in boxes" :key="box.value" :checked="box.isChosen" @toggle="choose(box.toggled)">
        <bdi>{{ labelOf(box.value).slice(0, 200) }}</bdi>
        <span class="frxt-muted frxt-count">{{ box.count ? count(box.count) : '' }}</span>
      </TickBox>
      <TickBox v-if="hasBlanks" :checked="!!choice.blanks" @toggle="choose({ ...choice, blanks: !choice.blanks })">
        <bdi class="frxt-muted">{{ [store.labelOf(field.name, ''), text('blanks')].join(' ').trim() }}</bdi>
        <span class="frxt-muted frxt-count">{{ count(facets.blanks) }}</span>
      </TickBox>
      <!-- Always there, as a live region that arrives with its text is not read out. -->
      <div role="status" class="frxt-muted">{{ boxes.length || hasBlanks ? '' : text('noValues') }}</div>
    </div>
  </template>
</template>
