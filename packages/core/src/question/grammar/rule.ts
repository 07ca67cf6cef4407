import type { MessageKey } from '../../model/messages.js'
import type { Ranked } from '../table/likely-fields.js'
import type { Evidence } from '../table/look-up.js'
import type { Kind, Term } from '../terms/term.js'
import type { Piece } from '../tokens.js'
import type { Condition, Meanings, Quantity, Type } from './meanings.js'

/** Something that the person must be told if a tree is taken. Without a `key`, it says what the words were read as. */
export interface Doubt {
  key?: MessageKey
  values?: unknown[]
  /** Other words for what was read. */
  as?: string
  /** The place of the rule's part that it is about, if not about all of them. */
  part?: number
}

/** What a rule may say beside its meaning. */
export interface Remarks {
  /** Evidence for or against. The fitted weights decide how much each kind counts. */
  because?: Record<string, number | boolean | undefined>
  doubt?: Doubt
  /** A condition that stands inside the words, as in "average dairy price". */
  also?: Condition
  /** A finer class than the type, by which a clause is weighed beside the others. */
  tag?: string
}

export type Made<T extends Type> = Meanings[T] & Remarks
type Nothing = undefined | false | null | 0 | ''

/** Where a rule is tried. */
export interface Place {
  table: Evidence
  pieces: readonly Piece[]
  from: number
  to: number
  /** The term of some kinds that starts at a piece. */
  termAt(at: number, ...kinds: Kind[]): Term | undefined
  /** The term of some kinds that ends before a piece. */
  termBefore(at: number, ...kinds: Kind[]): Term | undefined
}

type Slot = Type | readonly Type[]
type Parts<P extends readonly Slot[]> = {
  [At in keyof P]: Meanings[P[At] extends readonly Type[] ? P[At][number] : P[At] & Type]
}

export interface Rule {
  /** Some words that it reads. They are also its name among the weights. */
  example: string
  pattern: (readonly Type[])[]
  type: Type
  make(parts: unknown[], at: Place): (Remarks | Nothing)[] | Remarks | Nothing
}

/** Gives a way to write rules that make one type. Small words such as `is` and `of` may stand between a rule's parts. */
export const making =
  <T extends Type>(type: T) =>
  <const P extends readonly Slot[]>(
    example: string,
    pattern: P,
    make: (parts: Parts<P>, at: Place) => (Made<T> | Nothing)[] | Made<T> | Nothing,
  ): Rule => ({
    example,
    type,
    pattern: pattern.map((slot) => [slot].flat() as Type[]),
    make: make as unknown as Rule['make'],
  })

/** Some words, and what they were read as. A leaf is a term. */
export interface Tree<T extends Type = Type> extends Remarks {
  type: T
  from: number
  to: number
  meaning: Meanings[T]
  score: number
  rule?: Rule
  parts: Tree[]
  /** The words between its parts. */
  passed: Tree[]
  /** The same for trees that mean the same. */
  id?: string
  /** Itself and all the trees inside it, once they have been asked for. */
  all?: Tree[]
}

export const termOf = (tree: Tree) => (tree.rule ? undefined : (tree.meaning as Term))
export const fieldOf = ({ meaning }: Tree) => (meaning as { field?: Quantity }).field
export const treesIn = (tree: Tree): Tree[] => (tree.all ??= [tree].concat(...tree.parts.map(treesIn), tree.passed))

const MOST_GUESSES = 4

/** Whether no word named a tree's field. */
export const isGuess = (made?: Remarks) => made?.because?.second !== undefined

/** Tries the likeliest few fields, where no word names one. */
export function guess<R extends object>(
  options: Ranked[],
  make: (field: Quantity) => (R & Remarks) | Nothing,
): (R & Remarks)[] {
  const made: (R & Remarks)[] = []
  const tried = new Set<Quantity>()
  for (const { field, score } of options.toSorted((a, b) => b.score - a.score)) {
    if (made.length === MOST_GUESSES || tried.size === MOST_GUESSES * 4) break
    const one = !tried.has(field) && make(field)
    tried.add(field)
    if (one) made.push({ ...one, because: { ...one.because, likely: score - 1, second: made.length > 0 } })
  }
  return made
}

/** Marks a reading that the words allow, but seldom have. */
export const UNUSUAL = { because: { unusual: true } }
