import { textOrder } from './collator.js'

const VERSION = /^v?(\d+(?:\.\d+)*)(?:[-.]?([a-z][\w.-]*)|-(\d[\w.-]*))?(?:\+[\w.-]+)?$/i
/** Endings that come after the release which they name. Any other, such as `rc.1`, comes before it. */
const LATER = /^(post|patch|p|sp|rev|r)\.?\d/i

interface Version {
  numbers: number[]
  ending?: string
}

export function readVersion(text: string): Version | undefined {
  const [, numbers, word, numbered] = (text.length < 80 && VERSION.exec(text.trim())) || []
  return numbers ? { numbers: numbers.split('.').map(Number), ending: word ?? numbered } : undefined
}

const stageOf = ({ ending }: Version) => (!ending ? 0 : LATER.test(ending) ? 1 : -1)

/** 1.9 is before 1.10.0-rc.1, which is before 1.10, which is the same as v1.10.0. */
export function compareVersions(a: Version, b: Version): number {
  for (let at = 0; at < a.numbers.length || at < b.numbers.length; at++) {
    const difference = (a.numbers[at] ?? 0) - (b.numbers[at] ?? 0)
    if (difference) return difference
  }
  return stageOf(a) - stageOf(b) || textOrder('en')(a.ending ?? '', b.ending ?? '')
}
