import type { Aggregate, GroupKey } from '@frxt/core'
import { asGroupKey } from '@frxt/core/internal'
import { firstEnglish } from '../locale/en-first.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'

const ORDINALS = /* @__PURE__ */ new Intl.PluralRules('en', { type: 'ordinal' })

/** The words that a condition and a summary share. */
export function useKeyWords() {
  const store = useStore()
  const { text, grouped } = useText()

  /** Years keep their four digits together. */
  const number = (value: number, digits: Intl.NumberFormatOptions = { maximumSignificantDigits: 15 }) =>
    value.toLocaleString(store.language.locale, { ...digits, useGrouping: Math.abs(value) >= 1e4 })

  function keyTitle(given: string | GroupKey): string {
    const { field, by } = asGroupKey(given)
    if (by === undefined) return store.titleOf(field)
    return text(
      'keyBy',
      store.titleOf(field),
      typeof by === 'number' ? text('binsOf', number(by)) : (grouped('periods', by) ?? by),
    )
  }

  /** `Sum` or `90th percentile`. Inside a phrase it loses its capital, unless it is translated and may need that. */
  function functionTitle({ function: id, percent }: Aggregate, isInside = false): string {
    if (id === 'percentile' && typeof percent === 'number')
      return grouped('percentiles', ORDINALS.select(percent), number(percent))!
    const name = grouped('aggregates', id) ?? id
    return isInside && name === firstEnglish.aggregates[id] ? name.toLowerCase() : name
  }

  const keysTitle = (keys: readonly (string | GroupKey)[]) => keys.map(keyTitle).join(` ${text('and')} `)
  return { number, keyTitle, keysTitle, functionTitle }
}
