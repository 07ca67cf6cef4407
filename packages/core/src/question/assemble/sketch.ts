import type { Expression } from '../../model/expression.js'
import type { MessageKey } from '../../model/messages.js'
import type { Query } from '../../model/query.js'
import type { QuestionOptions, QuestionPart } from '../../model/question.js'
import type { Aggregate, Period } from '../../model/summary.js'
import { own } from '../../support/collections.js'
import { isPlural } from '../english/word-forms.js'
import type { FieldFacts } from '../table/field-facts.js'
import type { Evidence } from '../table/look-up.js'
import type { Kind, Term } from '../terms/term.js'
import { textOf, type Piece } from '../tokens.js'

export interface Condition {
  /** The places of its first and last terms, and of the one that holds its value. */
  from: number
  to: number
  at: number
  field?: FieldFacts
  expression: Expression
  isDenied?: boolean
  /** Set where the denial is that of the condition before it. */
  sharesDenial?: boolean
}

/** An aggregate, with the facts of its field. */
export interface Summed {
  function: Aggregate['function']
  field?: FieldFacts
}

/** An order that the words ask for: by a field, or of groups by an aggregate. */
export interface Order {
  at: number
  field?: FieldFacts
  summed?: Summed
  isAscending: boolean
  /** Set for a superlative or a top N, which picks rows where a sort only arranges them. */
  picks?: boolean
  /** Set where just one is wanted, as in "the cheapest". */
  wantsOne?: boolean
  /** Set for "the most" and "top", which over a repeated field speak of each of its values' sum. */
  addsUp?: boolean
}

export interface Ranked {
  field: FieldFacts
  score: number
}

/** A field that no word named, with the others that it could have been. */
interface Guess {
  at: number
  ranked: Ranked[]
  isClose: boolean
}

/** `taken` is any term that is already part of something, and `end` lies beyond the first and the last. */
type Seen = Kind | 'taken' | 'end'

const CLOSE = 0.035

/** A reading under construction. Each pass takes the terms that it understands, and rewards or faults the whole. */
export class Sketch {
  readonly terms: Term[]
  score: number
  readonly roles = new Map<number, { role: QuestionPart['role']; field?: FieldFacts }>()
  readonly conditions: Condition[] = []
  readonly aggregates: (Summed & { at: number; to: number })[] = []
  readonly keys: { field: FieldFacts; by?: Period; at: number }[] = []
  readonly having: {
    summed: Summed
    conditional: string
    input: unknown
    from: number
    to: number
    terms: number[]
  }[] = []
  readonly orders: Order[] = []
  limit?: number
  readonly guesses: Guess[] = []
  readonly doubts: { key: MessageKey; values: unknown[]; from: number; to: number }[] = []
  query: Query = {}
  /** Whether it is a few keywords, as typed into a search box, and no sentence. */
  readonly isTerse: boolean

  constructor(
    readonly cover: Term[],
    readonly pieces: readonly Piece[],
    readonly table: Evidence,
    private readonly choices: QuestionOptions['choices'],
  ) {
    this.terms = cover.filter(({ kind }) => kind !== 'filler')
    this.isTerse = !cover.some(
      ({ kind, words }) =>
        kind === 'ask' || /^(the|of|is|are|was|were|do|does|did|how many|how much|number of|all|have|has)$/.test(words),
    )
    this.score = cover.reduce((sum, { gain }) => sum + gain, 0)
  }

  kindAt(at: number): Seen {
    return this.roles.has(at) ? 'taken' : (this.terms[at]?.kind ?? 'end')
  }

  is(at: number, ...kinds: Seen[]): boolean {
    return kinds.includes(this.kindAt(at))
  }

  says(at: number, ...words: string[]): boolean {
    return !this.roles.has(at) && words.includes(this.terms[at]?.words ?? '')
  }

  /** The next place after `at` that holds none of `passed`. */
  after(at: number, ...passed: Seen[]): number {
    do at++
    while (at < this.terms.length && this.is(at, ...passed))
    return at
  }

  before(at: number, ...passed: Seen[]): number {
    do at--
    while (at >= 0 && this.is(at, ...passed))
    return at
  }

  /** The places of the free terms of some kinds. One that is taken on the way is left out. */
  *each(...kinds: Kind[]): Generator<number> {
    for (let at = 0; at < this.terms.length; at++) if (this.is(at, ...kinds)) yield at
  }

  /** The field that a free term names. */
  fieldAt(at: number): FieldFacts | undefined {
    return this.is(at, 'field') ? this.terms[at]!.field : undefined
  }

  /** The word just before a term, even if it is filler. */
  wordBefore(at: number): string {
    return this.pieces[(this.terms[at]?.from ?? 0) - 1]?.key ?? ''
  }

  /** Whether no word, not even filler, parts a term from the next. */
  touchesNext(at: number): boolean {
    const [term, next] = [this.terms[at], this.terms[at + 1]]
    return !!term && !!next && this.pieces.slice(term.to, next.from).every(({ type }) => type === 'mark')
  }

  /** Whether counting the noun at `at` means counting a field's different values. A word that only resembles one means rows. */
  countsValuesAt(at: number): boolean {
    const field = this.fieldAt(at)
    return (
      !!field &&
      !field.isUnique &&
      (this.is(at - 1, 'distinct') || (field.role === 'text' && this.terms[at]!.gain > 0.95))
    )
  }

  isPluralAt(at: number): boolean {
    return (this.terms[at]?.words ?? '').split(' of ')[0]!.split(' ').slice(-1).some(isPlural)
  }

  take(role: QuestionPart['role'], field: FieldFacts | undefined, ...places: number[]): void {
    for (const at of places) if (this.terms[at] && !this.roles.has(at)) this.roles.set(at, { role, field })
  }

  addCondition(expression: Expression, field: FieldFacts | undefined, at: number, ...others: number[]): void {
    this.take('condition', field, at, ...others)
    this.conditions.push({ expression, field, at, from: Math.min(at, ...others), to: Math.max(at, ...others) })
  }

  /** Takes the likeliest of some fields for the term at `at`, or the one that the person chose for its words. */
  guess<Option extends Ranked>(at: number, options: Option[]): Option | undefined {
    const ranked = options
      .toSorted((a, b) => b.score - a.score)
      .filter((option, place, all) => all.findIndex(({ field }) => field === option.field) === place)
    const chosen = ranked.find(({ field }) => `field:${field.name}` === own(this.choices, this.terms[at]!.words))
    const best = chosen ?? ranked[0]
    if (!best) return
    const others = ranked.filter((option) => option !== best)
    const isClose = !chosen && others.length > 0 && best.score - others[0]!.score < CLOSE
    if (others.length) this.guesses.push({ at, ranked: [best, ...others], isClose })
    return best
  }

  doubt(key: MessageKey, values: unknown[], from: number, to = from): void {
    this.doubts.push({ key, values, from, to })
  }

  /** Says that some words were read in a way that the person should check. */
  doubtReading(meaning: string, from: number, to = from): void {
    this.doubt('ambiguous_guess', [textOf(this.pieces, this.terms[from]!.from, this.terms[to]!.to), meaning], from, to)
  }
}

export const placesBetween = (first: number, last: number) =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at)
