import type { Span } from '../../model/expression.js'
import { limits } from '../../model/limits.js'
import type { ParseResult, Problem } from '../../model/query.js'
import { leavesOf, mapLeaves, type Leaf } from '../../model/tree.js'
import { fold } from '../../values/fold.js'
import type { Grammar } from '../grammar.js'
import { tokenize } from '../lexer.js'
import { parse } from './parser.js'

export interface Settled extends ParseResult {
  /** The end of the text that is held back. */
  pending?: Span
  /** What to apply instead if this finds no rows, since typing on may still find some. */
  ifEmpty?: Settled
}

/** How many words at the end are tried as the start of the next clause. */
const WORDS_TRIED = 8

/** Reads text that is still being typed: as much of it as is finished, with no complaint about the rest. */
export function readDraft(text: string, grammar: Grammar): Settled {
  const whole = readOpenEnded(text, grammar)
  const last = leavesOf(whole.expression).at(-1)
  if (!last || whole.errors.some(({ code }) => code === 'too-long' || code === 'too-deep')) return whole

  const unfinished = unfinishedValue(text, grammar) ?? (isFinished(last, whole, text, grammar) ? undefined : last)
  if (unfinished) return holdBack(unfinished, text, grammar)
  return mayStillMatch(last, text) ? { ...whole, ifEmpty: holdBack(last, text, grammar) } : whole
}

/** Overlooks an open bracket, and an `and`, `or` or `not` at the end. */
function readOpenEnded(text: string, grammar: Grammar, offersFixes = true): Settled {
  const { expression, errors, warnings } = parse(text, grammar, { offersFixes })
  const isOpenEnd = ({ messageKey, end }: Problem) =>
    ['missing-clause', 'unbalanced-bracket_open'].includes(messageKey) && !/[^\s(]/.test(text.slice(end))
  const isOpenNot = (leaf: Leaf) =>
    leaf.type === 'invalid' &&
    errors.some((error) => error.code === 'missing-clause' && isOpenEnd(error) && error.start === leaf.start)
  return {
    expression: mapLeaves(expression, (leaf) => (isOpenNot(leaf) ? null : leaf)),
    errors: errors.filter((error) => !isOpenEnd(error)),
    warnings,
  }
}

/** The clause whose value runs on to the end of the text, as in `title is March or D`. */
function unfinishedValue(text: string, grammar: Grammar): Leaf | undefined {
  const { expression, warnings } = parse(text, grammar, { offersFixes: false })
  const growing = warnings.slice(-3).find(({ code, field, start }) => {
    if (code !== 'unknown-value' || field === undefined) return false
    const [likeliest] = grammar.schema.commonValues(field, text.slice(start), 1)
    return likeliest && fold(likeliest.value).startsWith(fold(text.slice(start).trim()))
  })
  return growing && leavesOf(expression).find(({ end }) => end! >= growing.end)
}

function isFinished(last: Leaf, { warnings }: Settled, text: string, { vocabulary }: Grammar): boolean {
  if (text.slice(last.end).trim()) return true
  if (last.type === 'invalid') return false
  if (warnings.some(({ code, end }) => code === 'unknown-value' && end > last.start!)) return false
  if (last.type === 'clause') return true
  const typed = fold(text.slice(last.start, last.end))
  const { functionWords, logicWords } = vocabulary.language
  const startsWord = [...functionWords.keys(), ...logicWords.keys()].some((word) => word.startsWith(typed))
  return typed !== fold(last.text) || !(startsWord || vocabulary.fields.startingWith(typed).length)
}

/** Another digit can only narrow `> 9`, and another letter `contains x`; but `is 19` may become `is 1999`. */
function mayStillMatch(last: Leaf, text: string): boolean {
  if (text.slice(last.end).trim()) return false
  if (last.type !== 'clause') return true
  const [written, input] = [text.slice(last.start), String(last.input)]
  if (['ss', 'startsWith'].includes(last.conditional)) return input.includes(' ') || written.trim() === input
  return last.end === text.length && last.input !== undefined && !['gt', 'gte'].includes(last.conditional)
}

/** Everything before `leaf`, and as much of it as makes a clause: `rating > 8` of `rating > 8 an`. */
function holdBack(leaf: Leaf, text: string, grammar: Grammar): Settled {
  const makesClause = (cut: number) => {
    const { expression, warnings } = readOpenEnded(text.slice(0, cut), grammar, false)
    const last = leavesOf(expression).at(-1)
    return last?.type === 'clause' && last.start! >= leaf.start! && !warnings.some(({ end }) => end > last.start!)
  }
  const cuts = tokenize(text).flatMap(({ start, afterSpace }) => (afterSpace && start > leaf.start! ? start : []))
  const start = cuts.slice(text.length > limits.assistedLength ? -1 : -WORDS_TRIED).findLast(makesClause) ?? leaf.start!
  return { ...readOpenEnded(text.slice(0, start), grammar), pending: { start, end: text.length } }
}
