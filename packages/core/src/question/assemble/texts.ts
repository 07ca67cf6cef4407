import type { Clause } from '../../model/expression.js'
import { clauseOf } from '../../model/tree.js'
import { equalityKey } from '../../values/fold.js'
import type { FieldFacts } from '../table/field-facts.js'
import { valuesOf } from '../table/look-up.js'
import { textOf } from '../tokens.js'
import { nameField } from './likely-fields.js'
import type { Sketch } from './sketch.js'

const isText = (field: FieldFacts | undefined) => !!field?.type.endsWith('string')

/** `star%` and `*wars` say where the text stands. */
function withWildcards(text: string, operator: string | undefined): { operator?: string; text: string } {
  const [, before, inner, after] = /^([%*]?)([^%*]+)([%*]?)$/s.exec(text) ?? []
  if (!before && !after) return { operator, text }
  return { operator: before && after ? 'ss' : before ? 'endsWith' : 'startsWith', text: inner! }
}

const PASSES: Readonly<Record<string, (value: string, text: string) => boolean>> = {
  eq: (value, text) => value === text,
  ss: (value, text) => value.includes(text),
  startsWith: (value, text) => value.startsWith(text),
  endsWith: (value, text) => value.endsWith(text),
}

export const hasValue = ({ table }: Sketch, field: FieldFacts, operator: string, text: string) =>
  !table.hasAllWith(field, text) || valuesOf(table, field).some(({ key }) => PASSES[operator]!(key, equalityKey(text)))

/** Text that is part of some value, and the whole of none, is looked for inside them. */
export const likelyTest = (sketch: Sketch, field: FieldFacts, text: string) =>
  hasValue(sketch, field, 'eq', text) || !hasValue(sketch, field, 'ss', text) ? 'eq' : 'ss'

/** The places of the words that say how text is tested: "starts with the letter …", "… as a prefix". */
function testWordsAround(sketch: Sketch, at: number): number[] {
  const [nearest, after] = [sketch.before(at, 'link'), sketch.after(at, 'link')]
  const before = sketch.is(nearest, 'textTest') ? [sketch.before(nearest, 'link'), nearest] : []
  const isAfter = sketch.says(after, 'substring', 'sub string', 'prefix', 'suffix')
  return [...before, ...(isAfter ? [after] : [])].filter((place) => sketch.is(place, 'textTest'))
}

/** The field for "starting with S" or "named Ann", where no word names one. */
function likelyField(sketch: Sketch, at: number, operator: string, text: string): FieldFacts | undefined {
  const name = nameField(sketch.table)
  const holders = sketch.table.fields.filter((field) => isText(field) && hasValue(sketch, field, operator, text))
  return (
    sketch.guess(
      at,
      holders.map((field) => ({ field, score: field === name ? 1 : 0.5 })),
    )?.field ?? name
  )
}

/** Text as it was typed: `name contains "an"`, `has the word son in its title`, `starts with S`, `"exact words"`. */
export function readTexts(sketch: Sketch): void {
  for (const at of sketch.each('text', 'value')) {
    const term = sketch.terms[at]!
    const words = testWordsAround(sketch, at)
    const operators = words.map((place) => sketch.terms[place]!.operator)
    const spelled = operators.find((id) => id !== 'ss') ?? operators[0]
    const [from, to] = [Math.min(at, ...words), Math.max(at, ...words)]
    const before = sketch.before(from, 'is', 'not', 'with', 'link', 'record', 'ask')
    const after = sketch.after(to, 'link', 'record')
    const isInside = sketch.says(to + 1, 'in') && isText(sketch.fieldAt(after))
    // A value is tested as text only where the words say so.
    const isTested = words.length > 0 || (isInside && (term.test?.conditional !== 'eq' || sketch.is(at - 1, 'with')))
    const lacksSubject = spelled === 'ss' && !isText(sketch.fieldAt(before)) && !isInside
    if (term.kind === 'value' && (!isTested || lacksSubject)) continue

    const piece = sketch.pieces[term.from]!
    const typed = term.text ?? (piece.type === 'quoted' ? piece.key : textOf(sketch.pieces, term.from, term.to))
    const { operator, text } = withWildcards(typed, spelled)
    const beside = isInside ? [after] : [before, ...(after === at + 1 ? [after] : [])]
    const subject = beside.filter((place) => isText(sketch.fieldAt(place))).slice(0, 1)
    // `starts with A or B` goes on with the test before it.
    const joined = sketch.before(from, 'and', 'or', 'comma', 'not')
    const previous = subject.length
      ? undefined
      : sketch.conditions.find((one) => one.to === joined && joined < from - 1 && isText(one.field))
    const needsField = (operator && operator !== 'ss') || sketch.terms[at - 1]?.isNaming
    let field = sketch.fieldAt(subject[0] ?? -1) ?? previous?.field
    if (!field && needsField) field = likelyField(sketch, at, operator ?? 'ss', text)
    if (!field) {
      sketch.addCondition({ type: 'text', text }, undefined, at, ...words)
      if (term.isPart && sketch.terms.length > 1) sketch.doubtReading('text to find in any column', at)
      continue
    }

    const repeated = ['ss', 'startsWith', 'endsWith'].find(
      (id) => (previous?.expression as Clause | undefined)?.conditional === id,
    )
    const id = operator ?? repeated ?? likelyTest(sketch, field, text)
    sketch.addCondition(clauseOf(field.name, id, text), field, at, ...words, ...subject)
    const isFound = hasValue(sketch, field, id, text)
    if (!isFound) sketch.doubt(id === 'eq' ? 'unknown-value' : 'unknown-value_part', [text, field.title], at)
    sketch.score += (operator ? 0.4 : 0) + (subject.length ? 0.2 : 0) - (isFound ? 0 : 0.5)
  }
}
