import { conditionalsFor, functionsFor } from '../../language/choices.js'
import { definitionOf } from '../../language/conditionals/definitions.js'
import { preferredWord } from '../../language/language.js'
import { takes } from '../../language/types/field-types.js'
import type { Suggestion } from '../../model/assist.js'
import type { Words } from '../../model/language.js'
import { limits } from '../../model/limits.js'
import { fold } from '../../values/fold.js'
import type { Grammar } from '../grammar.js'
import { isQuoteMark, readQuoted, tokenize } from '../lexer.js'
import type { Expectation } from '../parse/parse-state.js'
import { parse } from '../parse/parser.js'
import { formatSubject } from '../print/format.js'
import type { Offer, Place } from './place.js'
import { suggestValues } from './suggest-values.js'

/** How many words and marks a half-typed name or value may have. Each costs a parse, so long text gets fewer. */
const fragmentTokens = (text: string) => (text.length < 500 ? 12 : 3)
const MOST_FIELDS = 50

/**
 * What can come at the caret. The parser alone knows what it expects, so each place where the last name or value
 * might have begun is put to it, and what it expects there is matched against the rest.
 */
export function suggest(text: string, at: number, grammar: Grammar): Suggestion[] {
  if (text.length > limits.assistedLength) return []
  const caret = Math.max(0, Math.min(text.length, Math.floor(at) || 0))
  const typed = text.slice(0, caret)
  const starts = tokenize(typed).map(({ start }) => start)
  const found = new Map<string, Suggestion>()

  for (const start of [...starts.slice(-fragmentTokens(text)), caret]) {
    const fragment = typed.slice(start)
    const isAgainstWord = !fragment && /[^\s(]$/.test(typed)
    const gap = isAgainstWord ? ' ' : ''
    const before = typed.slice(0, start) + gap
    const { expects, errors } = parse(before, grammar, { offersFixes: false })
    const endsInError = errors.some(({ code, end }) => code !== 'unbalanced-bracket' && end >= before.trimEnd().length)
    if (!expects || errors.some(({ code }) => code === 'unclosed-quote')) continue
    if (expects.kind === 'joiner' && (endsInError || isAgainstWord || !/[\s)"]$/.test(before))) continue
    // A word that the caret touches may not be finished: `or` may become `origin`.
    if (isAgainstWord && (expects.kind === 'clause' ? !typed.endsWith(',') : /^\S/.test(text.slice(caret)))) continue

    for (const offer of offersFor(expects, { before, fragment, grammar })) {
      if (!continues(offer, fragment)) continue
      const key = `${offer.kind} ${offer.label}`
      const insert = offer.start === undefined ? gap + offer.insert : offer.insert
      const end = fragment ? endOfFragment(text, start, caret, insert) : caret
      const space = /^[^\s),]/.test(text.slice(end)) && !insert.endsWith('(') ? ' ' : ''
      if (!found.has(key)) found.set(key, { start, ...offer, insert: insert + space, end })
    }
  }
  // After `is `, a value is likelier than `is not`.
  const isAfterthought = ({ kind, start }: Suggestion) =>
    Number(kind === 'conditional' && start < caret && /\s$/.test(typed))
  return [...found.values()].sort((a, b) => isAfterthought(a) - isAfterthought(b))
}

/** A name or value is finished once a space or a mark follows that it does not have itself. */
function continues({ kind, label, id = '' }: Offer, fragment: string): boolean {
  if (kind === 'field' && /^[^\p{L}\p{N}"']/u.test(fragment) && label[0] !== fragment[0]) return false
  const ending = /[\p{L}\p{N}]*[^\p{L}\p{N}\p{M}]+$/u.exec(fragment.slice(-40).replace(/^["']/, ''))?.[0]
  if (!ending || (kind !== 'field' && !ending.endsWith(' '))) return true
  const spaced = (name: string) => name.replace(/(?<=\p{Ll})(?=\p{Lu})|_/gu, ' ')
  return [label, id, spaced(label)].some((name) => fold(name).includes(fold(ending)))
}

/** A suggestion replaces the whole word or quotation that the caret is in. */
function endOfFragment(text: string, start: number, caret: number, insert: string): number {
  const quoted = isQuoteMark(text[start]) ? readQuoted(text, start) : undefined
  const isThere = fold(text.slice(start, start + insert.length)) === fold(insert)
  const end = Math.max(caret, quoted?.end ?? (isThere ? start + insert.length : 0))
  if (insert.endsWith(')') && /^[\p{L}\p{N} ]*\)/u.test(text.slice(end)) && text[start - 1] === '(') {
    return text.indexOf(')', end) + 1
  }
  return end + (/\s/.test(text[end - 1]!) ? 0 : /^[\p{L}\p{N}\p{M}]*/u.exec(text.slice(end))![0].length)
}

function offersFor(expects: Expectation, place: Place): Offer[] {
  const { language } = place.grammar
  switch (expects.kind) {
    case 'clause':
      return [
        ...(expects.topic && expects.joiner ? suggestValues(expects.topic, place, expects.joiner) : []),
        ...fieldOffers(place),
        ...functionOffers(place),
        ...(place.fragment ? wordOffers('logic', ['not'], language.logicWords, place) : []),
      ]
    case 'field':
      return fieldOffers(place, expects.functionId, expects.isCall ? ')' : '')
    case 'conditional':
      return [...conditionalOffers(expects, place), ...wrappingOffers(expects, place)]
    case 'value':
      return suggestValues(expects.topic, place)
    case 'joiner':
      return wordOffers('logic', ['and', 'or'], language.logicWords, place)
  }
}

/** Each id by its first word that starts like the fragment. */
function wordOffers(kind: Offer['kind'], ids: string[], words: Words, { fragment }: Place): Offer[] {
  const typed = fold(fragment).replace(/\s+/g, ' ')
  const fitting = [...words].filter(([word]) => fold(word).startsWith(typed))
  return ids.flatMap((id) => {
    const word = fitting.find(([, wordId]) => wordId === id)?.[0]
    return word === undefined ? [] : { kind, id, label: word, insert: word }
  })
}

function fieldOffers({ fragment, grammar }: Place, functionId = 'identity', closer = ''): Offer[] {
  const { language, schema, vocabulary } = grammar
  return vocabulary.fields
    .startingWith(fragment)
    .slice(0, MOST_FIELDS)
    .flatMap((field) => {
      const type = schema.typeOf(field, 'identity')
      if (!takes(language.functions.get(functionId)!, type)) return []
      const insert = formatSubject({ field }, grammar, { titles: true }) + closer
      return { kind: 'field' as const, id: field, label: vocabulary.fields.titleOf(field), insert, type }
    })
}

function functionOffers(place: Place): Offer[] {
  const { language, schema } = place.grammar
  const ids = [...language.functions.keys()].filter((id) => id !== 'identity')
  const suitsSomeField = ({ id }: Offer) =>
    schema.fields.some(({ name }) => takes(language.functions.get(id!)!, schema.typeOf(name, 'identity')))
  return wordOffers('function', ids, language.functionWords, place).filter(suitsSomeField)
}

type AfterField = Extract<Expectation, { kind: 'conditional' }>

function conditionalOffers({ field, functionId }: AfterField, place: Place): Offer[] {
  const { language, schema } = place.grammar
  const ids = conditionalsFor(language, schema.typeOf(field, functionId), schema.notationOf(field, functionId)?.kind)
  return wordOffers('conditional', ids, language.conditionalWords, place).map((offer) => {
    // `is empty` would find the text "empty" where a row has that.
    const other = definitionOf(offer.id!)?.canonicalWord
    const isShadowed = other && offer.label.endsWith(' empty') && schema.valuesOf(field)?.has('empty')
    return isShadowed ? { ...offer, insert: other } : offer
  })
}

/** The functions that fit a field that is already typed. Each goes in front of it. */
function wrappingOffers({ field, functionId, subjectStart }: AfterField, { fragment, grammar }: Place): Offer[] {
  if (fragment || functionId !== 'identity') return []
  return functionsFor(grammar.language, grammar.schema.typeOf(field, functionId)).map((id) => ({
    kind: 'function',
    id,
    label: preferredWord(grammar.language.functionWords, id),
    insert: formatSubject({ field, function: id }, grammar, { titles: true }),
    start: subjectStart,
  }))
}
