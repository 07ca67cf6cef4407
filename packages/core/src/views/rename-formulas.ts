import { resolveLanguage } from '../language/language.js'
import { nodesOf, type Formulas } from '../model/formula.js'
import { isProblem } from '../model/problems.js'
import type { FieldName } from '../model/records.js'
import { withFormulaFields } from '../plan/formulas.js'
import { isObject } from '../support/collections.js'
import { FieldNames } from '../syntax/field-names.js'
import { parseFormula } from '../syntax/formula/parse.js'
import { nameInFormula } from '../syntax/formula/print.js'
import { Vocabulary } from '../syntax/grammar.js'

/** `old name → new name`. */
export type Renaming = ReadonlyMap<string, string>

/** New names for the formulas whose names the data has gained: `margin` becomes `margin 2`. */
export function freeNames(formulas: Formulas, fields: readonly FieldName[]): Renaming {
  const known = new FieldNames(fields, new Map())
  const taken = new Set(Object.keys(formulas))
  const renaming = new Map<string, string>()
  for (const name of Object.keys(formulas).filter((name) => known.named(name))) {
    let number = 2
    while (known.named(`${name} ${number}`) || taken.has(`${name} ${number}`)) number++
    renaming.set(name, `${name} ${number}`)
    taken.add(`${name} ${number}`)
  }
  return renaming
}

/** The keys under which a tree, a summary or a layout holds fields' names, alone or in a list. */
const NAMING_KEYS = ['field', 'groupBy', 'limitPer', 'per', 'order', 'hidden', 'pinned']

/** A copy of some plain data with fields renamed. */
export function renamed<T>(part: T, renaming: Renaming, holdsNames = false): T {
  if (typeof part === 'string') return ((holdsNames && renaming.get(part)) || part) as T
  if (Array.isArray(part)) return part.map((entry: unknown) => renamed(entry, renaming, holdsNames)) as T
  if (!isObject(part) || part instanceof Date || !renaming.size) return part
  return Object.fromEntries(
    Object.entries(part).map(([key, value]) => [key, renamed(value, renaming, NAMING_KEYS.includes(key))]),
  ) as T
}

/** Whether some plain data names a field. */
export function namesField(part: unknown, field: string, holdsNames = false): boolean {
  if (Array.isArray(part)) return part.some((entry) => namesField(entry, field, holdsNames))
  if (!isObject(part)) return holdsNames && part === field
  return Object.entries(part).some(([key, value]) => namesField(value, field, NAMING_KEYS.includes(key)))
}

/** With no data to look in, whatever is written like `port.depth` is taken for a path. */
export const likelyPath = (text: string) =>
  /^[\p{L}_][\p{L}\p{N}\p{M}_]*(\.[\p{L}\p{N}\p{M}_]+)+$/u.test(text) ? text : undefined

/** An alias, or a field that is gone, must not keep the names beside it from being found. */
const anyName = (text: string) => (/^[\p{L}_][\p{L}\p{N}\p{M}_. ]*$/u.test(text) ? text : undefined)

/** Gives a function that rewrites a formula's text, with `texts` in the places where it names those formulas. */
export function nameReplacer(formulas: Formulas, texts: ReadonlyMap<string, string>, fields: readonly FieldName[]) {
  const own = Object.keys(formulas).map((name) => ({ name, title: name }))
  const others = fields.filter(({ name, title }) => ![name, title].some((word) => texts.has(word)))
  const vocabulary = new Vocabulary(resolveLanguage({}), withFormulaFields(others, own))
  return (text: string): string => {
    const tree = parseFormula(text, vocabulary, anyName)
    // From the end, so that the earlier places still hold.
    return (isProblem(tree) ? [] : nodesOf(tree)).reduceRight((written, node) => {
      const put = node.type === 'field' && texts.get(node.field)
      return put ? written.slice(0, node.start) + put + written.slice(node.end) : written
    }, text)
  }
}

/** The formulas under their new names, also where one names another. */
export function renamedFormulas(formulas: Formulas, renaming: Renaming, fields: readonly FieldName[]): Formulas {
  if (!renaming.size) return formulas
  const inText = nameReplacer(formulas, new Map([...renaming].map(([was, name]) => [was, nameInFormula(name)])), fields)
  return Object.fromEntries(
    Object.entries(formulas).map(([name, formula]) => [
      renaming.get(name) ?? name,
      typeof formula === 'string' ? inText(formula) : renamed(formula, renaming),
    ]),
  )
}
