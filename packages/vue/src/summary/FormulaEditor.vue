<script setup lang="ts">
import type { Problem } from '@frxt/core'
import { formulaFaults, suggestInFormula, textOfFormula } from '@frxt/core/internal'
import { computed, ref, shallowRef, watch } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { useTask } from '../support/use-task.js'
import { fieldLook } from '../ui/looks.js'
import EditorForm from './EditorForm.vue'
import SuggestingInput from './SuggestingInput.vue'
import { useFormulaEdits } from './use-formula-edits.js'

const { was } = defineProps<{
  /** The name of the formula under edit. A new one has none. */
  was?: string
}>()
const emit = defineEmits<{ done: [] }>()
const store = useStore()
const edits = useFormulaEdits()
const { text, explain } = useLateText()
const { run, cancel, failure } = useTask()

const name = ref(was ?? '')
const formula = ref(was === undefined ? '' : textOfFormula(store.formulas[was]!))
const nameFault = ref('')
/** What the source found when the form was last applied. */
const refusals = shallowRef<Problem[]>([])
watch([name, formula], () => {
  cancel()
  nameFault.value = ''
  refusals.value = []
})

const usable = () => store.fields.filter((field) => field.name !== was)
const suggest = (typed: string, caret: number) => suggestInFormula(typed, caret, usable())

/** As in the filter box, the end of the text is not faulted while more may follow. */
const typingFaults = computed(() => {
  // Its name may be half typed too, so a new one is checked under a name that nothing else has.
  const own = was ?? '\0'
  const isHalfTyped = ({ end, code }: Problem) => end >= formula.value.trimEnd().length || code === 'unbalanced-bracket'
  const faults = formulaFaults({ ...store.formulas, [own]: formula.value }, store.dataFields, store.language)
  return faults.filter((fault) => fault.field === own && !isHalfTyped(fault)).map(asOwn)
})
/** It stands under its formula, and needs no name. */
const asOwn = (problem: Problem) => ({ ...problem, field: undefined })

function faultOfName(wanted: string): string {
  const isTaken = Object.keys(store.formulas).some(
    (other) => other !== was && other.toLowerCase() === wanted.toLowerCase(),
  )
  return !wanted ? text('typeName') : isTaken ? text('nameTaken', wanted) : ''
}

/** The source has the last word, so that the table never gets a column that it would refuse. */
function submit() {
  const edit = { name: name.value.trim(), formula: formula.value, was }
  nameFault.value = faultOfName(edit.name)
  if (nameFault.value) return
  void run(async ({ signal }) => {
    const { errors } = await store.tryOut({ formulas: edits.formulasWith(edit) }, { signal })
    signal.throwIfAborted()
    const wasFaulty = (field?: string) => store.problemsOf('formulas').errors.some((error) => error.field === field)
    const found = errors.flatMap((error) => {
      if (error.source !== 'formulas') return error.code === 'unsupported-query' ? error : []
      if (error.field === edit.name) return asOwn(error)
      return wasFaulty(error.field) ? [] : { ...error, start: 0, end: 0 }
    })
    const ofName = found.find(({ messageKey }) =>
      ['invalid-formula_taken', 'invalid-formula_name'].includes(messageKey),
    )
    if (ofName) nameFault.value = explain(ofName)
    else if (found.length) refusals.value = found
    else {
      emit('done')
      edits.setFormula(edit)
    }
  })
}
</script>

<template>
  <EditorForm :fault="failure" @apply="submit" @cancel="emit('done')">
    <VTextField
      v-model="name"
      v-bind="fieldLook"
      :label="text('columnName')"
      :error="!!nameFault"
      :aria-invalid="!!nameFault"
      autocomplete="off"
    />
    <div v-if="nameFault" role="alert">{{ nameFault }}</div>
    <SuggestingInput
      v-model="formula"
      :label="text('formula')"
      :errors="refusals.length ? refusals : typingFaults"
      :suggest="suggest"
      spacer=""
      @enter="submit"
    />
    <div class="frxt-muted frxt-formula-help">{{ text('formulaHelp') }}</div>
  </EditorForm>
</template>

<style>
.frxt-formula-help {
  font-size: 0.75rem;
}
</style>
