import fc from 'fast-check'
import { TYPES } from './naive.js'

/** Fixed, so that CI repeats itself. `pnpm fuzz` sets both. */
export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 20261218),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
})

// Values that look like syntax, beside ordinary ones.
const WORDS = [
  ...[
    'pear',
    'Pear',
    'péar',
    'apple',
    'Straße',
    'Søren',
    'pear tree',
    'item 2',
    'item 10',
    'R&D',
    'C++',
    'Жук',
    '東京',
  ],
  ...[
    'war and peace',
    'a or b',
    'not rated',
    'empty',
    'n > 5',
    'in',
    '(x)',
    'x)',
    '"q"',
    "o'b",
    'a, b',
    'a\\',
    '5%',
    'a_b',
  ],
]
const word = fc.constantFrom(...WORDS)
const number = fc.oneof(fc.integer({ min: -3, max: 12 }), fc.constantFrom(0.5, -2.25, 1000, 1e21, 1e-7))
const score = fc.integer({ min: 0, max: 5 })
const day = fc.constantFrom('2024-02-29', '2024-12-31', '2025-01-01', '2025-06-15', '2025-06-30', '2025-07-01')
const span = fc.oneof(day, fc.constantFrom('2024', '2025', '2025-06', '2024-12'))
const orBlank = (arbitrary, ...blanks) =>
  fc.oneof({ arbitrary, weight: 4 }, fc.constantFrom(null, undefined, ...blanks))

export const record = fc.record({
  n: orBlank(number, NaN),
  word: orBlank(word, ''),
  day: orBlank(day),
  ok: orBlank(fc.boolean()),
  tags: orBlank(fc.array(word, { maxLength: 3 })),
  scores: orBlank(fc.array(score, { maxLength: 4 })),
})

/** The first record has every field, so that each has its type. */
export const records = (maxLength = 25, minLength = 0) =>
  fc.array(record, { minLength, maxLength, size: 'max' }).map((rest) =>
    [{ n: 1, word: 'fig', day: '2025-03-03', ok: true, tags: ['fig'], scores: [1] }, ...rest].map((it) => ({
      ...it,
    })),
  )

function clauses(subjects, value, conditionals) {
  const inputFor = (id) =>
    /^(in|notIn)$/.test(id)
      ? fc.array(value, { minLength: 1, maxLength: 3 })
      : id === 'between'
        ? fc.tuple(value, value)
        : /empty/i.test(id)
          ? fc.constant(undefined)
          : value
  return fc
    .tuple(
      fc.constantFrom(...subjects),
      fc.constantFrom('eq', 'neq', 'in', 'notIn', 'empty', 'notEmpty', ...conditionals),
    )
    .chain(([subject, conditional]) => {
      const [field, functionId = 'identity'] = subject.split(' ')
      return inputFor(conditional).map((input) => ({ type: 'clause', function: functionId, field, conditional, input }))
    })
}

const ORDERINGS = ['lt', 'lte', 'gt', 'gte', 'between']
const TEXTUAL = ['ss', 'nss', 'startsWith', 'endsWith']
const ofScores = ['sum', 'mean', 'median', 'max', 'min', 'length'].map((id) => `scores ${id}`)
const part = fc.tuple(word, fc.nat(3), fc.nat(4)).map(([text, from, length]) => text.substr(from, length + 1) || text)

const clause = fc.oneof(
  clauses(['n', 'n abs', 'word length', 'tags length', ...ofScores], number, ORDERINGS),
  clauses(['n'], number, ORDERINGS),
  clauses(['word', 'tags'], fc.oneof(word, part), TEXTUAL),
  clauses(['day'], span, ORDERINGS),
  clauses(['day monthOf', 'day weekdayOf', 'day dayOf'], fc.constantFrom(1, 2, 6, 7, 12, 30), ORDERINGS),
  fc
    .tuple(
      fc.constantFrom('n', 'n abs', 'scores max'),
      fc.constantFrom('eq', 'neq', 'lt', 'lte', 'gt', 'gte'),
      fc.constantFrom({}, { aggregate: 'median' }, { aggregate: 'min' }, { aggregate: 'max' }),
    )
    .map(([subject, conditional, statistic]) => {
      const [field, functionId = 'identity'] = subject.split(' ')
      return { type: 'clause', function: functionId, field, conditional, input: { field: 'n', ...statistic } }
    }),
  clauses(['ok'], fc.boolean(), []),
  clauses(['scores'], score, ['ss', 'nss']),
)
const words = part.map((text) => ({ type: 'text', text }))

