import { plainDigits, plainSigns, type DecimalMark } from './amounts.js'

const SIZE = /^(-?)(\d(?:[\d.,' ]*\d)?) ?(?:([kmgtp])(i)?([bo])?|(b|bytes?))$/i
const PREFIXES = 'kmgtp'

/** A size in bytes, with its unit in one spelling. As in SI, a kB is 1,000 bytes and a KiB is 1,024. */
export function readSize(
  written: string,
  mark: DecimalMark,
): { bytes: number; unit: string; digits: string } | undefined {
  const [, sign, digits, prefix, isBinary] = (written.length < 40 && SIZE.exec(plainSigns(written))) || []
  const plain = digits && plainDigits(digits, mark)
  if (!plain) return
  const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0
  return {
    bytes: isBinary ? Number(sign + plain) * 1024 ** power : Number(`${sign}${plain}e${power * 3}`),
    unit: `${prefix?.toUpperCase() ?? ''}${isBinary ? 'i' : ''}B`,
    digits,
  }
}

/** In the largest unit that is not more than the size. Where `isExact`, in the largest that loses nothing. */
export function writeSize(bytes: number, isExact: boolean): { number: number; unit: string } {
  for (let power = PREFIXES.length; power > 0; power--) {
    const number = Number((bytes / 1000 ** power).toFixed(2))
    const fits = Math.abs(bytes) >= 1000 ** power && (!isExact || Number(`${number}e${power * 3}`) === bytes)
    if (fits) return { number, unit: `${PREFIXES[power - 1]!.toUpperCase()}B` }
  }
  return { number: bytes, unit: 'B' }
}
