import type { Clause } from '../../../model/expression.js'
import { isPlural } from '../../english/word-forms.js'
import { naturalAggregate } from '../../table/likely-fields.js'
import { DENIED } from '../logic.js'
import type { Bound, Quantity, Stat } from '../meanings.js'
import { isYearLike } from '../number-tests.js'
import { guess, making, UNUSUAL, type Made, type Place } from '../rule.js'
import { boundOn } from '../tests.js'
import { comparatorOf, orEqual } from './bounds.js'
import { impliedSubjects } from './comparisons.js'
import { COUNT } from './stats.js'

const having = making('having')

function onGroups(stat: Stat, bound: Bound, { table }: Place): Made<'having'> | undefined {
  if (stat.others || stat.isOpen || !stat.function) return
  const { field } = stat
  const isCount = stat.function === 'count' || stat.function === 'distinct'
  if (isCount || stat.function === 'share') {
    const isOwn = bound.operands.every(({ number, unit }) =>
      isCount ? Number.isInteger(number) && !unit : unit?.dimension === 'percent',
    )
    const numbers = bound.operands.map(({ number }) => number! / (isCount ? 1 : 100))
    const conditional = bound.isDenied ? DENIED[bound.operator] : bound.operator
    if (isCount && numbers[0]! > table.size && table.size > 20) return
    if (!isOwn || !conditional || (conditional === 'eq' && isYearLike(bound.operands[0]!))) return
    return {
      stat,
      field,
      conditional,
      input: numbers.length > 1 ? numbers : numbers[0],
      tag: 'count',
      because: { equal: conditional === 'eq' },
    }
  }
  const made = boundOn(field, bound, table)
  const { type, conditional, input, function: id } = (made?.expression ?? {}) as Clause
  if (type !== 'clause' || id !== 'identity' || (made!.doubt && !made!.doubt.key)) return
  return {
    stat: { ...stat, field: made!.field },
    field: made!.field,
    conditional,
    input,
    because: { equal: conditional === 'eq' },
  }
}

const summed = (stats: Stat[], field: Quantity, bound: Bound, at: Place) =>
  field.role === 'measure' && stats.length === 1 && onGroups({ ...stats[0], field }, bound, at)
function natural(field: Quantity, bound: Bound, at: Place) {
  const made = summed([{ function: naturalAggregate(field) }], field, bound, at)
  return made && { ...made, tag: 'bare', ...UNUSUAL }
}

/** Conditions on groups. */
export const GROUPS = [
  having('more than 2 films', ['bound', 'counted'], ([bound, stat], at) => onGroups(stat, bound, at)),
  having('more than 2 things', ['bound'], ([bound], at) => {
    const isCounted =
      bound.operands[0]!.isAdverb ||
      (bound.operator !== 'eq' && !at.termAt(at.to, 'field', 'record') && isPlural(at.pieces[at.to]?.key ?? ''))
    return isCounted && onGroups(COUNT, bound, at)
  }),
  having('5 films or more', ['number', 'counted', ['or', 'and'], ['more', 'compare']], ([term, stat, , way], at) =>
    onGroups(stat, { ...orEqual(comparatorOf(way)), operands: [term] }, at),
  ),
  having('average price over 5', ['stat', 'bound'], ([stat, bound], at) => onGroups(stat, bound, at)),
  having('over 5 in total sales', ['bound', 'stat'], ([bound, stat], at) => onGroups(stat, bound, at)),
  having('averaging over 5 in price', ['functions', 'bound', 'noun'], ([{ stats }, bound, { field }], at) =>
    summed(stats, field, bound, at),
  ),
  having('spent under 5 overall', ['noun', 'bound', 'functions'], ([{ field }, bound, { stats }], at) =>
    summed(stats, field, bound, at),
  ),
  having('averaging over $5', ['functions', 'bound'], ([{ stats }, bound], at) =>
    guess(impliedSubjects(bound, at.table), (field) => summed(stats, field, bound, at)),
  ),
  having('over $5 in total', ['bound', 'functions'], ([bound, { stats }], at) =>
    guess(impliedSubjects(bound, at.table), (field) => summed(stats, field, bound, at)),
  ),
  having('that spent over 5', ['noun', 'bound'], ([{ field }, bound], at) => natural(field, bound, at)),
  having('with over 5 in sales', ['bound', 'noun'], ([bound, { field }], at) => natural(field, bound, at)),
  having('duplicates', ['duplicate'], () => ({
    stat: COUNT,
    conditional: 'gt',
    input: 1,
    isDuplicate: true,
    tag: 'duplicate',
  })),
]
