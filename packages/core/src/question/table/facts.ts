import type { CountedValue } from '../../model/assist.js'
import type { Language } from '../../model/language.js'
import type { QuestionData } from '../../model/question.js'
import type { Field, FieldKind } from '../../model/records.js'
import { own, unique } from '../../support/collections.js'
import { finishInTurns, type Work } from '../../support/work.js'
import { fold } from '../../values/fold.js'
import { IDENTIFIERS, NAMED, NUMBERED } from '../english/measures.js'
import { unitsNamed, type Dimension, type Unit } from '../english/units.js'
import { isIdWord, isNo, isNumberWord, isPhrase, isYes } from '../english/word-classes.js'
import { isPlural, singular, wordsIn } from '../english/word-forms.js'
import { hasWord, type FieldFacts, type Role } from './field-facts.js'
import { scaleOfName, spellingsOf, splitName, unitOfName, weighWords } from '../english/field-names.js'
import { asDates } from './numbered-dates.js'
import { surveyFields, type Survey } from './survey.js'
import { ValueIndex } from './value-index.js'

export interface TableFacts {
  fields: FieldFacts[]
  size: number
  /** What one row is called, word by word. */
  recordWords: string[]
  language: Language
  values: ValueIndex
  /** `code → name` for the values that may be countries' codes. */
  countries: Map<string, string>
}

/** Without `recordName`, a first field such as `order_id` tells what a row is. */
function recordWordsOf({ recordName }: Language, [first]: readonly Field[]): string[] {
  if (recordName) return splitName(recordName)
  const words = splitName(first?.name ?? '')
  return isIdWord(words.at(-1)) ? words.slice(0, -1) : []
}

function flagOf(field: FieldFacts, values: CountedValue[]): FieldFacts['flag'] {
  if (field.type === 'boolean') return { yes: true, no: false }
  if (field.type === 'number')
    return field.min === 0 && field.max === 1 && field.distinct === 2 ? { yes: 1, no: 0 } : undefined
  const [yes, no] = [isYes, isNo].map((isForm) => values.find(({ value }) => isForm(value.toLowerCase()))?.value)
  const rowsOf = (some: CountedValue[]) => some.reduce((rows, { count }) => rows + count, 0)
  const others = values.filter(({ value }) => value !== yes && value !== no)
  // A few strays don't spoil a column of Y and N, but `N`, `S`, `T` and `W` are something else.
  const isMostly = others.length < 4 && rowsOf(others) < rowsOf(values) * (yes && yes.length > 1 ? 0.6 : 0.35)
  return yes && no && isMostly ? { yes, no } : undefined
}

function roleOf(field: FieldFacts, recordWords: string[], isFirst: boolean): Role {
  const { type, min, max } = field
  if (field.flag) return 'flag'
  if (type === 'date') return 'date'
  if (type !== 'number') return type.endsWith('string') ? 'text' : 'other'
  if (field.kind) return 'measure'
  const words = field.names[0]!.map(({ key }) => key)
  const isNumbered = isNumberWord(words.at(-1)) && !isPlural(words.at(-2) ?? '')
  if (wordsIn(IDENTIFIERS).includes(words.at(-1)!) || isNumbered) return 'id'
  const areWhole = Number.isInteger(min) && Number.isInteger(max)
  if (areWhole && words.length === 1 && [...wordsIn(NUMBERED), recordWords.at(-1)].includes(words[0])) return 'id'
  const isNamedYear = hasWord(field, NAMED.year) && min >= 0 && max >= 1000
  if (areWhole && max <= 2100 && (isNamedYear || (min >= 1600 && max >= 1900 && max <= 2040))) return 'year'
  // Tables open with their key, whatever it is called.
  return areWhole && isFirst && field.isUnique && field.distinct > 30 && !hasWord(field, NAMED.rank) ? 'id' : 'measure'
}

