import type { CountedValue } from '../../model/assist.js'
import type { QuestionData, ValuesAsked } from '../../model/question.js'
import { own, perObject, RecentMap } from '../../support/collections.js'
import { finish } from '../../support/work.js'
import { equalityKey } from '../../values/fold.js'
import { isEnglish, isGrammar } from '../english/lexicon.js'
import { NUMBER_WORDS, SCALES } from '../english/units.js'
import { isJoining, leadsToAmount } from '../english/word-classes.js'
import { isPlural, singular } from '../english/word-forms.js'
import { isWordLike, textOf, type Piece } from '../tokens.js'
import type { TableFacts } from './facts.js'
import type { FieldFacts } from './field-facts.js'
import { ValueIndex } from './value-index.js'

/** The words that an app shows for its stored values, as a table of their own, in which they are found as any value is. */
export interface Labelled {
  table: Evidence
  labelsOf(field: FieldFacts): FieldFacts['labels']
  /** The real field behind one of `table`, and its stored values that have some labels. */
  storedAs(field: FieldFacts, labels: unknown[]): { field: FieldFacts; values: unknown[] }
}

/** A table as one question sees it: its listed values, and those of its large fields that the question may speak of. */
export interface Evidence extends TableFacts {
  indexes: ValueIndex[]
  labelled?: Labelled
  /** Whether `indexes` has every value of a field that contains some text. */
  hasAllWith(field: FieldFacts, text: string): boolean
}

const VALUES_ASKED = 100
const MOST_LOOK_UPS = 24
const LONGEST_NAME = 8

/** Typing on repeats nearly all look-ups. */
export const answersOf = perObject<TableFacts, RecentMap<string, CountedValue[]>>(() => new RecentMap(200))
const nameOf = (field: string, fragment: string) => JSON.stringify([field, equalityKey(fragment)])

/** What to look for from one word on. */
interface Search {
  /** Absent for a word that only leads in, such as `the`. */
  word?: string
  /** Where no value has the word: a plural's stem, and failing that the halves of a word that may be misspelt. */
  stem?: string
  halves: string[]
  /** The word with more and more of those after it, for as long as too many values match. */
  stretches: string[]
}

function searchesFor(table: TableFacts, pieces: readonly Piece[]): Search[] {
  const isFieldWord = (key: string) =>
    [...table.fields.map(({ words }) => words), new Set(table.recordWords.map(singular))].some((words) =>
      words.has(singular(key)),
    )
  const isAmount = ({ key, type }: Piece, at: number) =>
    NUMBER_WORDS.has(key) || !!own(SCALES, key) || (type === 'digits' && leadsToAmount(pieces[at - 1]?.key))
  const contents = new Set(
    pieces.filter(
      (piece, at) =>
        piece.type === 'quoted' ||
        (piece.type !== 'mark' && !isGrammar(piece.key) && !isFieldWord(piece.key) && !isAmount(piece, at)),
    ),
  )
  const isContent = (piece: Piece) => contents.has(piece)

  const searches = pieces.flatMap((piece, from): Search[] => {
    const { key, type } = piece
    const next = pieces[from + 1]
    const leadsIn = next && isContent(next) && !isJoining(key)
    if (type === 'mark' || !(isContent(piece) || leadsIn)) return []
    const isStrange =
      isContent(piece) && type === 'word' && key.length > 4 && !isEnglish(key) && !table.values.placesOf(key).length
    return [
      {
        word: isContent(piece) ? key : undefined,
        stem: isStrange && isPlural(key) ? key.slice(0, -2) : undefined,
        halves: isStrange ? [key.slice(0, 4), key.slice(-4)] : [],
        stretches: pieces
          .slice(from + 1, from + LONGEST_NAME)
          .flatMap((last, at) => (isWordLike(last) ? textOf(pieces, from, from + at + 2) : [])),
      },
    ]
  })
  return searches.slice(0, MOST_LOOK_UPS)
}

/** All that `lookUp` may ask for. */
export function valuesToLookUp(table: TableFacts, pieces: readonly Piece[]): ValuesAsked[] {
  const fragments = searchesFor(table, pieces).flatMap(({ word, stem, halves, stretches }) =>
    [word ?? [], stem ?? [], halves, stretches].flat(),
  )
  return table.fields.flatMap(({ name: field, isLarge }) =>
    isLarge ? fragments.map((fragment) => ({ field, fragment, limit: VALUES_ASKED })) : [],
  )
}

export async function lookUp(table: TableFacts, data: QuestionData, pieces: readonly Piece[]): Promise<Evidence> {
  const found = new ValueIndex()
  const exhausted = new Map<FieldFacts, string[]>()
  const searches = searchesFor(table, pieces)
  data.expect?.(valuesToLookUp(table, pieces))

  async function searchField(field: FieldFacts) {
    const lists: CountedValue[][] = []
    const full = Math.min(VALUES_ASKED, field.mostListed)
    exhausted.set(field, [])
    async function ask(fragment: string): Promise<number> {
      if (lists.length >= MOST_LOOK_UPS || !full) return 0
      const name = nameOf(field.name, fragment)
      const values = answersOf(table).get(name) ?? (await data.commonValues(field.name, fragment, VALUES_ASKED))
      answersOf(table).remember(name, () => values)
      lists.push(values)
      if (values.length < full) exhausted.get(field)!.push(equalityKey(fragment))
      return values.length
    }
    for (const { word, stem, halves, stretches } of searches) {
      let count = word === undefined ? full : await ask(word)
      if (!count && !(stem && (await ask(stem)))) for (const half of halves) await ask(half)
      for (const stretch of stretches) if (count >= full) count = await ask(stretch)
    }
    return lists.flat()
  }

  const large = table.fields.filter(({ isLarge }) => isLarge)
  const lists = await Promise.all(large.map(searchField))
  large.forEach((field, at) => finish(found.add(field, lists[at]!)))
  return {
    ...table,
    indexes: [table.values, found],
    hasAllWith: (field, text) =>
      !field.isLarge || exhausted.get(field)!.some((fragment) => equalityKey(text).includes(fragment)),
  }
}

export const valuesOf = ({ indexes }: Evidence, field: FieldFacts) => indexes[Number(field.isLarge)]!.valuesOf(field)
