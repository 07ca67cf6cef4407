import { isListType } from '../../../language/types/field-types.js'
import type { Clause } from '../../../model/expression.js'
import { clauseOf, join } from '../../../model/tree.js'
import { ENDS, NAMED, STARTS } from '../../english/measures.js'
import { anyText } from '../../english/phrasing.js'
import { isNo, isYes, leavesOut, mayLeadToName, NOTHINGS } from '../../english/word-classes.js'
import { isPlural } from '../../english/word-forms.js'
import { hasWord } from '../../table/field-facts.js'
import { nameField } from '../../table/likely-fields.js'
import { strengthOf, type Term } from '../../terms/term.js'
import { textOf } from '../../tokens.js'
import { denial, eitherOf, excludeEachOther, filterOf, picksValues } from '../logic.js'
import type { Condition, Noun, Search } from '../meanings.js'
import { guess, making, type Made, type Place } from '../rule.js'
import { absenceOf, hasValue, mayLack, presenceOf, searchOn } from '../tests.js'

const [search, condition, bracket] = [making('search'), making('condition'), making('bracket')]

/** `star%` and `*wars` say where the text stands. */
function searchFor(term: Term, { pieces }: Place, operator?: string): Search {
  const typed =
    term.text ?? (pieces[term.from]!.type === 'quoted' ? pieces[term.from]!.key : textOf(pieces, term.from, term.to))
  const [, before, inner, after] = /^([%*]?)([^%*]+)([%*]?)$/s.exec(typed) ?? []
  const { isQuoted } = term
  if (!before && !after) return { text: typed, operator, isQuoted }
  return { text: inner!, operator: before && after ? 'ss' : before ? 'endsWith' : 'startsWith', isQuoted }
}

function valueOf(
  { field, test, isDoubtful, isPart, words }: Term,
  { from, to, termAt, termBefore }: Place,
): Made<'condition'> {
  const isStart = !!termBefore(from, 'from') || !!termAt(to, 'to')
  const [named, other] = isStart ? [STARTS, ENDS] : [ENDS, STARTS]
  const isLed = isStart || !!termBefore(from, 'to')
  return {
    field,
    expression: clauseOf(field!.name, test!.conditional, test!.input),
    tag: 'value',
    because: {
      // "From Paris" and "to Paris" pick between two fields with the same values.
      led: isLed ? Number(hasWord(field!, named)) - Number(hasWord(field!, other)) : 0,
      named: termBefore(from, 'is')?.isNaming && hasWord(field!, NAMED.label),
      'in prose': isPart && field!.hasPhrases && to - from === 1,
      many: isPlural(words),
      gappy: field!.blanks > 0,
    },
    doubt: isDoubtful ? {} : undefined,
  }
}

/** A label stands for its number, so it can be compared with. */
function beyondLabel({ field, test }: Term, operator = ''): Made<'condition'> | false {
  const isLevel = field!.type === 'number' && !field!.flag && test!.conditional === 'eq' && /^[gl]t/.test(operator)
  return (
    isLevel && { field, expression: clauseOf(field!.name, operator, test!.input), tag: 'value', because: { likely: 1 } }
  )
}

/** Whether the words go on to say something of a field, as in "status is failed". Its bare name is then no condition. */
function isSpokenOf({ to, termAt }: Place): boolean {
  const joiner = termAt(to, 'is', 'compare', 'more')
  if (!joiner || joiner.kind !== 'is')
    return !!joiner && !joiner.isTime && !termAt(joiner.to, 'number', 'date', 'field', 'than', 'aggregate', 'filler')
  const next = termAt(termAt(joiner.to, 'not')?.to ?? joiner.to, 'unknown')
  return !!next && (!next.rival || strengthOf(next.rival) < 0.7)
}