function trees(leaf, depth = 3) {
  if (!depth) return leaf
  const inner = trees(leaf, depth - 1)
  const group = fc.record({
    type: fc.constantFrom('and', 'or'),
    operands: fc.array(inner, { minLength: 2, maxLength: 3 }),
  })
  return fc.oneof(leaf, group, fc.record({ type: fc.constant('not'), operand: inner }))
}

export const clauseTree = trees(clause)
export const expression = trees(fc.oneof({ arbitrary: clause, weight: 8 }, words))

export const search = fc.oneof(
  fc.constant(''),
  part,
  fc.constantFrom(
    '^pe',
    'r$',
    'p.ar',
    'apple|tree',
    '^\\d+$',
    'item \\d\\d',
    'stra.e',
    '^(war|not) ',
    'pea?r t',
    '^pe?a.*e$',
    'e.*r+$',
    'PÉAR',
    '[жz]ук',
  ),
  fc.constantFrom('1', '0.5', '-2', '2025-06', 'true', 'e+21', '00', 'pear, '),
)

export const sorts = fc.uniqueArray(
  fc.record({ field: fc.constantFrom(...Object.keys(TYPES)), isAscending: fc.boolean() }),
  {
    maxLength: 3,
    selector: ({ field }) => field,
  },
)

const groupKey = fc.oneof(
  fc.constantFrom(...Object.keys(TYPES)).map((field) => ({ field })),
  fc.constantFrom('day', 'week', 'month', 'quarter', 'year', 'decade').map((by) => ({ field: 'day', by })),
  fc.constantFrom(0.5, 5, 1000).map((by) => ({ field: 'n', by })),
)
const aggregatesOf = (functions, fields) =>
  fc.record({ function: fc.constantFrom(...functions), field: fc.constantFrom(...fields) })
const numericAggregate = fc.oneof(
  fc.constant({ function: 'count' }),
  aggregatesOf(['count', 'distinct'], Object.keys(TYPES)),
  aggregatesOf(['sum', 'mean', 'median', 'min', 'max'], ['n', 'scores']),
)

/** A query with a summary. Without `withTextOrder`, it asks nothing that depends on how text with digits is sorted. */
export function summaryQuery(withTextOrder = true) {
  const isText = ({ field }) => !withTextOrder && ['word', 'tags'].includes(field)
  const rowSorts = sorts.map((all) => all.filter((sort) => !isText(sort)))
  const extreme = aggregatesOf(['min', 'max'], withTextOrder ? ['day', 'word', 'tags'] : ['day'])
  const shared = {
    filter: fc.option(expression, { freq: 2 }),
    search: fc.constantFrom('', '', 'e'),
    aggregates: fc.tuple(numericAggregate, fc.oneof(numericAggregate, extreme)),
    limit: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
  }
  const isAscending = fc.boolean()
  const groupSorts = fc.array(
    fc.oneof(
      fc.record({ aggregate: fc.constantFrom(0, 1, 'count'), isAscending }),
      fc.record({ key: fc.constant(0), isAscending }),
    ),
    { minLength: 1, maxLength: 2 },
  )
  const having = fc.record({
    aggregate: fc.constantFrom(0, 'count'),
    conditional: fc.constantFrom('gt', 'lte', 'eq', 'neq'),
    input: fc.nat(4),
  })
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 })
  return fc.oneof(
    fc.record({ ...shared, sortSpecification: rowSorts, limitBy: maybe(rowSorts.filter((all) => all.length > 0)) }),
    {
      weight: 3,
      arbitrary: fc.record({
        ...shared,
        groupBy: fc.array(
          groupKey.filter((key) => !isText(key)),
          { minLength: 1, maxLength: 3 },
        ),
        having: fc.array(having, { maxLength: 1 }),
        groupSort: maybe(groupSorts),
        limitBy: maybe(groupSorts),
      }),
    },
  )
}
