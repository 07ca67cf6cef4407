import { readSize } from '../../values/sizes.js'
import { settleMark } from './decimal-mark.js'
import { measureNotation } from './measures.js'
import type { NotationReader } from './notation-reader.js'

/** Sizes in bytes. A column that keeps to one unit counts in it. */
export const sizeNotations: NotationReader = {
  declaredAs: ['bytes'],

  traitsOf(text) {
    const size = readSize(text, '.')
    if (!size) return []
    const isSpelledOut = /[a-z][bo]\s*$|[KGTP]i\s*$|\dMi\s*$|bytes?\s*$|\sb\s*$/i.test(text)
    return ['size', `size:${size.unit}`, ...(isSpelledOut ? ['spelled size'] : [])]
  },

  fits(tally) {
    // `900K` and `20M` alone could be counts, and `4G` and `5G` are no sizes. With each other they are what `ls -h` writes.
    const isListing = tally.variants('size:').length > 1 && (tally.has('size:GB') || tally.has('size:TB'))
    return (tally.has('spelled size') || isListing) && tally.isEnough(tally.count('size') + tally.count('plain:number'))
  },

  settle(tally, settings) {
    const units = tally.variants('size:')
    const isOneUnit = units.length === 1 && tally.count('plain:number') === tally.count('zero')
    const { mark, doubt } = settleMark(tally, settings)
    const field = { kind: 'bytes', unit: isOneUnit ? units[0] : 'B' } as const
    return {
      type: 'number',
      choices: [mark, isOneUnit],
      notation: { ...measureNotation(field, mark, units.length > 0 && !isOneUnit), doubt },
    }
  },
}
