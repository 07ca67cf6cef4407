import { shapeOf } from './cell-shape.js'

const DAY = 86_400_000
/** Five digits are the days from 1927 on. Fewer may be a year. */
const SERIAL = /^[1-7]\d{4}(\.\d+)?$/
/** Unlike a time, a month or a version number. */
const WHOLE_DATE =
  /^\d+\/\d+\/\d|^\d+-\d+-\d|^(?=.*\d{4})\d+\. ?\d+\. ?\d|^\d\d?\W*\p{L}{3,}\W+\d|^\p{L}{3,}\W+\d+\W+\d/u
const NEAR_YEARS = 10
const DATE_NAME = /^day$|(^|[\W_])(date|datum|fecha)$|^date[\W_]/i
/** From 1970 to 2049. */
const isRecent = (serial: string) => Number(serial) >= 25_569 && Number(serial) < 54_789

function isoDateOf(serial: string, is1904: boolean): string {
  const time = (is1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + Number(serial) * DAY
  return new Date(Math.round(time / 1000) * 1000).toISOString().replace(/(T00:00:00)?\.000Z$/, '')
}

/** Whether the numbers fall near the dates, which amounts with a stray date among them do not. */
function areNear(serials: string[], dates: string[], is1904: boolean): boolean {
  const years = [
    ...new Set(dates.map((date) => Number(/\d{4}/.exec(date)?.[0] ?? `20${/\d\d(?= |$)/.exec(date)?.[0]}`))),
  ]
  return serials.every((serial) => {
    const year = Number.parseInt(isoDateOf(serial, is1904))
    return years.some((other) => Math.abs(other - year) <= NEAR_YEARS)
  })
}

/** A date that has lost its format shows as a count of days. Among dates, or under a date's name, it becomes one again. */
export function restoreSerialDates(name: string, cells: string[], is1904: boolean): { cells: string[]; note?: string } {
  const serials = cells.filter((cell) => SERIAL.test(cell))
  if (!serials.length) return { cells }
  const dates = cells.filter((cell) => WHOLE_DATE.test(cell) && shapeOf(cell) === 'date')
  const stated = cells.filter((cell) => shapeOf(cell) !== 'blank').length
  if (dates.length + serials.length < stated * 0.8) return { cells }
  const isNamedDate = DATE_NAME.test(name) && serials.every(isRecent)
  if (!isNamedDate && dates.length <= serials.length && !areNear(serials, dates, is1904)) return { cells }
  const example = `${serials[0]} is ${isoDateOf(serials[0]!, is1904)}`
  return {
    cells: cells.map((cell) => (SERIAL.test(cell) ? isoDateOf(cell, is1904) : cell)),
    note: `The numbers in “${name}” were read as a spreadsheet's serial dates: ${example}.`,
  }
}
