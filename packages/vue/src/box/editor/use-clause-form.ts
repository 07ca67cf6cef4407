import {
  conditionalsFor,
  functionsFor,
  inputType,
  writeNumber,
  type Clause,
  type Expression,
  type Problem,
  type TextMatch,
} from '@frxt/core'
import { referenceIn, type Reference } from '@frxt/core/internal'
import { computed, reactive, ref, watch } from 'vue'
import { useStore } from '../../store/index.js'

/** A clause under edit. Each part is kept to the choices that fit the parts before it. `field` is null for any field. */
export function useClauseForm(leaf: Clause | TextMatch | undefined) {
  const store = useStore()
  const asTyped = (input: unknown) =>
    typeof input === 'number' ? writeNumber(input, store.language.locale) : String(input)
  const given = leaf?.type === 'clause' ? leaf : undefined
  // Another field or an average is edited as the text that stands for it.
  const reference = given && referenceIn(given)
  const references = new Map<string | undefined, Reference>()
  function textOf(input: Reference): string {
    // The subject is cut off again, and has no bracket to be mistaken for the call's.
    const clause = store.format({ type: 'clause', field: 'x', function: 'identity', conditional: 'eq', input })
    const written = /\S+\(".*$/s.exec(clause)?.[0] ?? ''
    references.set(written, input)
    return written
  }
  const referenceOf = (value: string | undefined) => (value ? references.get(value) : undefined)
  const referenceText = reference && textOf(reference)
  const givenValues =
    leaf?.type === 'text'
      ? [leaf.text]
      : referenceText
        ? [referenceText]
        : [given?.typed ?? given?.input ?? []].flat().map(asTyped)
  const form = reactive({
    field: leaf?.type === 'text' ? null : (given?.field ?? store.fields[0]?.name ?? null),
    function: given?.function ?? 'identity',
    conditional: given?.conditional ?? 'eq',
    values: [...givenValues],
  })

  const field = computed(() => store.fields.find(({ name }) => name === form.field))
  const fieldType = computed(() => field.value?.type ?? 'undefined')
  const type = computed(() =>
    form.function === 'identity'
      ? fieldType.value
      : (store.language.functions.get(form.function)?.returns ?? 'undefined'),
  )
  const functions = computed(() => (form.field === null ? [] : functionsFor(store.language, fieldType.value)))
  const conditionals = computed(() => {
    if (form.field === null) return ['ss']
    const isUnchanged = form.field === given?.field && form.function === given.function
    const offered = conditionalsFor(store.language, type.value, field.value?.kind)
    return [...new Set([...offered, ...(isUnchanged ? [given.conditional] : [])])]
  })
  const arity = computed(() => store.language.conditionals.get(form.conditional)?.arity ?? 1)
  const kind = computed(() => inputType(form.conditional, type.value))
  const errors = ref<Problem[]>([])

  watch(functions, (ids) => {
    if (!ids.includes(form.function)) form.function = 'identity'
  })
  watch(
    conditionals,
    (ids) => {
      if (!ids.includes(form.conditional)) form.conditional = ids[0]!
    },
    { immediate: true },
  )
  watch([kind, () => form.field], () => (form.values = []))
  watch(form, () => (errors.value = []))

  /** The clause as the parser reads it, or undefined with `errors` set. */
  function read(): Expression | undefined {
    const { field, values } = form
    const inputs = values.slice(0, arity.value).filter((value) => value !== '' || givenValues.includes(''))
    const input = arity.value > 1 ? inputs : inputs[0]
    // An extractor reads only unquoted text, which is what `typed` holds.
    const looksLikeCall = /^\S+\(".*"\)$/.test(inputs[0] ?? '') && (!!reference || kind.value !== 'string')
    const isReference = arity.value === 1 && (!!referenceOf(inputs[0]) || looksLikeCall)
    const typed = isReference || (field !== null && store.language.extractorFor(field, type.value)) ? inputs : undefined
    const node: Expression =
      field === null
        ? { type: 'text', text: inputs[0] ?? '' }
        : { type: 'clause', field, function: form.function, conditional: form.conditional, input, typed }
    // A first pattern can't be checked until its engine has loaded. The table's query then reports any fault.
    const parsed = store.parse(store.format(node))
    errors.value = parsed.errors
    return parsed.errors.length ? undefined : parsed.expression!
  }

  return { form, type, functions, conditionals, arity, kind, errors, read, referenceOf, textOf }
}