const has = ({ field, isLacking }: Noun, at: Place, isDenied = false): Made<'condition'> | false =>
  !field.formula &&
  !isSpokenOf(at) && {
    field,
    expression: (!!isLacking === isDenied ? presenceOf : absenceOf)(field, at.table),
    isNamed: true,
    tag: field.flag ? 'flag' : 'has',
    because: { 'always so': !mayLack(field), lacking: isLacking },
    doubt: mayLack(field) || field.role === 'measure' ? undefined : {},
  }

const filled = ({ field }: Noun, { kind }: Term, isDenied = false) =>
  !field.formula && {
    field,
    expression:
      field.flag && kind === 'present'
        ? clauseOf(field.name, isDenied ? 'neq' : 'eq', field.flag.yes)
        : clauseOf(field.name, (kind === 'blank') === isDenied ? 'notEmpty' : 'empty'),
    isNamed: true,
    because: { 'always so': !mayLack(field) },
  }

function denied({ field, expression, isNamed }: Condition, { table }: Place): Made<'condition'> {
  const isPresence = field && JSON.stringify(expression) === JSON.stringify(presenceOf(field, table))
  // What was never shipped was not shipped within 3 days either.
  const opposite = field?.ends ? { type: 'not' as const, operand: expression } : denial(expression)
  const because = { 'denied twice': ['neq', 'notIn', 'empty'].includes((expression as Clause).conditional) }
  return { field, expression: isPresence ? absenceOf(field, table) : opposite, isNamed, because }
}

const withJoiner = (one: Condition, { kind }: Term): Condition => ({ ...one, joiner: kind === 'or' ? 'or' : 'and' })
const asNamed = (noun: Noun, given: Condition) =>
  noun.field === given.field && !given.isGuessed && { ...given, isNamed: true, because: { again: given.isNamed } }

