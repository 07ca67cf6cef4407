import type { CountedValue } from '../model/assist.js'
import { equalityKey, type TextRules } from '../values/fold.js'
import type { FacetChoice } from './facet-choice.js'

/**
 * A facet's values as tick boxes, each with the choice that a click on it makes. Chosen values are never left out.
 * `rules` is `caseSensitive`, or the engine's language.
 */
export function tickBoxes(listed: readonly CountedValue[], choice: FacetChoice, rules?: boolean | TextRules) {
  const text = typeof rules === 'boolean' ? { caseSensitive: rules } : rules
  const chosen = choice.values ?? []
  const isSame = (a: string) => (b: string) => equalityKey(a, text) === equalityKey(b, text)
  const unlisted = chosen.filter((value) => !listed.some((known) => isSame(value)(known.value)))
  return [...listed, ...unlisted.map((value) => ({ value, count: undefined }))].map(({ value, count }) => {
    const others = chosen.filter((other) => !isSame(value)(other))
    const isChosen = others.length < chosen.length
    return { value, count, isChosen, toggled: { ...choice, values: isChosen ? others : [...others, value] } }
  })
}
