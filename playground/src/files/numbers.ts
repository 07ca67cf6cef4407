export type DecimalMark = '.' | ','

const AMOUNT = /^(\()?([-+−–])?(\p{Sc})? ?([-−])?([\d.,' ’]*\d\.?)(e[-+]?\d+)? ?(\p{Sc}|%)?(-)?(\))?$/iu
const DIGITS = {
  '.': /^(\d*|[1-9]\d{0,2}([,' ’])(\d{2,3}\2)*\d{3})(\.\d*)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.' ’])(\d{3}\2)*\d{3})(,\d+)?$/,
}

/** A number as spreadsheets write it, with its currency or percent sign as `unit`. */
export function readNumber(cell: string, mark: DecimalMark): { value: number; unit?: string } | undefined {
  if (/^-?(0|[1-9]\d{0,14})$/.test(cell)) return { value: Number(cell) }
  const parts =
    cell.length < 50 ? AMOUNT.exec(cell.replace(/[\s\uff00-\uffef]/g, (wide) => wide.normalize('NFKC'))) : null
  const [, open, sign = '', before, innerMinus, digits = '', exponent = '', after, lastMinus, close] = parts ?? []
  if (!parts || !open !== !close || !DIGITS[mark].test(digits)) return
  const size = Number(digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.') + exponent)
  const isNegative = open || innerMinus || lastMinus || (sign && sign !== '+')
  return Number.isFinite(size) ? { value: isNegative ? -size : size, unit: before ?? after } : undefined
}

/** Whether a cell would lose a leading zero, the plus of a phone number, or some digits by becoming a number. */
export const isCode = (cell: string) =>
  /^-?0\d+$|^\+\d{8,}$/.test(cell) || (/^-?\d{16,}$/.test(cell) && !Number.isSafeInteger(+cell))
