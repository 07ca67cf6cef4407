export type DateOrder = 'day' | 'month'

const TIME = /(?:t|,? (?:at )?)(\d\d?):(\d\d)(:\d\d(?:\.\d+)?)? ?([ap]m)? ?(z|utc|[-+]\d\d:?\d\d)?$/
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /

const MONTHS = new Map([['sept', 9]])
for (const locale of ['nl', 'it', 'pt', 'es', 'fr', 'de', 'en']) {
  for (const month of ['long', 'short'] as const) {
    const { format } = new Intl.DateTimeFormat(locale, { month, timeZone: 'UTC' })
    for (let at = 0; at < 12; at++) MONTHS.set(format(Date.UTC(2001, at)).toLowerCase().replace('.', ''), at + 1)
  }
}

type Part = string | number | undefined

function partsOf(text: string, order: DateOrder): [year: Part, month: Part, day: Part] | undefined {
  let parts
  if ((parts = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)$/.exec(text))) return [parts[1], parts[3], parts[4]]
  // With points, the day always comes first. Short ones such as 1.2.10 are version numbers.
  if ((parts = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$/.exec(text) ?? /^(\d\d)\.(\d\d)\.(\d\d)$/.exec(text)))
    return [parts[3], parts[2], parts[1]]
  if ((parts = /^(\d\d?)([-/])(\d\d?)\2(\d\d|\d{4})$/.exec(text))) {
    return order === 'day' ? [parts[4], parts[3], parts[1]] : [parts[4], parts[1], parts[3]]
  }
  if ((parts = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?(\p{L}+)\.?,?[ /-]?(\d\d|\d{4})$/u.exec(text)))
    return [parts[3], MONTHS.get(parts[2]!), parts[1]]
  if ((parts = /^(\p{L}+)\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})$/u.exec(text)))
    return [parts[3], MONTHS.get(parts[1]!), parts[2]]
}

const padded = (part: Part) => String(part).padStart(2, '0')

/** A date in ISO form. Two-digit years fall in 1930 to 2029, as they do in Excel. */
export function readDate(cell: string, order: DateOrder): { iso: string; hasShortYear: boolean } | undefined {
  if (cell.length < 6 || cell.length > 60) return
  const text = cell.toLowerCase().replace(/\s+/g, ' ').replace(WEEKDAY, '')
  const time = TIME.exec(text)
  const [year, month, day] = partsOf(text.slice(0, time?.index), order) ?? []
  if (!month) return
  const hasShortYear = String(year).length === 2
  const date = `${hasShortYear ? (Number(year) < 30 ? 20 : 19) : ''}${year}-${padded(month)}-${padded(day)}`
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return
  if (!time) return { iso: date, hasShortYear }

  const [, hours, minutes, seconds = ':00', half, zone = ''] = time
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59) return
  const clock = `T${padded(half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : hours)}:${minutes}${seconds}${zone.replace(/z|utc/, 'Z')}`
  return { iso: /^T00:00:00(\.0+)?$/.test(clock) ? date : date + clock, hasShortYear }
}
