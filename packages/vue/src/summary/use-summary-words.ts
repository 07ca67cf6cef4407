import type { Aggregate, GroupKey, GroupSort, Having, SortField } from '@frxt/core'
import { asGroupKey, showMeasure, type SummaryParts, type SummaryValue } from '@frxt/core/internal'
import type { GroupLine } from '../store/group-lines.js'
import { useStore } from '../store/index.js'
import { useText } from '../locale/use-text.js'

/** Puts the parts of a summary, and its values, into words. */
export function useSummaryWords() {
  const store = useStore()
  const { text, grouped, count } = useText()

  /** Years keep their four digits together. */
  const number = (value: number, digits: Intl.NumberFormatOptions = { maximumSignificantDigits: 15 }) =>
    value.toLocaleString(store.language.locale, { ...digits, useGrouping: Math.abs(value) >= 1e4 })

  const fieldNamed = (name?: string) => store.fields.find((field) => field.name === name)

  function keyTitle(given: string | GroupKey): string {
    const { field, by } = asGroupKey(given)
    if (by === undefined) return store.titleOf(field)
    return text(
      'keyBy',
      store.titleOf(field),
      typeof by === 'number' ? text('binsOf', number(by)) : (grouped('periods', by) ?? by),
    )
  }

  function aggregateTitle({ function: id, field }: Aggregate): string {
    const name = grouped('aggregates', id) ?? id
    return field == null ? name : text('aggregateOf', name, store.titleOf(field))
  }

  function subjectOf(summary: SummaryParts, entry: GroupSort | Having | SortField): string {
    if ('field' in entry) return store.titleOf(entry.field)
    if ('key' in entry) return keyTitle(summary.groupBy[entry.key] ?? '?')
    const aggregate = entry.aggregate === 'count' ? undefined : summary.aggregates[entry.aggregate]
    return aggregate ? aggregateTitle(aggregate) : text('rowCount')
  }

  function dateText(iso: string): string {
    if (!iso.endsWith('Z')) return iso.replace('T', ' ').replace(/(?<=:\d\d):00$/, '')
    // This locale writes a moment as ISO does.
    return new Date(iso).toLocaleString('sv-SE', { timeZone: store.language.timeZone }).replace(/( 00:00)?:00$/, '')
  }

  /** `rendered` is what the field's render function made of the value. */
  function valueText(
    { function: id, field }: Aggregate,
    value: SummaryValue | undefined,
    rendered?: string | null,
    isFull = false,
  ): string {
    if (value == null) return ''
    if (rendered) return rendered
    const isDate = fieldNamed(field)?.type === 'date'
    if (typeof value !== 'number') return isDate ? dateText(String(value)) : String(value)
    if (id === 'count' || id === 'distinct') return count(value)
    const rounded = (mean: number) =>
      number(mean, Math.abs(mean) >= 1 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 3 })
    return showMeasure(value, fieldNamed(field) ?? {}, id === 'mean' ? rounded : number, isFull && id !== 'mean')
  }

  /** As `valueText`, unless the render function leaves out digits, as `$1.2M` does. */
  function fullText(aggregate: Aggregate, value: SummaryValue | undefined, rendered?: string | null): string {
    const plain = valueText(aggregate, value, null, true)
    if (typeof value !== 'number' || !rendered) return valueText(aggregate, value, rendered, true)
    const digitsOf = (shown: string) => shown.replace(/\D/g, '').replace(/^0+/, '')
    const rounded = Math.abs(value) >= 1000 && aggregate.function === 'mean' ? [String(Math.round(value))] : []
    return [plain, ...rounded].some((full) => digitsOf(rendered).startsWith(digitsOf(full))) ? rendered : plain
  }

  function keyText(given: string | GroupKey, value: SummaryValue | undefined, rendered?: string | null): string {
    const { field, by } = asGroupKey(given)
    const measure = (key: number) => showMeasure(key, fieldNamed(field) ?? {}, number, true)
    if (value == null) return text('blanks')
    if (rendered) return rendered
    if (typeof value !== 'number') return by === 'decade' ? `${value}–${Number(value) + 9}` : String(value)
    const isBin = by !== undefined
    return isBin ? `${measure(value)} – <${measure(value + (typeof by === 'number' ? by : 10))}` : measure(value)
  }

  const keyTexts = (summary: SummaryParts, { group, depth, texts }: Omit<GroupLine, 'id'>) =>
    group.keys.map((key, at) => keyText(summary.groupBy[depth + at]!, key, texts?.keys[at]))

  return { number, keyTitle, aggregateTitle, subjectOf, valueText, fullText, keyTexts }
}
