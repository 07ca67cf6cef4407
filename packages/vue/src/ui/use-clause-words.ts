import {
  preferredWord,
  type Clause,
  type Expression,
  type FieldType,
  type InvalidText,
  type TextMatch,
} from '@frxt/core'
import { asMoment, namesMoment, partOf, referenceIn, type Reference } from '@frxt/core/internal'
import { useStore } from '../store/index.js'
import { useText } from '../locale/use-text.js'
import { useKeyWords } from './use-key-words.js'

/** Puts a part of the filter into words: in three pieces for its chip, and as one sentence to be spoken. */
export function useClauseWords() {
  const store = useStore()
  const { text, grouped } = useText()
  const { keysTitle, functionTitle } = useKeyWords()

  function valueText(input: unknown): string {
    if (typeof input !== 'number') return String(input).trim() ? String(input) : `"${input}"`
    // Years keep their four digits together.
    return input.toLocaleString(store.language.locale, {
      maximumSignificantDigits: 21,
      useGrouping: Math.abs(input) >= 1e4,
    })
  }

  /** Nobody can check `1,767,225,600`. */
  function momentText(input: unknown): string | undefined {
    const moment = typeof input === 'number' && asMoment(input)
    if (!moment) return
    const timeZone = moment.numbering === 'digits' ? 'UTC' : store.language.timeZone
    return new Date(moment.time).toLocaleString('sv', { timeZone }).replace(' 00:00:00', '')
  }

  // `month of` is completed by its field.
  const functionName = (id: string) => preferredWord(store.language.functionWords, id).replace(/ of$/, '')
  function referenceText({ field, aggregate, percent, per }: Reference): string {
    const title = store.titleOf(field)
    if (!aggregate) return title
    const name = functionTitle({ function: aggregate, percent }, true)
    if (per?.length) return text('ofItsGroup', name, title, keysTitle(per))
    return text('functionOf', aggregate === 'percentile' ? name : functionName(aggregate), title)
  }
  const conditionalName = (id: string, type?: FieldType) =>
    (type === 'date' ? grouped('dateConditionals', id) : undefined) ??
    grouped('conditionals', id) ??
    preferredWord(store.language.conditionalWords, id)

  function describe(leaf: Clause | TextMatch | InvalidText) {
    const { conditionals, functions } = store.language
    if (leaf.type === 'invalid')
      return {
        subject: leaf.text,
        symbol: '',
        value: '',
        spokenSubject: leaf.text,
        spokenSymbol: '',
        spoken: leaf.text,
      }
    const clause: Omit<Clause, 'type' | 'field'> & { field?: string } =
      leaf.type === 'clause' ? leaf : { function: 'identity', conditional: 'ss', input: leaf.text }
    const title = clause.field === undefined ? text('anyField') : store.titleOf(clause.field)
    const isPlain = clause.function === 'identity'
    const { display = '', arity = 1 } = conditionals.get(clause.conditional) ?? {}
    const inputs = [clause.input ?? []].flat()
    const reference = referenceIn(clause)
    const names = partOf(store.language, clause.function)?.names
    const isLabelled = isPlain && clause.field && /^(n?eq|in|notIn)$/.test(clause.conditional)
    const labelOf = (input: unknown) => (isLabelled ? store.labelOf(clause.field!, input) : names?.[Number(input) - 1])
    const isDated = isPlain && [clause.field ?? '', title].some(namesMoment)
    const value = reference
      ? referenceText(reference)
      : (inputs.some((input) => typeof input === 'object') ? (clause.typed ?? inputs) : inputs)
          .map((input) => labelOf(input) ?? (isDated ? momentText(input) : undefined) ?? valueText(input))
          .join(arity === 2 ? ` ${text('and')} ` : ', ')
    const type = isPlain ? store.fields.find(({ name }) => name === clause.field)?.type : undefined
    const spokenSubject = isPlain ? title : text('functionOf', functionName(clause.function), title)
    const spokenSymbol = conditionalName(clause.conditional, type)
    return {
      spokenSubject,
      spokenSymbol,
      subject:
        isPlain || partOf(store.language, clause.function)
          ? spokenSubject
          : `${functions.get(clause.function)?.display}(${title})`,
      symbol: display,
      value,
      spoken: `${spokenSubject} ${spokenSymbol} ${value}`.trim(),
    }
  }

  /** A whole filter as one sentence. */
  function sentenceOf(node: Expression, isInner = false): string {
    if (node.type === 'not') return `${text('not')} (${sentenceOf(node.operand)})`
    if (!('operands' in node)) return describe(node).spoken
    const joined = node.operands.map((operand) => sentenceOf(operand, true)).join(` ${text(node.type)} `)
    return isInner ? `(${joined})` : joined
  }

  return { describe, sentenceOf, functionName, referenceText, conditionalName }
}
