import type { FieldLabels } from '../../model/options.js'
import { own, unique } from '../../support/collections.js'
import { finish } from '../../support/work.js'
import type { FieldFacts } from './field-facts.js'
import type { Evidence, Labelled } from './look-up.js'
import { ValueIndex } from './value-index.js'

const storedValue = (text: string, { type }: FieldFacts) =>
  !text ? text : type.endsWith('number') ? Number(text) : type === 'boolean' ? text === 'true' : text

export function labelledIn(table: Evidence, given?: FieldLabels): Labelled | undefined {
  const values = new ValueIndex()
  const real = new Map<FieldFacts, FieldFacts>()
  const labelsOf = ({ name, labels }: FieldFacts) => labels ?? own(given, name)
  const entriesOf = (field: FieldFacts) => Object.entries(labelsOf(field) ?? {})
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
    const texts = entriesOf(field).flatMap(([text, label]) => (labels.includes(label) ? text : []))
    // A value that is shown as it is stored may look the same as the blanks do.
    const alike = texts.includes('')
      ? table.values.equalTo(labelsOf(field)!['']!).filter((one) => one.field === field)
      : []
    const all = unique([...texts, ...alike.map(({ value }) => value)])
    // `asStored` adds the blanks to any value that has their label.
    return { field, values: (all.length > 1 ? all.filter(Boolean) : all).map((text) => storedValue(text, field)) }
  }
  return real.size
    ? { table: { ...table, fields: [...real.keys()], values, indexes: [values], size: 1000 }, labelsOf, storedAs }
    : undefined
}
