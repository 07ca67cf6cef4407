import { memoize } from '../support/collections.js'
import { fold } from './fold.js'

const namesIn = /* @__PURE__ */ memoize((locale: string) => {
  const months = new Map([['sept', 9]])
  for (const month of ['long', 'short'] as const) {
    // Many languages write a month one way alone, and another beside a day: март, but 15 марта.
    for (const day of [undefined, 'numeric'] as const) {
      const format = new Intl.DateTimeFormat(locale, { month, day, timeZone: 'UTC', calendar: 'gregory' })
      for (let index = 0; index < 12; index++) {
        const name = format.formatToParts(Date.UTC(2001, index)).find(({ type }) => type === 'month')!.value
        months.set(fold(name).replace(/^d(e |')|\./g, ''), index + 1)
      }
    }
  }
  return months
})

/** The number of a month, from its folded name in the locale or in English. */
export const monthNumber = (name: string, locale: string) => namesIn(locale).get(name) ?? namesIn('en').get(name)

/** A record may come from abroad, whatever the locale. No name means two months in these languages. */
const OTHER_LANGUAGES = ['de', 'fr', 'es', 'pt', 'it', 'nl']

export function storedMonthNumber(name: string, locale: string): number | undefined {
  let month = monthNumber(name, locale)
  for (const language of OTHER_LANGUAGES) month ??= namesIn(language).get(name)
  return month
}
