import type { CountedValue } from '../../model/assist.js'
import type { QuestionData } from '../../model/question.js'
import { own, perObject, RecentMap } from '../../support/collections.js'
import { finish } from '../../support/work.js'
import { equalityKey } from '../../values/fold.js'
import { isEnglish, isGrammar } from '../english/lexicon.js'
import { NUMBER_WORDS, SCALES } from '../english/units.js'
import { isPlural, singular } from '../english/word-forms.js'
import { isWordLike, textOf, type Piece } from '../tokens.js'
import type { TableFacts } from './facts.js'
import type { FieldFacts } from './field-facts.js'
import { ValueIndex } from './value-index.js'

/** A table as one question sees it: its listed values, and those of its large fields that the question may speak of. */
export interface Evidence extends TableFacts {
  indexes: ValueIndex[]
  /** Whether `indexes` has every value of a field that contains some text. */
  hasAllWith(field: FieldFacts, text: string): boolean
}

const VALUES_ASKED = 100
const MOST_LOOK_UPS = 24
const LONGEST_NAME = 8

/** Typing on repeats nearly all look-ups. */
const answersOf = perObject<TableFacts, RecentMap<string, CountedValue[]>>(() => new RecentMap(200))

export async function lookUp(table: TableFacts, data: QuestionData, pieces: readonly Piece[]): Promise<Evidence> {
  const found = new ValueIndex()
  const exhausted = new Map<FieldFacts, string[]>()
  const isFieldWord = (key: string) =>
    [...table.fields.map(({ words }) => words), new Set(table.recordWords.map(singular))].some((words) =>
      words.has(singular(key)),
    )
  const isAmount = ({ key, type }: Piece, at: number) =>
    NUMBER_WORDS.has(key) ||
    !!own(SCALES, key) ||
    (type === 'digits' &&
      /^([<>]=?|\.\.|top|than|over|under|above|below|between|least|most)$/.test(pieces[at - 1]?.key ?? ''))
  const contents = new Set(
    pieces.filter(
      (piece, at) =>
        piece.type === 'quoted' ||
        (piece.type !== 'mark' && !isGrammar(piece.key) && !isFieldWord(piece.key) && !isAmount(piece, at)),
    ),
  )
  const isContent = (piece: Piece) => contents.has(piece)

  async function searchField(field: FieldFacts) {
    const lists: CountedValue[][] = []
    exhausted.set(field, [])
    async function ask(fragment: string): Promise<number> {
      if (lists.length >= MOST_LOOK_UPS) return 0
      const name = JSON.stringify([field.name, equalityKey(fragment)])
      const values = answersOf(table).get(name) ?? (await data.commonValues(field.name, fragment, VALUES_ASKED))
      answersOf(table).remember(name, () => values)
      lists.push(values)
      if (values.length < VALUES_ASKED) exhausted.get(field)!.push(equalityKey(fragment))
      return values.length
    }
    for (const [from, piece] of pieces.entries()) {
      const next = pieces[from + 1]
      if (
        piece.type === 'mark' ||
        !(isContent(piece) || (next && isContent(next) && !/^(in|of|with|or|and|by|to|is|are|than)$/.test(piece.key)))
      )
        continue
      const { key } = piece
      // A longer stretch need only be asked for while the shorter one has more values than were given.
      let count = isContent(piece) ? await ask(key) : VALUES_ASKED
      if (!count && piece.type === 'word' && key.length > 4 && !isEnglish(key) && !table.values.placesOf(key).length) {
        if (!isPlural(key) || !(await ask(key.slice(0, -2))))
          for (const half of [key.slice(0, 4), key.slice(-4)]) await ask(half)
      }
      for (let to = from + 2; count >= VALUES_ASKED && to <= Math.min(pieces.length, from + LONGEST_NAME); to++) {
        if (isWordLike(pieces[to - 1])) count = await ask(textOf(pieces, from, to))
      }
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
