import { writeNumber, type Aggregate, type GroupKey, type GroupSort } from '@frxt/core'
import {
  aggregatesFor,
  asGroupKey,
  PERIOD_NAMES,
  periodKey,
  typedNumber,
  withGroupKey,
  type SummaryParts,
} from '@frxt/core/internal'
import { computed, reactive, ref, watchEffect } from 'vue'
import { useStore } from '../store/index.js'
import { useClauseWords } from '../ui/use-clause-words.js'
import { useSummaryWords } from './use-summary-words.js'
import { useText } from '../locale/use-text.js'

export type Part = 'groupBy' | 'aggregates' | 'having' | 'groupSort' | 'limit'

/** A list to choose from, or else a text field. */
interface Input {
  name: string
  label: string
  items?: { value: string; title: string }[]
}

interface PartForm {
  initial: Record<string, string>
  inputs(): Input[]
  /** The summary with the form applied, or what is wrong with the form. */
  read(): SummaryParts | string
}

/** Field names are any text, so this stands apart from them by a character that none starts with. */
const NO_FIELD = '\0'
const COMPARISONS = ['gt', 'gte', 'lt', 'lte', 'eq', 'neq']

/** One entry of a summary under edit. */
export function usePartForm(part: Part, at: number | undefined) {
  const store = useStore()
  const { text, grouped } = useText()
  const words = useSummaryWords()
  const { conditionalName } = useClauseWords()
  const form = reactive<Record<string, string>>({})
  const fault = ref('')
  const { summary } = store
  const { locale } = store.language

  const typed = (value: unknown) => (typeof value === 'number' ? writeNumber(value, locale) : String(value ?? ''))
  const placed = <T>(entries: readonly T[], entry: T) =>
    at === undefined ? [...entries, entry] : entries.with(at, entry)
  /** An app may have named a field that has no column, and the form must not swap it for another. */
  const fieldItems = (given: string | undefined) =>
    [...new Set([...store.fields.map(({ name }) => name), ...(given ? [given] : [])])].map((value) => ({
      value,
      title: store.titleOf(value),
    }))
  const type = () => store.fields.find(({ name }) => name === form.field)?.type ?? 'undefined'
  const subjectItems = (subjects: ({ aggregate: number | 'count' } | { key: number })[]) =>
    subjects.map((subject) => ({
      value: JSON.stringify(subject),
      title: words.subjectOf(summary, { ...subject, isAscending: true }),
    }))
  const measures = [{ aggregate: 'count' as const }, ...summary.aggregates.map((_, aggregate) => ({ aggregate }))]

  const FORMS: Record<Part, () => PartForm> = {
    groupBy() {
      const { field, by } = asGroupKey(summary.groupBy[at ?? -1] ?? store.fields[0]?.name ?? '')
      return {
        initial: { field, period: typeof by === 'string' ? by : 'day', width: typeof by === 'number' ? typed(by) : '' },
        inputs: () => [
          { name: 'field', label: text('field'), items: fieldItems(field) },
          ...(type() === 'date'
            ? [
                {
                  name: 'period',
                  label: text('period'),
                  items: PERIOD_NAMES.map((value) => ({ value, title: grouped('periods', value)! })),
                },
              ]
            : []),
          ...(type() === 'number' ? [{ name: 'width', label: text('binWidth') }] : []),
        ],
        read() {
          const width = type() === 'number' && form.width!.trim() ? typedNumber(form.width!, locale) : undefined
          if (width !== undefined && !(width > 0)) return text('notPositive')
          const key = periodKey(form.field!, type() === 'date' ? (form.period as GroupKey['by']) : width, locale)
          if (at === undefined) return withGroupKey(summary, key)
          return { ...summary, groupBy: placed(summary.groupBy, key.by === undefined ? key.field : key) }
        },
      }
    },

    aggregates() {
      const given = summary.aggregates[at ?? -1]
      return {
        initial: { field: given?.field ?? NO_FIELD, function: given?.function ?? 'count' },
        inputs() {
          const functions = form.field === NO_FIELD ? ['count'] : aggregatesFor(type())
          return [
            {
              name: 'field',
              label: text('field'),
              items: [{ value: NO_FIELD, title: text('allRows') }, ...fieldItems(given?.field)],
            },
            {
              name: 'function',
              label: text('function'),
              items: functions.map((value) => ({ value, title: grouped('aggregates', value)! })),
            },
          ]
        },
        read() {
          const aggregate = {
            function: form.function,
            ...(form.field !== NO_FIELD && { field: form.field }),
          } as Aggregate
          return { ...summary, aggregates: placed(summary.aggregates, aggregate) }
        },
      }
    },

    having() {
      const { aggregate = 'count', conditional = 'gte', input } = summary.having[at ?? -1] ?? {}
      const items = [...new Set([...COMPARISONS, conditional])].map((value) => ({
        value,
        title: conditionalName(value),
      }))
      const arity = () => store.language.conditionals.get(form.conditional!)?.arity ?? 1
      return {
        initial: { subject: JSON.stringify({ aggregate }), conditional, value: [input].flat().map(typed).join('; ') },
        inputs: () => [
          { name: 'subject', label: text('aggregate'), items: subjectItems(measures) },
          { name: 'conditional', label: text('conditional'), items },
          ...(arity() ? [{ name: 'value', label: text('value') }] : []),
        ],
        read() {
          if (arity() && !form.value!.trim()) return text('typeValue')
          // Text that is no number may be a date, and the query says so if it is neither.
          const values = form
            .value!.split(';')
            .map((value) => value.trim())
            .map((value) => (Number.isNaN(typedNumber(value, locale)) ? value : typedNumber(value, locale)))
          const entry = {
            ...JSON.parse(form.subject!),
            conditional: form.conditional,
            ...(arity() && { input: arity() > 1 ? values : values[0] }),
          }
          return { ...summary, having: placed(summary.having, entry) }
        },
      }
    },

    groupSort() {
      const { isAscending, ...subject } = summary.groupSort[at ?? -1] ?? { aggregate: 'count', isAscending: false }
      const directions = [
        { value: 'up', title: text('lowestFirst') },
        { value: 'down', title: text('highestFirst') },
      ]
      return {
        initial: { subject: JSON.stringify(subject), direction: isAscending ? 'up' : 'down' },
        inputs: () => [
          {
            name: 'subject',
            label: text('sortBy'),
            items: subjectItems([...summary.groupBy.map((_, key) => ({ key })), ...measures]),
          },
          { name: 'direction', label: text('direction'), items: directions },
        ],
        read() {
          const groupSort = placed<GroupSort>(summary.groupSort, {
            ...JSON.parse(form.subject!),
            isAscending: form.direction === 'up',
          })
          // As after a click on a header, a limit keeps the groups that it had.
          const keepsGroups = summary.limit !== null && !summary.limitBy.length
          return { ...summary, groupSort, limitBy: keepsGroups ? summary.groupSort : summary.limitBy }
        },
      }
    },

    limit: () => ({
      initial: { count: String(summary.limit ?? 10) },
      inputs: () => [{ name: 'count', label: text('howMany') }],
      read() {
        const limit = typedNumber(form.count!, locale)
        return Number.isSafeInteger(limit) && limit >= 0 ? { ...summary, limit } : text('notWhole')
      },
    }),
  }

  const { initial, inputs: listInputs, read } = FORMS[part]()
  Object.assign(form, initial)
  const inputs = computed(listInputs)
  // Each list is kept to the choices that fit the lists before it.
  watchEffect(() => {
    for (const { name, items } of inputs.value) {
      if (items?.length && !items.some(({ value }) => value === form[name])) form[name] = items[0]!.value
    }
  })

  function apply(): boolean {
    const next = read()
    if (typeof next === 'string') fault.value = next
    else {
      store.endQuestion()
      store.setSummary(next)
    }
    return typeof next !== 'string'
  }
  return { form, inputs, fault, apply }
}
