import { isLikeField } from '../../language/aggregates.js'
import type { FieldType } from '../../model/records.js'
import type { RowGroup, SummaryTexts, SummaryValue } from '../../model/summary.js'
import type { SummaryPlan } from '../../plan/summary.js'
import { cellText } from '../../values/cells.js'
import type { Lens } from '../lens.js'
import type { Column } from '../store/column.js'

/** The word that a column of yes and no uses for one of them. */
const wordFor = (flag: boolean, column: Column) =>
  column.text(column.entries.findIndex((_, entry) => column.typed(entry) === flag))

/**
 * Gives a function that shows a summary's value as the field's render function would show a record with that value. A
 * sum belongs to no record, so it gives null if the function looks at anything else, such as a currency.
 */
export function formatterOf(lens: Lens, field: string | undefined): (value: SummaryValue) => string | null {
  const formula = field !== undefined && lens.formulaOf(field)
  if (formula) {
    // A difference is shown as its terms are, if they are all shown alike.
    const formatters = formula.like.map((name) => (lens.formulaOf(name) ? () => null : formatterOf(lens, name)))
    return (value) => {
      const texts = new Set(formatters.map((format) => format(value)))
      return texts.size === 1 ? [...texts][0]! : null
    }
  }
  const render = field === undefined || lens.override('filter', field) ? undefined : lens.override('render', field)
  const column = field === undefined ? undefined : lens.column('filter', field).peek()
  // A render function that expects `$5` would make nonsense of 5.
  if (column?.notation?.isAlsoText)
    return (value) => (typeof value === 'boolean' && !render ? wordFor(value, column) : null)
  return (value) => {
    if (!render || value === null) return null
    let isRead = false
    const record = new Proxy(
      {},
      {
        get(_, key) {
          if (key !== field) throw new Error('A summary has no other fields.')
          isRead = true
          return value
        },
      },
    )
    try {
      const text = cellText(render('', field!, record), lens.dataset.language)
      return isRead && text && !/NaN|undefined/.test(text) ? text : null
    } catch {
      return null
    }
  }
}

/** Undefined where no render function has a say. */
export function summaryTexts(
  lens: Lens,
  plan: SummaryPlan,
  totals: SummaryValue[],
  groups: RowGroup[],
): SummaryTexts | undefined {
  const isPlain = (type: FieldType) => type === 'number' || type === 'string' || type === 'boolean'
  const ofKeys = plan.keys.map(({ field, type, by }) => formatterOf(lens, isPlain(type) && !by ? field : undefined))
  const ofValues = plan.aggregates.map((one) =>
    formatterOf(lens, one && isLikeField(one) && isPlain(one.type) ? one.field : undefined),
  )
  const valueTexts = (values: SummaryValue[]) => values.map((value, at) => ofValues[at]!(value))
  const texts = {
    totals: valueTexts(totals),
    groups: groups.map(({ keys, values }) => ({
      keys: keys.map((key, at) => ofKeys[at]!(key)),
      values: valueTexts(values),
    })),
  }
  const all = [texts.totals, ...texts.groups.flatMap(({ keys, values }) => [keys, values])].flat()
  return all.some((text) => text !== null) ? texts : undefined
}
