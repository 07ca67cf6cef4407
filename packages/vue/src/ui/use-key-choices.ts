import type { GroupKey } from '@frxt/core'
import { CYCLES, PERIOD_NAMES, periodKey, type Cycle } from '@frxt/core/internal'
import { useStore } from '../store/index.js'
import { useKeyWords } from './use-key-words.js'

type Key = string | GroupKey

/** All the ways to part dates. */
export const DATE_BINS = [...PERIOD_NAMES, ...(Object.keys(CYCLES) as Cycle[])]

/** A list holds a key as its JSON. */
export const toChoices = (keys: readonly Key[] = []) => keys.map((key) => JSON.stringify(key))
export const fromChoices = (choices: readonly string[]) => choices.map((choice) => JSON.parse(choice) as Key)

/** Keys to choose from, for a limit or a statistic within groups. */
export function useKeyChoices() {
  const store = useStore()
  const { keyTitle } = useKeyWords()

  /** A list would put a row in several groups. */
  const rowKeys = () =>
    store.fields.flatMap(({ name, type }): Key[] => {
      if (type === 'date') return DATE_BINS.map((by) => periodKey(name, by, store.language.locale))
      return type.startsWith('array') ? [] : [name]
    })

  /** What is `chosen` is always among them, so that a form never swaps it for another. */
  return (chosen: readonly Key[] = [], offered: readonly Key[] = rowKeys()) =>
    [...new Set(toChoices([...offered, ...chosen]))].map((value) => ({ value, title: keyTitle(JSON.parse(value)) }))
}
