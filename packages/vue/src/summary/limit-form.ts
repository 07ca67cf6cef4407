import type { GroupSort, SortField } from '@frxt/core'
import { typedNumber } from '@frxt/core/internal'
import { fromChoices, toChoices, useKeyChoices } from '../ui/use-key-choices.js'
import { NONE, type FormTools, type PartForm } from './part-form.js'

/** The form for a limit: how many to keep, within which groups, and by what. */
export function useLimitForm(tools: FormTools): PartForm {
  const { store, text, form, chosen, summary, locale, subjectItems, keys, measures, directionInput } = tools
  const keyChoices = useKeyChoices()
  const isGrouped = summary.groupBy.length > 0
  const sortable = store.fields.filter(({ name }) => !store.unsortable.includes(name))
  const orders = subjectItems(isGrouped ? [...keys, ...measures] : sortable.map(({ name }) => ({ field: name })))

  const shown = isGrouped ? summary.groupSort : store.sortSpecification
  const { isAscending = false, ...subject } = (summary.limitBy.length ? summary.limitBy : shown)[0] ?? {}
  const initial = {
    count: String(summary.limit ?? 10),
    subject: orders.find(({ value }) => value === JSON.stringify(subject))?.value ?? NONE,
    direction: isAscending ? 'up' : 'down',
  }
  chosen.keys = toChoices(summary.limitPer)

  return {
    initial,
    inputs() {
      // Within its only key, each group would be alone.
      const items = isGrouped
        ? keyChoices(summary.limitPer, summary.groupBy.length > 1 ? summary.groupBy : [])
        : keyChoices(summary.limitPer)
      const unchanged = initial.subject === NONE ? [{ value: NONE, title: text('presentOrder') }] : []
      return [
        { name: 'count', label: text('howMany') },
        ...(items.length ? [{ name: 'keys', label: text('inEach'), items, kind: 'keys' as const }] : []),
        { name: 'subject', label: text('limitBy'), items: [...unchanged, ...orders] },
        ...(form.subject === NONE ? [] : [directionInput()]),
      ]
    },
    read() {
      const limit = typedNumber(form.count!, locale)
      if (!Number.isSafeInteger(limit) || limit < 0) return text('notWhole')
      const limited = { ...summary, limit, limitPer: fromChoices(chosen.keys) }
      const isSameOrder = form.subject === initial.subject && form.direction === initial.direction
      if (form.subject === NONE || isSameOrder) return limited
      const order: SortField & GroupSort = { ...JSON.parse(form.subject!), isAscending: form.direction === 'up' }
      if (!isGrouped) store.sortSpecification = [order]
      return { ...limited, limitBy: [], ...(isGrouped && { groupSort: [order] }) }
    },
  }
}
