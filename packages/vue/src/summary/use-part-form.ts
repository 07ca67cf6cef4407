import type { GroupKey, GroupSort, Problem } from '@frxt/core'
import { asGroupKey, isFraction, periodKey, typedNumber, withGroupKey } from '@frxt/core/internal'
import { computed, shallowRef, watch, watchEffect } from 'vue'
import { withAnswer } from '../support/use-answer.js'
import { useTask } from '../support/use-task.js'
import { useClauseWords } from '../ui/use-clause-words.js'
import { DATE_BINS } from '../ui/use-key-choices.js'
import { aggregateForm } from './aggregate-form.js'
import { useLimitForm } from './limit-form.js'
import { useFormTools, type Outcome, type PartForm } from './part-form.js'

export type Part = 'groupBy' | 'aggregates' | 'having' | 'groupSort' | 'limit'

const COMPARISONS = ['gt', 'gte', 'lt', 'lte', 'eq', 'neq']

/** One entry of a summary under edit. */
export function usePartForm(part: Part, at: number | undefined, onApplied: () => void) {
  const tools = useFormTools(at)
  const { store, text, grouped, form, chosen, summary, locale } = tools
  const { typed, placed, fieldItems, type, subjectItems, keys, measures, directionInput } = tools
  const { conditionalName } = useClauseWords()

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
                  items: DATE_BINS.map((value) => ({ value, title: grouped('periods', value)! })),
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
          const entry = key.by === undefined ? key.field : key
          // A limit within this key follows it.
          const limitPer = summary.limitPer.map((one) => (asGroupKey(one).field === field ? entry : one))
          return { ...summary, groupBy: placed(summary.groupBy, entry), limitPer }
        },
      }
    },

    aggregates: () => aggregateForm(tools),

    having() {
      const { aggregate = 'count', conditional = 'gte', input } = summary.having[at ?? -1] ?? {}
      const items = [...new Set([...COMPARISONS, conditional])].map((value) => ({
        value,
        title: conditionalName(value),
      }))
      const arity = () => store.language.conditionals.get(form.conditional!)?.arity ?? 1
      const subject = aggregate === 'count' ? undefined : summary.aggregates[aggregate]
      const asShown = (value: unknown) =>
        subject && isFraction(subject) && typeof value === 'number'
          ? `${typed(Number((value * 100).toPrecision(15)))}%`
          : typed(value)
      return {
        initial: { subject: JSON.stringify({ aggregate }), conditional, value: [input].flat().map(asShown).join('; ') },
        inputs: () => [
          { name: 'subject', label: text('aggregate'), items: subjectItems(measures) },
          { name: 'conditional', label: text('conditional'), items },
          ...(arity() ? [{ name: 'value', label: text('value') }] : []),
        ],
        read() {
          if (arity() && !form.value!.trim()) return text('typeValue')
          // Text that is no number may be a date or per cent, and the query says so if it is not.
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
      return {
        initial: { subject: JSON.stringify(subject), direction: isAscending ? 'up' : 'down' },
        inputs: () => [
          {
            name: 'subject',
            label: text('sortBy'),
            items: subjectItems([...keys, ...measures]),
          },
          directionInput(),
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

    limit: () => useLimitForm(tools),
  }

  const { initial, inputs: listInputs, read } = FORMS[part]()
  Object.assign(form, initial)
  const inputs = computed(listInputs)
  // Each list is kept to the choices that fit the lists before it.
  watchEffect(() => {
    for (const { name, items, kind } of inputs.value) {
      if (!kind && items?.length && !items.some(({ value }) => value === form[name])) form[name] = items[0]!.value
    }
  })

  const { run, cancel, failure: fault } = useTask()
  const errors = shallowRef<Problem[]>([])
  watch(form, () => {
    cancel()
    errors.value = []
  })

  function settle(outcome: Outcome) {
    if (typeof outcome === 'string') fault.value = outcome
    else if (Array.isArray(outcome)) errors.value = outcome
    else {
      store.endQuestion()
      store.setSummary(outcome)
      onApplied()
    }
  }
  const apply = () =>
    run(async ({ signal }) => withAnswer(read(signal), (outcome) => (signal.aborted ? undefined : settle(outcome))))
  return { form, chosen, inputs, fault, errors, apply }
}
