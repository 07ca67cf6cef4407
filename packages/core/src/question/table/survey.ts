import type { CountedValue } from '../../model/assist.js'
import { limits } from '../../model/limits.js'
import type { QuestionData } from '../../model/question.js'
import type { Field } from '../../model/records.js'
import type { Aggregate, SummaryValue } from '../../model/summary.js'

/** What a field's values are like. */
export interface Survey {
  blanks: number
  /** How many different values it has. Where they are too many to matter, as many as it has rows. */
  distinct: number
  /** Whether no two rows share a value. */
  isUnique: boolean
  /** For dates, in milliseconds. NaN where there are no numbers. */
  min: number
  max: number
  /** A text field's values, unless they are too many or too long to list. */
  values?: CountedValue[]
  /** A list of this many values, or of more, may have been cut short by the source. */
  mostListed: number
}

const SAMPLE = 200
const MOST_LISTED_VALUES = 5000
const LONGEST_LISTED_VALUE = 80

/** Asks for some aggregates, in as few queries as a source allows. */
export async function totalsOf(data: QuestionData, asked: Aggregate[]) {
  const found = new Map<string, SummaryValue | undefined>()
  let size = 0
  for (let from = 0; from < asked.length; from += limits.aggregates) {
    const batch = asked.slice(from, from + limits.aggregates)
    const { total, totals } = await data.totals(batch)
    size = total
    batch.forEach((aggregate, at) => found.set(`${aggregate.function} ${aggregate.field}`, totals?.[at]))
  }
  const valueOf = (name: Aggregate['function'], field: string) => found.get(`${name} ${field}`)
  function numberOf(name: Aggregate['function'], field: string): number {
    const value = valueOf(name, field)
    if (typeof value !== 'string') return Number(value ?? NaN)
    return Date.parse(value.length > 10 && !value.endsWith('Z') ? `${value}Z` : value)
  }
  return { size, valueOf, numberOf }
}

interface Texts {
  commonest?: CountedValue
  values?: CountedValue[]
  mostListed?: number
}

/** `filled` is the number of rows that have a value. */
async function textsOf(data: QuestionData, { name, type }: Field, filled: number): Promise<Texts> {
  let values = await data.commonValues(name, '', SAMPLE)
  const [commonest] = values
  if (values.length >= SAMPLE) {
    const isProse = values.reduce((length, { value }) => length + value.length, 0) > LONGEST_LISTED_VALUE * SAMPLE
    if (isProse) return { commonest }
    values = await data.commonValues(name, '', MOST_LISTED_VALUES + 1)
    if (values.length > MOST_LISTED_VALUES) return { commonest }
  }
  if (!data.mayCutLists) return { commonest, values }
  // The counts of a list's values can add up to its rows with some missing. A handler gives no more than the sample.
  const counted = values.reduce((total, { count }) => total + count, 0)
  const isWhole = counted >= filled && (type === 'string' || values.length !== SAMPLE)
  return isWhole ? { commonest, values } : { commonest, mostListed: values.length }
}

export async function surveyFields(
  data: QuestionData,
  fields: readonly Field[],
): Promise<{ size: number; surveys: Survey[] }> {
  const ends = ['min', 'max'] as const
  const { size, numberOf } = await totalsOf(
    data,
    fields.flatMap(({ name: field, type }) =>
      ['count' as const, ...(type === 'number' || type === 'date' ? ends : [])].map((name) => ({
        function: name,
        field,
      })),
    ),
  )
  // Counting different values is dear, and only whole numbers and dates can be ids or kinds.
  const counted = fields.filter(
    ({ name, type }) => type !== 'string' && ends.every((end) => Number.isInteger(numberOf(end, name))),
  )
  const distincts = await totalsOf(
    data,
    counted.map(({ name }) => ({ function: 'distinct', field: name })),
  )
  const surveys: Survey[] = []
  for (const field of fields) {
    const { name, type } = field
    const isText = type.endsWith('string')
    const filled = numberOf('count', name)
    const texts: Texts = isText ? await textsOf(data, field, filled) : { values: [] }
    const { commonest, values, mostListed = Infinity } = texts
    const distinct = type === 'boolean' ? 2 : (isText ? values?.length : distincts.numberOf('distinct', name)) || filled
    const isUnique = isText ? type === 'string' && commonest?.count === 1 : distinct === filled
    surveys.push({
      blanks: size - filled,
      distinct,
      isUnique,
      min: numberOf('min', name),
      max: numberOf('max', name),
      values,
      mostListed,
    })
  }
  return { size, surveys }
}
