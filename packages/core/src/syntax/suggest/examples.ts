import { facetInput } from '../../language/choices.js'
import { isListType } from '../../language/types/field-types.js'
import type { Facets } from '../../model/assist.js'
import type { Expression } from '../../model/expression.js'
import { clauseOf, join } from '../../model/tree.js'

const LONGEST_VALUE = 30

const clause = ({ field }: Facets, conditional: string, input?: unknown, functionId?: string) =>
  clauseOf(field, conditional, input, functionId)

/** A few filters that each find rows and show a different part of the language, made from some fields' facets. */
export function exampleFilters(facets: readonly Facets[]): Expression[] {
  const valuesOf = ({ values = [] }: Facets) =>
    values.filter(({ value }) => value.trim() && value.length <= LONGEST_VALUE)
  const texts = facets.filter((facet) => facet.type === 'string' && valuesOf(facet).length)
  const byCommonness = texts.toSorted((a, b) => valuesOf(b)[0]!.count - valuesOf(a)[0]!.count)
  const [category, name] = [byCommonness.find((facet) => valuesOf(facet).length > 2) ?? texts[0], byCommonness.at(-1)]
  const [number, date] = ['number', 'date'].map((type) =>
    facets.find((facet) => facet.type === type && facet.histogram?.bins.length),
  )
  const list = facets.find((facet) => isListType(facet.type) && valuesOf(facet).length)
  const flag = facets.find((facet) => facet.type === 'boolean' && facet.values?.length)
  const gappy = facets.toSorted((a, b) => b.blanks - a.blanks).find(({ blanks }) => blanks > 0)

  const common = category ? valuesOf(category).slice(0, 2) : []
  const word =
    name &&
    valuesOf(name)[0]!
      .value.match(/[\p{L}\p{N}]+/gu)
      ?.toSorted((a, b) => b.length - a.length)[0]
  const examples = [
    category &&
      join(
        'or',
        common.map(({ value }) => clause(category, 'eq', value)),
      ),
    number && clause(number, 'gte', middleBin(number).from),
    name && word && clause(name, 'ss', word),
    date && clause(date, 'between', [middleBin(date).from, date.histogram!.bins.at(-1)!.to]),
    list &&
      join('and', [
        clause(list, 'ss', facetInput(valuesOf(list)[0]!.value, list.type)),
        clause(list, 'gte', 1, 'length'),
      ]),
    flag && clause(flag, 'eq', flag.values![0]!.value === 'true'),
    gappy && clause(gappy, 'empty'),
  ]
  return examples.filter((example) => !!example).slice(0, 5)
}

/** The bin after the one that holds the median, where there is one. */
function middleBin({ histogram }: Facets) {
  const { bins } = histogram!
  let left = bins.reduce((total, { count }) => total + count, 0) / 2
  return bins[bins.findIndex(({ count }) => (left -= count) <= 0) + 1] ?? bins.at(-1)!
}
