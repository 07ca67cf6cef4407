import type { Field } from '../../model/records.js'
import { memoize } from '../../support/collections.js'
import type { Numbering } from '../../values/numbered-moments.js'
import { BIRTH_DATES, IDENTIFIERS, NAMED } from '../english/measures.js'
import type { Unit } from '../english/units.js'
import { singular, wordsIn } from '../english/word-forms.js'
import type { Survey } from './survey.js'

/** What a field is for, as far as its name and its values show. */
export type Role = 'measure' | 'id' | 'year' | 'date' | 'flag' | 'text' | 'other'

export interface FieldFacts extends Omit<Field, 'unit'>, Omit<Survey, 'values'> {
  role: Role
  /** Its name, its title and the app's other words for it. */
  names: NameWord[][]
  /** The `singular` keys of all those words. */
  words: Set<string>
  unit?: Unit
  /** 1e9 for `Sales_billion`. */
  scale: number
  /** Set on a field of numbers that holds dates. Its `min` and `max` are then moments. */
  numbering?: Numbering
  /** Whether such a field also has 0 or -1, for no date. */
  hasNever?: boolean
  /** How a flag spells yes and no. */
  flag?: { yes: unknown; no: unknown }
  /** Set where it has too many values, or too long ones, to list. They are then looked up for each question. */
  isLarge: boolean
  /** Whether most of its values are those of one row or two. */
  isVaried: boolean
  /** Whether its values are made of ordinary words, as titles are and names are not. */
  hasPhrases: boolean
}

export const keysIn = memoize((list: string) => wordsIn(list).map(singular), Infinity)
export const hasWord = ({ words }: FieldFacts, list: string) => keysIn(list).some((key) => words.has(key))
export const namesIdentifier = (field: FieldFacts) => hasWord(field, IDENTIFIERS)
export const namesBirth = (field: FieldFacts) => hasWord(field, BIRTH_DATES)
export const namesFuture = (field: FieldFacts) => hasWord(field, NAMED.future)
export const isTime = ({ role }: FieldFacts) => role === 'date' || role === 'year'

/** One word of a field's name. Its weight says how much it tells about which field is meant. */
export interface NameWord {
  key: string
  weight: number
}