/** Only a field whose codes are nearly all countries' is about countries: `CA` and `DE` are also states. */
function countriesIn(lists: CountedValue[][]): Map<string, string> {
  const codeLists = lists.map((list) => list.map(({ value }) => value).filter((value) => /^[A-Z]{2}$/.test(value)))
  if (!codeLists.some((codes) => codes.length)) return new Map()
  const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' })
  const areCountries = (codes: string[]) => codes.filter((code) => names.of(code)).length >= codes.length * 0.75
  return new Map(
    codeLists
      .filter(areCountries)
      .flat()
      .map((code) => [fold(code), fold(names.of(code) ?? code)]),
  )
}

const DIMENSIONS: Partial<Record<FieldKind, Dimension>> = {
  bytes: 'data',
  duration: 'time',
  money: 'money',
}

/** The unit that a field's own cells name. A clock counts in seconds. */
function unitOfValues({ kind, unit }: Pick<Field, 'kind' | 'unit'>): Unit | undefined {
  const units = kind === 'time' ? [] : unitsNamed(unit?.includes(':') ? 's' : fold(unit ?? ''))
  return units.find(({ dimension }) => !kind || dimension === (DIMENSIONS[kind] ?? dimension))
}

function describeField(
  { name, title, type, kind, unit, labels }: Field,
  survey: Survey,
  size: number,
  language: Language,
  recordWords: string[],
): FieldFacts {
  const aliases = [...language.fieldWords].flatMap(([word, field]) => (field === name ? word : []))
  const spellings = unique([name, title, ...aliases]).flatMap(spellingsOf)
  const { values, ...counts } = survey
  const field: FieldFacts = {
    ...{ name, title, type, kind, labels, ...counts, role: 'other', isLarge: !values },
    isVaried: survey.distinct > (size - survey.blanks) / 2,
    hasPhrases: !!values && values.filter(({ value }) => isPhrase(value)).length > Math.max(3, values.length / 10),
    names: (spellings.length ? spellings : [[name]]).map((words) => weighWords(words, recordWords)),
    words: new Set(spellings.flat().map(singular)),
    unit: unitOfValues({ kind, unit }) ?? (type === 'number' ? spellings.map(unitOfName).find(Boolean) : undefined),
    scale: spellings.map(scaleOfName).find(Boolean) ?? 1,
  }
  return { ...field, flag: flagOf(field, values ?? []) }
}

export interface DataToLearn extends QuestionData {
  /**
   * Stands in for `version` where the table is learnt before anyone asks. That is slow and may be stopped, so a question
   * must not wait for it, and gets the facts only once they are whole.
   */
  ahead?: { version: object; run(work: () => Work<void>): Promise<void> }
}

const finished = new WeakMap<object, TableFacts>()

/** Learns what each field is for, and indexes the values of the text fields. */
export async function learnTable(data: DataToLearn): Promise<TableFacts> {
  const version = data.ahead?.version ?? data.version
  if (!version) return learnAfresh(data)
  if (!finished.has(version)) finished.set(version, await learnAfresh(data))
  return finished.get(version)!
}

async function learnAfresh(data: DataToLearn): Promise<TableFacts> {
  const { language } = data
  const declared = await data.fields()
  const recordWords = recordWordsOf(language, declared)
  const { size, surveys } = await surveyFields(data, declared)
  const fields = declared.map((field, at) => describeField(field, surveys[at]!, size, language, recordWords))
  for (const [at, field] of fields.entries())
    Object.assign(field, asDates(field) ?? { role: roleOf(field, recordWords, at === 0) })
  // Under a profile, the values need not be in the unit that the name gives.
  for (const field of fields)
    if (own(data.profiles, field.name) != null)
      Object.assign(field, {
        unit: unitOfValues(declared.find(({ name }) => name === field.name)!),
        scale: 1,
        labels: {},
      })
  const lists = surveys.map(({ values = [] }) => values)
  const values = new ValueIndex()
  function* indexAll(): Work<void> {
    for (const [at, field] of fields.entries()) yield* values.add(field, lists[at]!)
  }
  await (data.ahead ? data.ahead.run(indexAll) : finishInTurns(indexAll()))
  return { fields, size, recordWords, language, values, countries: countriesIn(lists) }
}