/** Values, text and blanks, and the logic between conditions. */
export const CONDITIONS = [
  condition('length(title) > 5', ['clause'], ([{ field, expression }]) => ({ field, expression: expression! })),
  condition('drama', ['value'], ([term], at) => valueOf(term, at)),
  condition('off leash dogs', ['value', 'value'], ([a, b]) => {
    const shared =
      a.field === b.field && !isListType(a.field!.type)
        ? (a.holders?.filter((value) => b.holders?.includes(value)) ?? [])
        : []
    const expression =
      shared.length > 1 ? clauseOf(a.field!.name, 'in', shared) : clauseOf(a.field!.name, 'eq', shared[0])
    return shared.length > 0 && { field: a.field, expression, tag: 'value', because: { likely: 0.5 } }
  }),
  condition('A1 to A9', ['value', ['to', 'through'], 'value'], ([a, { words }, b]) => {
    const ends = [a, b].map(({ test }) => test!.input)
    const isRange =
      a.field === b.field &&
      a.field!.type === 'string' &&
      words !== '-' &&
      ends.every((end) => typeof end === 'string' && /\d/.test(end))
    return (
      isRange && {
        field: a.field,
        expression: join(
          'and',
          ['gte', 'lte'].map((id, at) => clauseOf(a.field!.name, id, ends[at])),
        )!,
        because: { likely: 1 },
        doubt: {},
      }
    )
  }),
  condition(
    'under Smith',
    [['compare', 'versus'], 'value'],
    ([{ words }, term], at) =>
      mayLeadToName(words) && term.field!.role === 'text' && !/\d/.test(term.words) && valueOf(term, at),
  ),
  condition('at least high', ['compare', 'value'], ([{ operator }, term]) => beyondLabel(term, operator)),
  condition('high or above', ['value', ['or', 'and'], ['more', 'compare']], ([term, , way]) =>
    beyondLabel(term, (way.operator ?? (way.sign! > 0 ? 'gt' : 'lt')).replace(/t$/, 'te')),
  ),
  condition('genre is drama', ['noun', 'condition'], ([noun, given]) => asNamed(noun, given)),
  condition('R rated', ['condition', 'noun'], ([given, noun]) => asNamed(noun, given)),
  condition(
    'including drama',
    ['textTest', 'condition'],
    ([{ operator }, given]) => operator === 'ss' && !given.isNamed && given.field?.role === 'text' && given,
  ),
  condition('drama or comedy', ['condition', ['or', 'and', 'comma'], 'condition'], ([a, { kind }, b], { table }) => {
    const isList =
      a.field &&
      a.field === b.field &&
      (excludeEachOther(a, { ...b, joiner: 'and' }, table) || (kind === 'or' && isListType(a.field.type)))
    if (!isList) return
    const expression = eitherOf(a.expression, b.expression)
    const isAll = picksValues(expression) && [expression.input].flat().length === a.field!.distinct
    return { ...a, expression, tag: 'value', because: { 'always so': isAll } }
  }),
  condition('not drama', ['not', 'condition'], ([, given], at) => !given.isJoint && denied(given, at)),
  condition(
    'except new dramas',
    ['not', 'condition', 'condition'],
    ([{ words }, a, b], at) =>
      leavesOut(words) &&
      a.field !== b.field && { ...denied({ expression: join('and', [a.expression, b.expression])! }, at), doubt: {} },
  ),
  condition('not both new and cheap', ['not', 'every', 'condition', 'and', 'condition'], ([, , a, , b], at) => ({
    ...denied({ expression: join('and', [a.expression, b.expression])! }, at),
    because: { likely: 1 },
  })),
  condition('trials excluded', ['condition', 'excluded'], ([given], at) => denied(given, at)),
  bracket('(drama', ['open', 'condition'], ([, first]) => ({ conditions: [first] })),
  bracket('(drama 1999', ['bracket', 'condition'], ([{ conditions }, next]) => ({ conditions: [...conditions, next] })),
  bracket('(drama or 1999', ['bracket', ['or', 'and', 'comma'], 'condition'], ([{ conditions }, joiner, next]) => ({
    conditions: [...conditions, withJoiner(next, joiner)],
  })),
  condition('(drama or 1999)', ['bracket', 'close'], ([{ conditions }], { table }) => ({
    expression: filterOf(conditions, table)!,
    because: { likely: 1 },
  })),

  search('"wars"', ['text'], ([term], at) => searchFor(term, at)),
  search('starts with wars', ['textTest', ['text', 'value', 'number']], ([{ operator }, term], at) =>
    searchFor(term, at, operator),
  ),
  search(
    'starts with the word wars',
    ['textTest', 'search'],
    ([{ operator }, inner]) => inner.operator === 'ss' && { ...inner, operator },
  ),
  search(
    'wars as a prefix',
    ['search', 'textTest'],
    ([inner, { operator }]) => inner.isQuoted && { ...inner, operator },
  ),
  search('does not contain wars', ['not', 'search'], ([, inner]) => !inner.isDenied && { ...inner, isDenied: true }),
  condition('title contains wars', ['noun', 'search'], ([{ field }, text], { table }) =>
    searchOn(field, text, table, 1),
  ),
  condition(
    'title has wars in it',
    ['noun', 'with', 'value'],
    ([{ field }, , term], at) => term.field === field && searchOn(field, searchFor(term, at, 'ss'), at.table, 2),
  ),
  condition('the word wars in the title', ['search', 'in', 'noun'], ([text, , { field }], { table }) =>
    searchOn(field, { ...text, operator: text.operator ?? 'ss' }, table, 0),
  ),
  condition(
    'wars in the title',
    ['value', 'in', 'noun'],
    ([term, , { field }], at) => term.field === field && searchOn(field, searchFor(term, at, 'ss'), at.table, 0),
  ),
  condition('maker is Italy', ['noun', 'is', ['value', 'number']], ([{ field }, , term], at) => {
    const made = term.field !== field && searchOn(field, searchFor(term, at), at.table, 2)
    return (
      made && { ...made, because: { ...made.because, likely: at.from === 0 && at.to === at.pieces.length ? 2 : -1 } }
    )
  }),
  condition('starting with S', ['search'], ([text], { table, from, termBefore }) => {
    const operator = text.operator ?? 'ss'
    if (operator === 'ss' && !termBefore(from, 'is')?.isNaming) return
    const label = nameField(table)
    const holders = table.fields.filter(
      (field) => field === label || (field.role === 'text' && hasValue(table, field, operator, text.text)),
    )
    return guess(
      holders.map((field) => ({ field, score: field === label ? 1 : 0.6 })),
      (field) => searchOn(field, text, table),
    )
  }),
  condition('mentions wars', ['search'], ([{ text, operator, isDenied, isQuoted }], { pieces }) => {
    const expression = { type: 'text' as const, text }
    const isStray = !operator && !isQuoted && pieces.length > 1
    return (
      (operator ?? 'ss') === 'ss' && {
        expression: isDenied ? denial(expression) : expression,
        doubt: isStray ? { as: anyText } : undefined,
      }
    )
  }),
  condition(
    'starts with A or B',
    ['condition', ['or', 'and'], 'search'],
    ([{ field, expression }, { kind }, text], { table }) => {
      const { conditional } = expression as Clause
      const next =
        field &&
        searchOn(
          field,
          { ...text, operator: text.operator ?? ['ss', 'startsWith', 'endsWith'].find((id) => id === conditional) },
          table,
          2,
        )
      return (
        next && {
          ...next,
          expression:
            kind === 'or' ? eitherOf(expression, next.expression) : join('and', [expression, next.expression])!,
        }
      )
    },
  ),

  condition(
    'electric',
    ['noun'],
    ([noun], at) =>
      (noun.isLacking || (mayLack(noun.field) && (noun.isVerb || noun.field.role !== 'text'))) &&
      // What has `expired` has more than a date of expiry.
      at.termAt(at.from, 'value')?.field !== noun.field &&
      has(noun, at),
  ),
  condition('with a discount', [['with', 'any'], 'noun'], ([, noun], at) => mayLack(noun.field) && has(noun, at)),
  condition('no discount', ['not', 'noun'], ([, noun], at) => has(noun, at, true)),
  condition('no director listed', ['not', 'noun', 'present'], ([, noun, word], at) =>
    noun.field.blanks ? filled(noun, word, true) : has(noun, at, true),
  ),
  condition(
    'no phone or email',
    [['not', 'blank'], 'noun', 'or', 'noun'],
    ([{ kind }, a, , b], { table }) =>
      [a, b].every(({ field }) => mayLack(field)) && {
        expression: join(
          kind === 'not' ? 'and' : 'or',
          [a, b].map(({ field }) => absenceOf(field, table)),
        )!,
      },
  ),
  condition('email is missing', ['noun', ['blank', 'present']], ([noun, word], at) =>
    NOTHINGS.includes(word.words) && noun.field.role === 'measure' ? has(noun, at, true) : filled(noun, word),
  ),
  condition('missing email', [['blank', 'present'], 'noun'], ([word, noun], at) =>
    word.kind === 'blank' && !noun.field.blanks && mayLack(noun.field) ? has(noun, at, true) : filled(noun, word),
  ),
  condition('email not filled in', ['noun', 'not', ['blank', 'present']], ([noun, , word]) => filled(noun, word, true)),
  condition('electric is "No"', ['noun', 'text'], ([{ field }, { text = '' }]) => {
    const side = isYes(text.toLowerCase()) ? 'yes' : isNo(text.toLowerCase()) && 'no'
    return (
      field.flag &&
      side && { field, expression: clauseOf(field.name, 'eq', field.flag[side]), isNamed: true, because: { likely: 1 } }
    )
  }),
  condition(
    'electric is false',
    ['noun', 'truth'],
    ([{ field }, { sign }]) =>
      field.flag && {
        field,
        expression: clauseOf(field.name, 'eq', field.flag[sign! > 0 ? 'yes' : 'no']),
        isNamed: true,
      },
  ),
]
