import type { QuestionData } from '../../model/question.js'
import type { Field } from '../../model/records.js'
import { totalsOf } from '../table/survey.js'

const MOST_DESCRIBED = 60
const MOST_VALUES = 30
const LONGEST_VALUE = 60
const LONGEST_NAME = 200

const isRanged = ({ type }: Field) => type === 'number' || type === 'date'

/** A field's values, where it has only a few and repeats them. One that a single row has may be a name, and is left out. */
async function valuesOf({ name }: Field, data: QuestionData) {
  const all = await data.commonValues(name, '', MOST_VALUES + 1)
  const repeated = all.filter(({ value, count }) => count > 1 && value.length <= LONGEST_VALUE)
  if (all.length > MOST_VALUES || repeated.length <= all.length / 2) return {}
  return { [repeated.length < all.length ? 'someValues' : 'values']: repeated.map(({ value }) => value) }
}

/**
 * A line of JSON for each field, within `room` characters. The first fields get their ranges and values, the next only
 * their names and types, and the rest are counted.
 */
export async function describeFields(fields: Field[], data: QuestionData | undefined, room: number): Promise<string[]> {
  const described = fields.slice(0, MOST_DESCRIBED)
  const asked = described.flatMap((field) =>
    (isRanged(field) ? (['count', 'min', 'max'] as const) : (['count'] as const)).map((name) => ({
      function: name,
      field: field.name,
    })),
  )
  const totals = data && (await totalsOf(data, asked))
  async function detailsOf(field: Field) {
    if (!totals || !described.includes(field)) return {}
    const [min, max] = (['min', 'max'] as const).map((end) => totals.valueOf(end, field.name) ?? undefined)
    const hasBlanks = totals.numberOf('count', field.name) < totals.size || undefined
    const labels = JSON.stringify(field.labels ?? {}).length <= MOST_VALUES * LONGEST_VALUE ? field.labels : undefined
    return { min, max, hasBlanks, labels, ...(field.type.endsWith('string') && (await valuesOf(field, data))) }
  }

  const lines: string[] = []
  let left = room
  for (const field of fields.filter(({ name, title }) => name.length + title.length <= LONGEST_NAME)) {
    const { name, title, type, kind, unit } = field
    const plain = { name, title: title === name ? undefined : title, type, kind, unit }
    // Values may take half of the room, so that names still fit after them.
    const line = JSON.stringify(left > room / 2 ? { ...plain, ...(await detailsOf(field)) } : plain)
    if ((left -= line.length + 1) < 0) break
    lines.push(line)
  }
  return lines.length < fields.length
    ? [...lines, `(${fields.length - lines.length} more fields are not listed.)`]
    : lines
}
