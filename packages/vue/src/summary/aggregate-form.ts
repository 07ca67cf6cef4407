import type { Aggregate } from '@frxt/core'
import { aggregatesFor, aggregateType, mapLeaves, RELATIONS, typedNumber } from '@frxt/core/internal'
import { NONE, type FormTools, type Input, type PartForm } from './part-form.js'

/** The form for one of `aggregates`. */
export function aggregateForm(tools: FormTools): PartForm {
  const { at, store, text, grouped, words, form, summary, locale, typed, placed, fieldItems, type } = tools
  const given = summary.aggregates[at ?? -1]
  const givenWhere =
    typeof given?.where === 'string' ? given.where : store.format(store.treeOf(given?.where), { titles: true })
  const id = () => form.function as Aggregate['function']

  const earlier = summary.aggregates.slice(0, at)
  const sums = store.fields.flatMap(({ name, type }): Aggregate[] =>
    type === 'number' ? [{ function: 'sum', field: name }] : [],
  )
  /** What a ratio can divide. A new one may also bring a count or a sum of its own. */
  const terms = [
    ...earlier,
    ...(at === undefined ? [...sums, { function: 'count' } as Aggregate] : []).filter(
      (term) =>
        !earlier.some((one) => one.function === term.function && one.field === term.field && !one.where && !one.as),
    ),
  ]

  function functions(): string[] {
    if (form.field === NONE) return ['count', 'share', ...(terms.length ? ['ratio'] : [])]
    const suiting = aggregatesFor(type())
    return suiting.includes('sum') ? [...suiting, 'percentile', 'share'] : suiting
  }

  /** `as` sets groups beside each other, and takes numbers. */
  const takesRelation = () => (summary.groupBy.length > 0 || !!given?.as) && aggregateType(id(), type()) === 'number'

  function inputs(): Input[] {
    const termItems = () =>
      terms.map((term, place) => ({ value: String(place), title: words.aggregateTitle(term, earlier) }))
    const relations = Object.keys(RELATIONS).map((value) => ({ value, title: grouped('relationNames', value)! }))
    const isRowShare = id() === 'share' && form.field === NONE
    const details: Input[] =
      id() === 'ratio'
        ? [
            { name: 'of', label: text('dividend'), items: termItems() },
            { name: 'to', label: text('divisor'), items: termItems() },
          ]
        : [{ name: 'where', label: text(isRowShare ? 'shareWhere' : 'where'), kind: 'condition' }]
    return [
      {
        name: 'field',
        label: text('field'),
        items: [{ value: NONE, title: text('allRows') }, ...fieldItems(given?.field)],
      },
      {
        name: 'function',
        label: text('function'),
        items: functions().map((value) => ({ value, title: grouped('aggregates', value)! })),
      },
      ...(id() === 'percentile' ? [{ name: 'percent', label: text('percent') }] : []),
      ...details,
      ...(takesRelation()
        ? [{ name: 'as', label: text('showAs'), items: [{ value: NONE, title: text('plainValue') }, ...relations] }]
        : []),
    ]
  }

  function withRatio(ratio: Aggregate) {
    const aggregates = [...summary.aggregates]
    const [of, to] = [form.of, form.to].map((place) => {
      const term = terms[Number(place)]!
      return aggregates.includes(term) ? aggregates.indexOf(term) : aggregates.push(term) - 1
    })
    return { ...summary, aggregates: placed(aggregates, { ...ratio, of, to }) }
  }

  const withEntry = (entry: Aggregate) => ({ ...summary, aggregates: placed(summary.aggregates, entry) })

  /** The source reads the text, since what `is` means depends on the values. A tree then keeps that meaning. */
  async function withCondition(entry: Aggregate, signal: AbortSignal) {
    const { errors, display } = await store.tryOut({ filter: form.where }, { signal })
    const faults = errors.filter(
      ({ source, code }) => code === 'unsupported-query' || (source === 'filter' && code !== 'override-failed'),
    )
    if (faults.length) return faults
    const where = mapLeaves(display!.expression, (leaf) => ({ ...leaf, start: undefined, end: undefined }))
    return withEntry({ ...entry, where })
  }

  return {
    initial: {
      field: given?.field ?? NONE,
      function: given?.function ?? 'count',
      percent: typed(given?.percent ?? 90),
      of: String(given?.of ?? 0),
      to: String(given?.to ?? 1),
      where: givenWhere,
      as: given?.as ?? NONE,
    },
    inputs,
    read(signal) {
      const percent = typedNumber(form.percent!, locale)
      if (id() === 'percentile' && !(percent >= 0 && percent <= 100)) return text('notPercent')
      const entry: Aggregate = {
        function: id(),
        ...(form.field !== NONE && { field: form.field }),
        ...(id() === 'percentile' && { percent }),
        ...(takesRelation() && form.as !== NONE && { as: form.as as Aggregate['as'] }),
      }
      if (id() === 'ratio') return withRatio(entry)
      if (!form.where!.trim()) return id() === 'share' ? text('typeCondition') : withEntry(entry)
      return form.where === givenWhere ? withEntry({ ...entry, where: given!.where }) : withCondition(entry, signal)
    },
  }
}
