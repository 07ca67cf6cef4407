import type { FieldLabels } from '../../model/options.js'
import { own } from '../../support/collections.js'
import { finish } from '../../support/work.js'
import type { FieldFacts } from './field-facts.js'
import type { Evidence, Labelled } from './look-up.js'
import { ValueIndex } from './value-index.js'

const storedValue = (text: string, { type }: FieldFacts) =>
  type.endsWith('number') ? Number(text) : type === 'boolean' ? text === 'true' : text

export function labelledIn(table: Evidence, given?: FieldLabels): Labelled | undefined {
  const values = new ValueIndex()
  const real = new Map<FieldFacts, FieldFacts>()
  const entriesOf = ({ name, labels }: FieldFacts) => Object.entries(labels ?? own(given, name) ?? {})
  for (const field of table.fields.filter((one) => entriesOf(one).length)) {
    const labels = entriesOf(field).map(([, value]) => ({ value, count: 10 }))
    // A list's values are always tested whole.
    const standIn: FieldFacts = {
      ...field,
      type: 'array:string',
      role: 'text',
      distinct: labels.length,
      isUnique: false,
      isLarge: false,
    }
    real.set(standIn, field)
    finish(values.add(standIn, labels))
  }
  function storedAs(standIn: FieldFacts, labels: unknown[]) {
    const field = real.get(standIn)!
    return {
      field,
      values: entriesOf(field).flatMap(([text, label]) => (labels.includes(label) ? [storedValue(text, field)] : [])),
    }
  }
  return real.size
    ? { table: { ...table, fields: [...real.keys()], values, indexes: [values], size: 1000 }, storedAs }
    : undefined
}
