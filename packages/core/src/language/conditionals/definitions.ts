import type { ConditionalConfig } from '../../model/options.js'
import type { FieldType } from '../../model/records.js'
import { mapValues, own } from '../../support/collections.js'
import { isBlank } from '../../values/cells.js'
import { compare, contains, endsWith, is, isAmong, isBetween, matches, not, startsWith, type Test } from './tests.js'

/** All that the language knows about one built-in conditional. */
interface Definition extends Partial<ConditionalConfig> {
  display: string
  /** Separated by commas. The first is the one that suggestions offer. */
  words: string
  /**
   * What `format` writes, where the first word would not do. After `is`, a value in the data wins over the words:
   * `is empty` finds the text "empty" where a row has it.
   */
  canonicalWord?: string
}

interface Positive extends Definition {
  conditional: Test
  /** What it asks about a value, which decides how its input is read and what is suggested for it. */
  asks: Asking
}

export type Asking = 'equality' | 'membership' | 'order' | 'containment' | 'affix' | 'pattern' | 'blankness'

const ORDERED: FieldType[] = ['number', 'date', 'string']
const TEXTUAL: FieldType[] = ['string', 'array', 'number', 'date']

const ordering = (accepts: (order: number) => boolean): Omit<Positive, 'display' | 'words'> => ({
  asks: 'order',
  types: ORDERED,
  conditional: (value, input, context) => accepts(compare(value, input, context)),
})

/** In the order in which they are offered. A negative takes its test, types and arity from what it `negates`. */
export const CONDITIONALS = {
  eq: {
    display: '=',
    words: 'is, eq, equal, equals, equal to, =, ==, ===, :',
    canonicalWord: '=',
    asks: 'equality',
    conditional: is,
  },
  neq: {
    display: '≠',
    words: "is not, neq, isn't, isnt, not equal, not equal to, does not equal, doesn't equal, !=, !==, ≠, <>",
    canonicalWord: '!=',
    negates: 'eq',
  },
  lt: {
    display: '<',
    words: '<, lt, less than, fewer than, lower than, smaller than, earlier than, under, below, before',
    ...ordering((order) => order < 0),
  },
  gt: {
    display: '>',
    words:
      '>, gt, greater than, more than, higher than, larger than, bigger than, later than, over, above, exceeds, after',
    ...ordering((order) => order > 0),
  },
  lte: {
    display: '≤',
    words: '<=, lte, less than or equal to, less than or equal, at most, no more than, on or before, =<, ≤',
    ...ordering((order) => order <= 0),
  },
  gte: {
    display: '≥',
    words:
      '>=, gte, greater than or equal to, greater than or equal, at least, no less than, on or after, since, =>, ≥',
    ...ordering((order) => order >= 0),
  },
  between: { display: 'between', words: 'between', asks: 'order', types: ORDERED, arity: 2, conditional: isBetween },
  ss: {
    display: '⊂',
    words: 'contains, contain, includes, include, has, substring, member of, ⊂',
    asks: 'containment',
    types: TEXTUAL,
    conditional: contains,
  },
  nss: {
    display: '⟈',
    words:
      "does not contain, doesn't contain, not contains, does not include, does not have, doesn't have, excludes, ⟈",
    negates: 'ss',
  },
  startsWith: {
    display: 'starts with',
    words: 'starts with, start with, begins with',
    asks: 'affix',
    types: TEXTUAL,
    conditional: startsWith,
  },
  endsWith: {
    display: 'ends with',
    words: 'ends with, end with',
    asks: 'affix',
    types: TEXTUAL,
    conditional: endsWith,
  },
  matches: { display: 'matches', words: 'matches, match', asks: 'pattern', types: TEXTUAL, conditional: matches },
  in: { display: 'in', words: 'in, one of, any of', asks: 'membership', arity: Infinity, conditional: isAmong },
  notIn: { display: 'not in', words: 'not in, none of', negates: 'in' },
  empty: {
    display: 'is empty',
    words: 'is empty, is blank, is null, is missing, has no value',
    canonicalWord: 'has no value',
    asks: 'blankness',
    arity: 0,
    conditional: (value: unknown) => isBlank(value),
    matchesBlank: true,
  },
  notEmpty: {
    display: 'is not empty',
    words: "is not empty, isn't empty, is not blank, is not null, is not missing, has a value",
    canonicalWord: 'has a value',
    negates: 'empty',
  },
} satisfies Record<string, Positive | (Definition & { negates: string })>

type ConditionalId = keyof typeof CONDITIONALS

/** The ids for which a back end needs a case. It runs a negative by denying one of these. */
export type PositiveId = {
  [Id in ConditionalId]: (typeof CONDITIONALS)[Id] extends { asks: Asking } ? Id : never
}[ConditionalId]

export const definitionOf = (id: string) => own<Definition & Partial<Positive>>(CONDITIONALS, id)

/** What a negative takes from the conditional that it denies. */
export function denialOf({ conditional, types, arity, matchesBlank }: Omit<ConditionalConfig, 'display'>) {
  return {
    conditional: not(conditional),
    ...(types && { types }),
    ...(arity !== undefined && { arity }),
    ...(!matchesBlank && { matchesBlank: true }),
  }
}

function configOf(id: string): ConditionalConfig {
  const { display, negates, conditional, types, arity, matchesBlank } = definitionOf(id)!
  if (negates) return { display, negates, ...denialOf(configOf(negates)) }
  const parts = Object.entries({ types, arity, matchesBlank }).filter(([, part]) => part !== undefined)
  return { display, conditional: conditional!, ...Object.fromEntries(parts) }
}

export const defaultCNFConditionalConfig = /* @__PURE__ */ mapValues(CONDITIONALS, (_, id) => configOf(id))
