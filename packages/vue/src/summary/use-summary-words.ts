import type { Aggregate, GroupKey, GroupSort, Having, SortField } from '@frxt/core'
import {
  asGroupKey,
  isCycle,
  isFraction,
  showMeasure,
  type Cycle,
  type SummaryParts,
  type SummaryValue,
} from '@frxt/core/internal'
import type { GroupLine } from '../store/group-lines.js'
import { useStore } from '../store/index.js'
import { useLateText } from '../locale/use-late-text.js'
import { useClauseWords } from '../ui/use-clause-words.js'
import { useKeyWords } from '../ui/use-key-words.js'

/** A ratio names its terms down to this depth. */
const RATIO_DEPTH = 2

/** For each cycle, a moment that has a key, and how to name that part of it. 2024 began on a Monday. */
const CYCLE_NAMES: Record<Cycle, (key: number) => [moment: number, Intl.DateTimeFormatOptions]> = {
  weekday: (key) => [Date.UTC(2024, 0, key), { weekday: 'long' }],
  hour: (key) => [Date.UTC(2024, 0, 1, key), { hour: 'numeric' }],
  monthOfYear: (key) => [Date.UTC(2024, key - 1), { month: 'long', calendar: 'gregory' }],
}

/** Puts the parts of a summary, and its values, into words. */
export function useSummaryWords() {
  const store = useStore()
  const { text, grouped, count } = useLateText()
  const { number, keyTitle, keysTitle, functionTitle } = useKeyWords()
  const { sentenceOf } = useClauseWords()

  const fieldNamed = (name?: string) => store.fields.find((field) => field.name === name)

  function measureTitle(one: Aggregate, name: string): string {
    const subject = one.field == null ? one.function === 'share' && text('rows') : store.titleOf(one.field)
    const title = subject === false ? name : text('aggregateOf', name, subject)
    const where = one.where && store.treeOf(one.where)
    return where ? text('aggregateWhere', title, sentenceOf(where) || '?') : title
  }

  function ratioTitle({ of, to }: Aggregate, all: readonly Aggregate[], depth: number): string {
    const terms = [all[of ?? -1], all[to ?? -1]].map((term) => {
      const title = term ? aggregateTitle(term, all, depth + 1) : '?'
      return term?.where || term?.function === 'ratio' ? `(${title})` : title
    })
    return text('ratioOf', ...terms)
  }

  /** `all` are the aggregates that a ratio's places count in. */
  function aggregateTitle(one: Aggregate, all: readonly Aggregate[], depth = 0): string {
    const hasTerms = one.function === 'ratio' && depth < RATIO_DEPTH
    if (!one.as) return hasTerms ? ratioTitle(one, all, depth) : measureTitle(one, functionTitle(one))
    const title = hasTerms ? `(${ratioTitle(one, all, depth)})` : measureTitle(one, functionTitle(one, true))
    return grouped('relations', one.as, title) ?? title
  }

  function subjectOf(summary: SummaryParts, entry: GroupSort | Having | SortField): string {
    if ('field' in entry) return store.titleOf(entry.field)
    if ('key' in entry) return keyTitle(summary.groupBy[entry.key] ?? '?')
    const aggregate = entry.aggregate === 'count' ? undefined : summary.aggregates[entry.aggregate]
    return aggregate ? aggregateTitle(aggregate, summary.aggregates) : text('rowCount')
  }

  function dateText(iso: string): string {
    if (!iso.endsWith('Z')) return iso.replace('T', ' ').replace(/(?<=:\d\d):00$/, '')
    // This locale writes a moment as ISO does.
    return new Date(iso).toLocaleString('sv-SE', { timeZone: store.language.timeZone }).replace(/( 00:00)?:00$/, '')
  }

  const percentText = (fraction: number) =>
    number(fraction, {
      style: 'percent',
      ...(Math.abs(fraction) < 0.001 ? { maximumSignificantDigits: 2 } : { maximumFractionDigits: 1 }),
    })
  /** Whether a division may have gone into it. */
  const hasEndlessDigits = ({ function: id, field }: Aggregate) =>
    ['mean', 'percentile', 'ratio'].includes(id) || store.formulaNames.includes(field!)

  /** `rendered` is what the field's render function made of the value. */
  function valueText(
    aggregate: Aggregate,
    value: SummaryValue | undefined,
    rendered?: string | null,
    isFull = false,
  ): string {
    const { function: id, field } = aggregate
    if (value == null) return ''
    if (rendered) return rendered
    const isDate = fieldNamed(field)?.type === 'date'
    if (typeof value !== 'number') return isDate ? dateText(String(value)) : String(value)
    if (isFraction(aggregate)) return percentText(value)
    if (id === 'count' || id === 'distinct') return count(value)
    const rounded = (mean: number) =>
      number(mean, Math.abs(mean) >= 1 ? { maximumFractionDigits: 2 } : { maximumSignificantDigits: 3 })
    const isRounded = hasEndlessDigits(aggregate)
    return showMeasure(value, fieldNamed(field) ?? {}, isRounded ? rounded : number, isFull && !isRounded)
  }

  /** As `valueText`, unless the render function leaves out digits, as `$1.2M` does. */
  function fullText(aggregate: Aggregate, value: SummaryValue | undefined, rendered?: string | null): string {
    const plain = valueText(aggregate, value, null, true)
    if (typeof value !== 'number' || !rendered) return valueText(aggregate, value, rendered, true)
    const digitsOf = (shown: string) => shown.replace(/\D/g, '').replace(/^0+/, '')
    const rounded = Math.abs(value) >= 1000 && hasEndlessDigits(aggregate) ? [String(Math.round(value))] : []
    return [plain, ...rounded].some((full) => digitsOf(rendered).startsWith(digitsOf(full))) ? rendered : plain
  }

  function keyText(given: string | GroupKey, value: SummaryValue | undefined, rendered?: string | null): string {
    const { field, by } = asGroupKey(given)
    const measure = (key: number) => showMeasure(key, fieldNamed(field) ?? {}, number, true)
    if (value == null) return `${store.labelOf(field, '') ?? ''} ${text('blanks')}`.trim()
    const shown = (by === undefined && store.labelOf(field, value)) || rendered
    if (shown) return shown
    // Only ISO's weeks have numbers. The key of any other is its first day.
    if (by === 'week' && !String(value).includes('W')) return text('weekOf', value)
    if (isCycle(by) && typeof value === 'number') {
      const [moment, part] = CYCLE_NAMES[by](value)
      return new Date(moment).toLocaleString(store.language.locale, { ...part, timeZone: 'UTC' })
    }
    if (typeof value !== 'number') return by === 'decade' ? `${value}–${Number(value) + 9}` : String(value)
    const isBin = by !== undefined
    return isBin ? `${measure(value)} – <${measure(value + (typeof by === 'number' ? by : 10))}` : measure(value)
  }

  const keyTexts = (summary: SummaryParts, { group, depth, texts }: Pick<GroupLine, 'group' | 'depth' | 'texts'>) =>
    group.keys.map((key, at) => keyText(summary.groupBy[depth + at]!, key, texts?.keys[at]))

  return { number, keyTitle, keysTitle, functionTitle, aggregateTitle, subjectOf, valueText, fullText, keyTexts }
}
