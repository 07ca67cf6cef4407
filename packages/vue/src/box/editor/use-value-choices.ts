import { comparesWithReferences, partOf, type Reference } from '@frxt/core/internal'
import { computed } from 'vue'
import { useStore } from '../../store/index.js'
import type { useClauseForm } from './use-clause-form.js'
import { useClauseWords } from '../../ui/use-clause-words.js'
import { useLateText } from '../../locale/use-late-text.js'

const STATISTICS = ['mean', 'median', 'min', 'max', 'percentile'] as const

/** The values to pick from where typing one would need syntax: months, weekdays, other fields and their statistics. */
export function useValueChoices({ form, type, arity, referenceOf, textOf }: ReturnType<typeof useClauseForm>) {
  const store = useStore()
  const { text } = useLateText()
  const { referenceText } = useClauseWords()
  const held = computed(() => (arity.value === 1 ? referenceOf(form.values[0]) : undefined))

  /** Another statistic keeps the groups of the one that is held. */
  const references = computed((): Reference[] => {
    const { field } = form
    if (field === null || !comparesWithReferences(store.language, form.conditional)) return []
    const { percent = 90, per } = held.value ?? {}
    const statistics = STATISTICS.map((aggregate) => ({
      ...{ field, aggregate },
      ...(aggregate === 'percentile' && { percent }),
      ...(per && { per }),
    }))
    const others = store.fields.filter((other) => other.type === type.value && other.name !== field)
    return [...(type.value === 'number' ? statistics : []), ...others.map(({ name }) => ({ field: name }))]
  })

  const choices = computed(() => {
    if (arity.value !== 1 || form.field === null) return []
    const names = partOf(store.language, form.function)?.names
    if (!held.value) return names?.map((title, at) => ({ value: String(at + 1), title })) ?? []
    // The groups have an input of their own.
    const titles = new Map(
      [...references.value, held.value].map((one) => [textOf(one), referenceText({ ...one, per: undefined })]),
    )
    return [{ value: '', title: text('typedValue') }, ...[...titles].map(([value, title]) => ({ value, title }))]
  })

  return {
    choices,
    held,
    /** What a typed number or date can be swapped for. */
    firstReference: computed(() =>
      form.function === 'identity' && ['number', 'date'].includes(type.value) ? references.value[0] : undefined,
    ),
    hold: (reference: Reference) => void (form.values = [textOf(reference)]),
  }
}
