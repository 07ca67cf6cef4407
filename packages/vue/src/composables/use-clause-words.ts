import { preferredWord, type Clause, type InvalidText, type TextMatch } from '@frxt/core'
import { useStore } from '../store/index.js'
import { useText } from './use-text.js'

/** Puts a part of the filter into words: in three pieces for its chip, and as one sentence to be spoken. */
export function useClauseWords() {
  const store = useStore()
  const { text } = useText()

  function valueText(input: unknown): string {
    if (typeof input !== 'number') return String(input)
    // Years keep their four digits together.
    return input.toLocaleString(store.language.locale, {
      maximumSignificantDigits: 21,
      useGrouping: Math.abs(input) >= 1e4,
    })
  }

  return (leaf: Clause | TextMatch | InvalidText) => {
    const { conditionals, conditionalWords, functions } = store.language
    if (leaf.type === 'invalid') return { subject: leaf.text, symbol: '', value: '', spoken: leaf.text }
    const clause =
      leaf.type === 'clause' ? leaf : { field: undefined, function: 'identity', conditional: 'ss', input: leaf.text }
    const title = clause.field === undefined ? text('anyField') : store.titleOf(clause.field)
    const subject = clause.function === 'identity' ? title : `${functions.get(clause.function)?.display}(${title})`
    const { display = '', arity = 1 } = conditionals.get(clause.conditional) ?? {}
    const value = [clause.input ?? []]
      .flat()
      .map(valueText)
      .join(arity === 2 ? ` ${text('and')} ` : ', ')
    const spoken = `${subject} ${preferredWord(conditionalWords, clause.conditional)} ${value}`.trim()
    return { subject, symbol: display, value, spoken }
  }
}
