import { aggregatesFor } from '../../language/aggregates.js'
import { isListType } from '../../language/types/field-types.js'
import type { CountedValue } from '../../model/assist.js'
import type { Language } from '../../model/language.js'
import { limits } from '../../model/limits.js'
import type { QuestionData } from '../../model/question.js'
import type { Field } from '../../model/records.js'
import type { SummaryValue } from '../../model/summary.js'
import { own, unique } from '../../support/collections.js'
import { finishInTurns } from '../../support/work.js'
import { IDENTIFIERS } from '../english/measures.js'
import { SCALES, type Unit } from '../english/units.js'
import { isPlural, singular, wordsIn } from '../english/word-forms.js'
import { spellingsOf, splitName, unitOfName, weighWords, type NameWord } from './field-words.js'
import { ValueIndex } from './value-index.js'

/** What a field is for, as far as its name and its values show. */
export type Role = 'measure' | 'id' | 'year' | 'date' | 'flag' | 'text' | 'other'

export interface FieldFacts extends Field {
  role: Role
  /** Its name, its title and the app's other words for it. */
  names: NameWord[][]
  /** The `singular` keys of all those words. */
  words: Set<string>
  blanks: number
  distinct: number
  /** Whether no two rows share a value. */
  isUnique: boolean
  /** For dates, in milliseconds. NaN where there are no numbers. */
  min: number
  max: number
  unit?: Unit
  /** 1e9 for `Sales_billion`. */
  scale: number
  /** How a flag spells yes and no. */
  flag?: { yes: unknown; no: unknown }
  /** Set where it has too many values, or too long ones, to list. They are then looked up for each question. */
  isLarge: boolean
}

export interface TableFacts {
  fields: FieldFacts[]
  size: number
  /** What one row is called, word by word. */
  recordWords: string[]
  language: Language
  values: ValueIndex
}

const MOST_LISTED_VALUES = 5000
const LONGEST_LISTED_VALUE = 80

export const hasWord = ({ words }: FieldFacts, list: string) => wordsIn(list).some((word) => words.has(singular(word)))
export const isTime = ({ role }: FieldFacts) => role === 'date' || role === 'year'

/** Without `recordName`, a first field such as `order_id` tells what a row is. */
function recordWordsOf({ recordName }: Language, [first]: readonly Field[]): string[] {
  if (recordName) return splitName(recordName)
  const words = splitName(first?.name ?? '')
  return /^(id|name|number|no)$/.test(words.at(-1) ?? '') ? words.slice(0, -1) : []
}

async function statisticsOf(data: QuestionData, fields: readonly Field[]) {
  const asked = fields.flatMap(({ name: field, type }) =>
    (['count', 'distinct', 'min', 'max'] as const)
      .filter((name) => aggregatesFor(type).includes(name) && (type === 'number' || type === 'date' || name.length > 3))
      .map((name) => ({ function: name, field })),
  )
  const found = new Map<string, SummaryValue | undefined>()
  let size = 0
  for (let from = 0; from < asked.length; from += limits.aggregates) {
    const batch = asked.slice(from, from + limits.aggregates)
    const { total, totals } = await data.totals(batch)
    size = total
    batch.forEach((aggregate, at) => found.set(`${aggregate.function} ${aggregate.field}`, totals?.[at]))
  }
  const numberOf = (name: string, field: string) => {
    const value = found.get(`${name} ${field}`)
    return typeof value === 'string'
      ? Date.parse(value.length > 10 && !/Z$/.test(value) ? `${value}Z` : value)
      : Number(value ?? NaN)
  }
  return { size, numberOf }
}

function flagOf(field: FieldFacts, values: CountedValue[]): FieldFacts['flag'] {
  if (field.type === 'boolean') return { yes: true, no: false }
  if (field.type === 'number')
    return field.min === 0 && field.max === 1 && field.distinct === 2 ? { yes: 1, no: 0 } : undefined
  const [yes, no] = [/^(y|yes|t|true)$/i, /^(n|no|f|false)$/i].map(
    (form) => values.find(({ value }) => form.test(value))?.value,
  )
  return yes && no && values.length === 2 ? { yes, no } : undefined
}

function roleOf(field: FieldFacts): Role {
  const { type, min, max } = field
  if (field.flag) return 'flag'
  if (type === 'date') return 'date'
  if (type !== 'number') return type.endsWith('string') ? 'text' : 'other'
  const words = field.names[0]!.map(({ key }) => key)
  const isNumbered = /^(no|num|number|nr)$/.test(words.at(-1)!) && !isPlural(words.at(-2) ?? '')
  if (wordsIn(IDENTIFIERS).includes(words.at(-1)!) || isNumbered) return 'id'
  const areWhole = Number.isInteger(min) && Number.isInteger(max)
  const isNamedYear = hasWord(field, 'year yr season vintage date founded built born') && min >= 0 && max >= 1000
  return areWhole && max <= 2100 && (isNamedYear || (min >= 1800 && max >= 1900 && max <= 2040)) ? 'year' : 'measure'
}

async function listValues(data: QuestionData, field: FieldFacts): Promise<CountedValue[] | undefined> {
  if (field.distinct > MOST_LISTED_VALUES) return
  const sample = await data.commonValues(field.name, '', 200)
  if (sample.length < 200) return sample
  const isProse = sample.reduce((length, { value }) => length + value.length, 0) > LONGEST_LISTED_VALUE * sample.length
  return isProse ? undefined : data.commonValues(field.name, '', MOST_LISTED_VALUES)
}

/** Learns what each field is for, and lists the values of the text fields. */
export async function learnTable(data: QuestionData): Promise<TableFacts> {
  const { language } = data
  const declared = await data.fields()
  const recordWords = recordWordsOf(language, declared)
  const { size, numberOf } = await statisticsOf(data, declared)
  const fields = declared.map(({ name, title, type }): FieldFacts => {
    const aliases = [...language.fieldWords].flatMap(([word, field]) => (field === name ? word : []))
    const spellings = unique([name, title, ...aliases]).flatMap(spellingsOf)
    const [filled, distinct] = [numberOf('count', name), numberOf('distinct', name) || 0]
    const scaleWord = spellings
      .flatMap((words) => words.slice(1))
      .find((word) => own(SCALES, word) && !/^(m|mm|b)$/.test(word))
    return {
      ...{ name, title, type, distinct, role: 'other', isLarge: false },
      names: (spellings.length ? spellings : [[name]]).map((words) => weighWords(words, recordWords)),
      words: new Set(spellings.flat().map(singular)),
      blanks: size - filled,
      isUnique: distinct === filled && !isListType(type),
      min: numberOf('min', name),
      max: numberOf('max', name),
      unit: type === 'number' ? spellings.map(unitOfName).find(Boolean) : undefined,
      scale: scaleWord ? SCALES[scaleWord]! : 1,
    }
  })
  const lists = await Promise.all(fields.map((field) => (field.type.endsWith('string') ? listValues(data, field) : [])))
  const values = new ValueIndex()
  for (const [at, field] of fields.entries()) {
    const listed = lists[at]
    field.isLarge = !listed
    field.flag = flagOf(field, listed ?? [])
    field.role = roleOf(field)
    await finishInTurns(values.add(field, listed ?? []))
  }
  return { fields, size, recordWords, language, values }
}
