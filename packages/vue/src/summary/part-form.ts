import { writeNumber, type Problem } from '@frxt/core'
import type { SummaryParts } from '@frxt/core/internal'
import { reactive } from 'vue'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { useSummaryWords } from './use-summary-words.js'

/** A list to choose from, or else a text field. */
export interface Input {
  name: string
  label: string
  items?: { value: string; title: string }[]
  /** The `keys` input is a list of which several may be chosen, and a `condition` is filter text. */
  kind?: 'keys' | 'condition'
}

/** The summary with a form applied, or what is wrong with the form: a message, or the errors in its condition. */
export type Outcome = SummaryParts | string | Problem[]

export interface PartForm {
  initial: Record<string, string>
  inputs(): Input[]
  read(signal: AbortSignal): Outcome | Promise<Outcome>
}

/** Field names are any text, so this stands apart from them by a character that none starts with. */
export const NONE = '\0'

/** What the forms of all parts work with. `at` is the place of the entry under edit, and a new one has none. */
export function useFormTools(at: number | undefined) {
  const store = useStore()
  const { text, grouped } = useLateText()
  const words = useSummaryWords()
  const form = reactive<Record<string, string>>({})
  const { summary } = store
  const { locale } = store.language

  return {
    ...{ at, store, text, grouped, words, form, summary, locale },
    /** What is chosen in the `keys` input. */
    chosen: reactive({ keys: [] as string[] }),
    typed: (value: unknown) => (typeof value === 'number' ? writeNumber(value, locale) : String(value ?? '')),
    placed: <T>(entries: readonly T[], entry: T) => (at === undefined ? [...entries, entry] : entries.with(at, entry)),
    /** An app may have named a field that has no column, and the form must not swap it for another. */
    fieldItems: (given: string | undefined) =>
      [...new Set([...store.fields.map(({ name }) => name), ...(given ? [given] : [])])].map((value) => ({
        value,
        title: store.titleOf(value),
      })),
    type: () => store.fields.find(({ name }) => name === form.field)?.type ?? 'undefined',
    subjectItems: (subjects: ({ aggregate: number | 'count' } | { key: number } | { field: string })[]) =>
      subjects.map((subject) => ({
        value: JSON.stringify(subject),
        title: words.subjectOf(summary, { ...subject, isAscending: true }),
      })),
    keys: summary.groupBy.map((_, key) => ({ key })),
    measures: [{ aggregate: 'count' as const }, ...summary.aggregates.map((_, aggregate) => ({ aggregate }))],
    directionInput: (): Input => ({
      name: 'direction',
      label: text('direction'),
      items: [
        { value: 'up', title: text('lowestFirst') },
        { value: 'down', title: text('highestFirst') },
      ],
    }),
  }
}

export type FormTools = ReturnType<typeof useFormTools>
