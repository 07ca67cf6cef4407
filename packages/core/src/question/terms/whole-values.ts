import { unique } from '../../support/collections.js'
import { fold } from '../../values/fold.js'
import { isEnglish, isFunctionWord, isGrammar, otherNames, phrases } from '../english/lexicon.js'
import { isCommonWord } from '../english/spelling.js'
import { NAMED } from '../english/measures.js'
import { isGenderCode, isShortName, isValueGlue } from '../english/word-classes.js'
import { abbreviates, sharesRoot, singular } from '../english/word-forms.js'
import type { TableFacts } from '../table/facts.js'
import { hasWord, type FieldFacts } from '../table/field-facts.js'
import { valuesOf, type Evidence } from '../table/look-up.js'
import type { IndexedValue } from '../table/value-index.js'
import { isWordLike, textOf, wordsOfValue, type Piece } from '../tokens.js'
import { keysOf, type AddTerm } from './term.js'

export const LONGEST_VALUE = 14

/** Whether a field sorts rows into a few kinds, so that a bare word is likely to be one of its values. */
export const isCategory = ({ distinct, blanks, isUnique }: FieldFacts, size: number) =>
  !isUnique && distinct <= Math.max(8, (size - blanks) / 3)

const withoutGlue = (words: string[]) => words.filter((word) => !isValueGlue(word)).join(' ')

/** `IN` is a state and `in` is not, unless it is typed as the data has it. */
export function discounted(
  pieces: readonly Piece[],
  gain: number,
  from: number,
  to: number,
  { value, count }: IndexedValue,
): number {
  const typed = pieces.slice(from, to).filter(isWordLike)
  const isAsStored =
    /\p{Lu}/u.test(value) &&
    value.includes(textOf(pieces, from, to)) &&
    (from > 0 || (value === value.toUpperCase() && (value.length > 1 || pieces.length < 4)))
  if (!typed.every(({ key }) => isGrammar(key))) return gain + (isAsStored && /\p{Lu}/u.test(typed[0]!.text) ? 0.08 : 0)
  const isAllThereIs =
    to - from === pieces.length &&
    fold(value) === keysOf(pieces, from, to) &&
    typed.every(({ key }) => isFunctionWord(key))
  if (isAllThereIs) return gain + 0.3
  const isAdjective =
    typed.length === 1 &&
    phrases
      .get(typed[0]!.key)
      ?.some(({ kind }) => ['much', 'sign', 'first', 'period', 'blank', 'present'].includes(kind))
  const isNoun =
    typed.length === 1 &&
    from > 0 &&
    typed[0]!.key.length > 4 &&
    isFunctionWord(typed[0]!.key) &&
    fold(value) === typed[0]!.key &&
    count > 1
  const isPhrase = typed.length > 1 && count > 1 && wordsOfValue(value).length === typed.length
  return isAdjective || isNoun || isPhrase || (isAsStored && /\p{Lu}/u.test(typed[0]!.text)) ? gain + 0.03 : gain * 0.6
}

function otherNamesOf(phrase: string, { countries }: TableFacts): string[] {
  const names = [phrase, ...otherNames(phrase)]
  const isNamed = (country: string) =>
    names.includes(country) || (country[0] === phrase[0] && sharesRoot(phrase, country))
  const codes =
    phrase.length > 3 && !/\d/.test(phrase) && !isGrammar(phrase)
      ? [...countries].filter(([, country]) => isNamed(country))
      : []
  return [...names.slice(1), ...codes.map(([code]) => code)]
}

