import { partOf } from '@frxt/core/internal'
import { computed } from 'vue'
import { useStore } from '../../store/index.js'
import type { useClauseForm } from './use-clause-form.js'
import { useClauseWords } from '../../ui/use-clause-words.js'
import { useText } from '../../locale/use-text.js'

const STATISTICS = ['mean', 'median', 'min', 'max'] as const

/** The values to pick from where typing one would need syntax: months, weekdays, other fields and their statistics. */
export function useValueChoices({ form, type, arity, referenceOf, textOf }: ReturnType<typeof useClauseForm>) {
  const store = useStore()
  const { text } = useText()
  const { referenceText } = useClauseWords()

  return computed(() => {
    if (arity.value !== 1 || form.field === null) return []
    const names = partOf(store.language, form.function)?.names
    const held = referenceOf(form.values[0])
    if (!held) return names?.map((title, at) => ({ value: String(at + 1), title })) ?? []

    const { field } = form
    const others = store.fields.filter((other) => other.type === type.value && other.name !== field)
    const references = [
      ...(type.value === 'number' ? STATISTICS.map((aggregate) => ({ field, aggregate })) : []),
      ...others.map(({ name }) => ({ field: name, aggregate: undefined })),
      held,
    ]
    const titles = new Map(
      references.map((one) => [textOf(one), referenceText(one.aggregate, store.titleOf(one.field))]),
    )
    return [{ value: '', title: text('typedValue') }, ...[...titles].map(([value, title]) => ({ value, title }))]
  })
}
