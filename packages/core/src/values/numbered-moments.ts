import { startOfDay } from './dates.js'

/** How a number holds a date: as the seconds or milliseconds since 1970, or as the digits of `20230501`. */
export type Numbering = 'seconds' | 'milliseconds' | 'digits'

/** Whether a field's name says that it holds dates. `time` alone is as often a length of time. */
export const namesMoment = (name: string) =>
  /date(?!s)|stamp|epoch|creat|modif|added|posted|expir|[_ ](on|at|ts)$/i.test(
    name.replace(/(candi|up|vali|man)date\b/gi, ''),
  ) || /[a-z](On|At|Ts)$/.test(name)

/** The years 1980 to 2100, in seconds. */
const [EARLIEST, LATEST] = [3.15e8, 4.1e9]

/** The moment that a number could stand for. Digits give the start of their day in UTC. */
export function asMoment(number: number): { numbering: Numbering; time: number } | undefined {
  if (number >= EARLIEST && number <= LATEST) return { numbering: 'seconds', time: number * 1000 }
  if (number >= EARLIEST * 1000 && number <= LATEST * 1000) return { numbering: 'milliseconds', time: number }
  const [, year, month, day] = /^((?:19|20)\d\d)(\d\d)(\d\d)$/.exec(String(number)) ?? []
  const time = year && startOfDay(+year, +month!, +day!)
  return time ? { numbering: 'digits', time } : undefined
}
