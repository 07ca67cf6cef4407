import type { Facets } from '../../model/assist.js'
import type { Display } from '../../model/query.js'
import type { Field } from '../../model/records.js'
import { unique } from '../../support/collections.js'
import { namesMoment } from '../../values/numbered-moments.js'
import { plainOrQuoted } from '../print/format.js'

const LONGEST_VALUE = 24

/** A field with some of its commonest values, as facets or a page of rows give them. */
type Sampled = Field & Partial<Pick<Facets, 'values' | 'histogram' | 'blanks'>>

const isPlain = (value: string) =>
  value.length <= LONGEST_VALUE && /^\p{L}[\p{L} ]+\p{L}$/u.test(value) && plainOrQuoted(value) === value
const inWords = (name: string) =>
  name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/[_.]/g, ' ')
    .toLowerCase()
const spoken = ({ title }: Field) => inWords(title)
const isCode = (name: string) =>
  namesMoment(name) || /\b(id|code|zip|phone|year|no|number|lat|lon|lng|latitude|longitude)$/.test(inWords(name))

/** False for a column with no values, and for one of buttons, whose key is often the id that they act on. */
export const suitsExamples = ({ type, title }: Field) => type !== 'undefined' && !/^actions$/i.test(title)

/** A few questions that a table can answer, each of a different kind. */
export function exampleQuestions(sampled: readonly Sampled[]): string[] {
  const fields = sampled.filter(suitsExamples)
  const commonest = ({ values = [] }: Sampled) => values.find(({ value, count }) => count > 1 && isPlain(value))
  const [category] = fields
    .filter((field) => field.type.endsWith('string') && commonest(field) && field.values!.length > 1)
    .sort((a, b) => commonest(b)!.count - commonest(a)!.count)
  const value = category && commonest(category)!.value
  const measure = fields.find(({ type, name, title }) => type === 'number' && !isCode(title) && !isCode(name))
  const year = String(fields.find(({ type }) => type === 'date')?.histogram?.bins.at(-2)?.from ?? '').slice(0, 4)
  const gappy = fields.find((field) => field.blanks && field.type === 'string')
  const examples = [
    measure && (value ? `top 10 ${value} by ${spoken(measure)}` : `top 10 by ${spoken(measure)}`),
    category && (measure ? `average ${spoken(measure)} by ${spoken(category)}` : `count by ${spoken(category)}`),
    measure && `${spoken(measure)} above average`,
    value && (year ? `how many ${value} since ${year}` : `not ${value}`),
    gappy && `no ${spoken(gappy)}`,
  ]
  return examples.filter((example) => typeof example === 'string')
}

/** The same from one page of rows, which costs no query. */
export function examplesFromPage({ fields, cells }: Display): string[] {
  return exampleQuestions(
    fields.map((field, at) => {
      const texts = cells
        .slice(0, 50)
        .map((row) => row[at]!.text)
        .filter(Boolean)
      const values = unique(texts).map((value) => ({ value, count: texts.filter((text) => text === value).length }))
      return { ...field, values: values.sort((a, b) => b.count - a.count) }
    }),
  )
}