/** Values that are typed with their marks, in quotes, in one word, by their initials, or by another name. */
export function findWholeValues(
  pieces: readonly Piece[],
  from: number,
  table: Evidence,
  isStrange: (word: string) => boolean,
  add: AddTerm,
): void {
  const put = (to: number, values: readonly IndexedValue[], gainOf: (value: IndexedValue) => number) => {
    for (const value of values)
      add(from, to, gainOf(value), {
        kind: 'value',
        field: value.field,
        test: { conditional: 'eq', input: value.value },
        rows: value.count,
      })
  }
  const equalTo = (text: string) => table.indexes.flatMap((index) => index.equalTo(text))
  const { key, type } = pieces[from]!
  if (type === 'quoted') return put(from + 1, equalTo(key), ({ field }) => (isCategory(field, table.size) ? 1.3 : 1.25))

  for (let to = from + 1; to <= Math.min(pieces.length, from + LONGEST_VALUE); to++) {
    const hasEdgeMark = type === 'mark' || pieces[to - 1]!.type === 'mark'
    if (hasEdgeMark && to > from + 1) put(to, equalTo(textOf(pieces, from, to)), () => (to - from) * 1.15)
    if (hasEdgeMark || to > from + 5) continue
    const words = pieces
      .slice(from, to)
      .filter(isWordLike)
      .map((piece) => piece.key)
    if (words.length > 1 && !words.some(isFunctionWord)) put(to, equalTo(words.join('')), () => (to - from) * 1.15)
    // "Did not finish" for `DNF`.
    const initials =
      words.length > 2 || (words.length === 2 && !words.some(isGrammar))
        ? words.map((word) => word[0]!.toUpperCase()).join('')
        : ''
    put(
      to,
      [initials, [...initials].join(' ')]
        .flatMap(equalTo)
        .filter(({ value, field }) => /^[A-Z ]+$/.test(value) && field.distinct <= 12),
      () => (to - from) * (words.length > 2 ? 1.05 : 0.6),
    )
    const phrase = words.join(' ')
    for (const other of otherNamesOf(phrase, table)) {
      const values = table.indexes.flatMap((index) => index.placesOf(other.split(' ')[0]!).map(([value]) => value))
      const isShort = other.length < 3 && !isShortName(other)
      // Where a field has the very word, it has no need of another.
      const hasWordItself = ({ field }: IndexedValue) =>
        to === from + 1 && table.values.placesOf(key).some(([value]) => value.field === field)
      const fits = (value: IndexedValue) =>
        !hasWordItself(value) &&
        (!isGenderCode(other) ||
          hasWord(value.field, NAMED.gender) ||
          valuesOf(table, value.field).every(({ key }) => isGenderCode(key))) &&
        withoutGlue(value.words.map((word) => word.key)) === withoutGlue(other.split(' ')) &&
        (!isShort || (value.field.distinct > 2 && value.value === other.toUpperCase()))
      put(to, unique(values).filter(fits), (value) =>
        discounted(pieces, (to - from) * 0.98 + (table.countries.has(other) ? 0.12 : -0.08), from, to, value),
      )
    }
  }
  if (/^\p{Lu}s$/u.test(pieces[from]!.text) && from > 0) put(from + 1, equalTo(key[0]!), () => 1.05)
  // The `H` of "high priority".
  const isBeside = ({ words }: FieldFacts) =>
    [-1, 1].some((step) => words.has(singular(pieces[from + step]?.key ?? '')))
  const isCode = ({ field, value }: IndexedValue) =>
    field.distinct <= 6 && !field.flag && /^[A-Z]$/.test(value) && isBeside(field)
  if (key.length > 2 && (!isGrammar(key) || phrases.get(key)?.some(({ kind }) => kind === 'much')))
    put(from + 1, equalTo(key[0]!).filter(isCode), () => 0.5)
  if (type !== 'word' || isGrammar(key) || key.length < 2) return
  for (const field of table.fields.filter((one) => one.role === 'text' && one.distinct <= 300)) {
    const values = valuesOf(table, field).filter((value) => value.key[0] === key[0] || value.key.length === 3)
    const spelt = ({ words }: IndexedValue, part: (word: string) => string) =>
      words.length > 1 && words.map((word) => part(word.key)).join('')
    put(
      from + 1,
      values.filter((value) => [key, key.replace(/s$/, '')].includes(spelt(value, (word) => word) || '')),
      () => 0.95,
    )
    // `IRL` for Ireland and the Irish.
    const names = hasWord(field, NAMED.country) ? [key, ...otherNames(key)] : []
    put(
      from + 1,
      values.filter((value) => /^[A-Z]{3}$/.test(value.value) && names.some((name) => abbreviates(value.key, name))),
      () => 0.7,
    )
    const isCutShort = ({ value, key: code }: IndexedValue) =>
      (/^[A-Z]{3,6}$/.test(value) || (/^[a-z]{3}$/.test(value) && !isCommonWord(value))) &&
      abbreviates(code, singular(key))
    if ((isStrange(key) || otherNames(key).size) && isCategory(field, table.size))
      put(from + 1, values.filter(isCutShort), () => 0.6)
    const isKind = isCategory(field, table.size)
    if (key.length < 3 ? !isKind || !isStrange(key) : !isStrange(key) && !(isKind && !isEnglish(key))) continue
    put(
      from + 1,
      values.filter((value) => spelt(value, (word) => (isValueGlue(word) ? '' : word[0]!)) === key),
      () => (isKind && key.length > 2 ? 0.8 : 0.62),
    )
  }
}
