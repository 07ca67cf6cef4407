<script setup lang="ts">
import type { Clause, Expression, TextMatch } from '@frxt/core'
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VSelect } from 'vuetify/components/VSelect'
import { useClauseForm } from './use-clause-form.js'
import { useClauseWords } from '../../ui/use-clause-words.js'
import { useLateText } from '../../locale/use-late-text.js'
import { useValueChoices } from './use-value-choices.js'
import { useStore } from '../../store/index.js'
import { focusPanel } from '../../ui/focus.js'
import { fieldLook, menuOf } from '../../ui/looks.js'
import ProblemList from '../../ui/ProblemList.vue'
import ChosenValue from './ChosenValue.vue'
import StatisticInputs from './StatisticInputs.vue'
import ValueInput from './ValueInput.vue'
import ValueList from './ValueList.vue'

const props = defineProps<{ leaf?: Clause | TextMatch }>()
const emit = defineEmits<{ apply: [condition: Expression]; cancel: [] }>()
const store = useStore()
const { text } = useLateText()
const { functionName, conditionalName } = useClauseWords()
const clauseForm = useClauseForm(props.leaf)
const { form, type, functions, conditionals, arity, kind, errors, read } = clauseForm
const { choices, held, firstReference, hold } = useValueChoices(clauseForm)

// Field names are any text, so the choice of any field needs a value that is not text.
const ANY = 0
const fieldItems = computed(() => [
  ...store.fields.map(({ name, title }) => ({ value: name, title })),
  { value: ANY, title: text('anyField') },
])
const functionItems = computed(() => [
  { value: 'identity', title: text('noFunction') },
  ...functions.value.map((id) => ({ value: id, title: functionName(id) })),
])
const conditionalItems = computed(() =>
  conditionals.value.map((id) => ({ value: id, title: conditionalName(id, type.value) })),
)
const valuesOf = computed(() => (form.function === 'identity' ? (form.field ?? undefined) : undefined))

function setEnd(end: number, [value = '']: string[]) {
  form.values = [0, 1].map((at) => (at === end ? value : (form.values[at] ?? '')))
}

function useReference(event: Event) {
  focusPanel(event)
  hold(firstReference.value!)
}

function apply() {
  // The condition would go into the tree of an older text, and that would replace the newer one.
  if (store.isExpressionStale) return
  const condition = read()
  if (condition) emit('apply', condition)
}
</script>

<template>
  <form class="frxt-editor" @submit.prevent.stop="apply">
    <VSelect
      v-bind="{ ...fieldLook, ...menuOf(text('field')) }"
      :model-value="form.field ?? ANY"
      :items="fieldItems"
      @update:model-value="form.field = typeof $event === 'string' ? $event : null"
    />
    <VSelect
      v-if="functions.length"
      v-model="form.function"
      v-bind="{ ...fieldLook, ...menuOf(text('function')) }"
      :items="functionItems"
    />
    <VSelect
      v-model="form.conditional"
      v-bind="{ ...fieldLook, ...menuOf(text('conditional')) }"
      :items="conditionalItems"
    />
    <template v-if="arity === 2">
      <ValueInput
        v-for="(label, end) in [text('from'), text('to')]"
        :key="end"
        :model-value="form.values.slice(end, end + 1)"
        :label="label"
        :kind="kind"
        @update:model-value="setEnd(end, $event)"
      />
    </template>
    <ChosenValue v-else-if="choices.length" v-model="form.values" :items="choices" />
    <ValueList
      v-else-if="
        arity > 2 ||
        (arity === 1 && valuesOf !== undefined && (kind === 'string' || kind === 'boolean' || store.labelsOf(valuesOf)))
      "
      :key="`${arity} ${kind} ${form.field}`"
      v-model="form.values"
      :values-of="valuesOf"
      :multiple="arity > 2"
      :numeric="type === 'array:number'"
    />
    <ValueInput v-else-if="arity === 1" v-model="form.values" :label="text('value')" :kind="kind" />
    <StatisticInputs v-if="held?.aggregate" :key="held.aggregate" :statistic="held" @change="hold" />
    <button
      v-if="firstReference && !held"
      type="button"
      class="frxt-plain-button frxt-link frxt-editor__link"
      @click="useReference"
    >
      {{ text('useReference') }}
    </button>
    <ProblemList v-show="errors.length" :errors="errors" />
    <div class="frxt-actions">
      <VBtn class="frxt-button" variant="text" @click="emit('cancel')">{{ text('cancel') }}</VBtn>
      <VBtn class="frxt-button" variant="flat" color="primary" type="submit" :disabled="store.isExpressionStale">{{
        text('apply')
      }}</VBtn>
    </div>
  </form>
</template>

<style>
.frxt-plain-button.frxt-editor__link {
  justify-self: start;
  margin-block: -6px;
}
</style>
