import type { CellValue } from 'hucre/xlsx'

const DAY = 86_400_000

/** A number format's first section, without its literal text, colours, currencies and conditions. */
const codesOf = (format: string) => format.replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]/gi, '').split(';')[0]!

/** Excel shows 15 digits, and so hides the error in 0.1 + 0.2. */
const digitsOf = (number: number) => String(Number.isInteger(number) ? number : Number(number.toPrecision(15)))

const padded = (number: number) => String(Math.floor(number)).padStart(2, '0')

function numberText(number: number, format: string): string {
  if (codesOf(format).includes('%')) return `${digitsOf(number * 100)}%`
  // A postcode is stored as 501, and only its format `00000` or `00000-0000` gives it its zeros.
  const mask = format.replace(/["\\]/g, '')
  if (!/^0[-0 ]*0$/.test(mask) || !Number.isInteger(number) || number < 0) return digitsOf(number)
  const places = mask.replace(/[- ]/g, '').length
  const digits = [...String(number).padStart(places, '0')]
  return digits.length > places ? digits.join('') : mask.replace(/0/g, () => digits.shift()!)
}

/** The milliseconds that the cell stores. Excel's usual calendar has a 29 February 1900, which never was. */
function storedTime(date: Date, is1904: boolean): number {
  if (is1904) return +date - Date.UTC(1904, 0, 1)
  return +date - Date.UTC(1899, 11, +date < Date.UTC(1900, 2, 1) ? 31 : 30)
}

function clockText(time: number, hasSeconds: boolean): string {
  const seconds = Math.round(Math.abs(time) / 1000)
  const clock = `${time < 0 ? '-' : ''}${padded(seconds / 3600)}:${padded((seconds / 60) % 60)}`
  return hasSeconds || seconds % 60 ? `${clock}:${padded(seconds % 60)}` : clock
}

function dateText(date: Date, format: string, is1904: boolean): string {
  const codes = codesOf(format)
  const stored = storedTime(date, is1904)
  if (Number.isNaN(stored)) return '#####'
  // The library takes some currencies, such as `[$din.-241A]`, for dates.
  if (format && !/[dmyhs]/i.test(codes)) return numberText(stored / DAY, format)
  const isClock = /[hs]|\[m/i.test(codes) && !/[dy]/i.test(codes)
  if (isClock && (codes.includes('[') || stored < DAY)) return clockText(stored, /s/i.test(codes))
  // A sheet's dates have no zone, and the library gives them as UTC. Sums of times fall just short of a second.
  const unit = /s\.0/i.test(codes) ? 1 : 1000
  return new Date(Math.round(+date / unit) * unit).toISOString().replace(/(T00:00:00\.000|\.000)?Z$/, '')
}

/** A workbook's cell as text, with dates in ISO form so that nobody need ask whether the day comes first. */
export function cellText(value: CellValue | undefined, format: string, is1904: boolean): string {
  if (value instanceof Date) return dateText(value, format, is1904)
  if (typeof value === 'number') return numberText(value, format)
  return String(value ?? '')
    .replace(/\r\n?/g, '\n')
    .trim()
    .normalize()
}
