import type { Notation } from '../../model/notation.js'
import { readClock } from '../../values/clocks.js'
import { readDuration, secondsIn } from '../../values/durations.js'
import { tidy } from '../../values/numbers.js'
import { settleMark } from './decimal-mark.js'
import { measureNotation } from './measures.js'
import type { NotationReader } from './notation-reader.js'
import type { Tally } from './tally.js'

function clockTraits(text: string): string[] {
  const clock = readClock(text)
  if (!clock) return []
  const { parts, isOfDay, isOfLength } = clock
  const isUnpadded = /^\s*\d:/.test(text) && !isOfDay
  const traits = {
    clock: true,
    'two parts': parts.length === 2,
    'of day': isOfDay,
    'of length': isOfLength,
    unpadded: isUnpadded,
    'odd minute': parts[1]! % 5 > 0,
    afternoon: parts[0]! > 12,
    'first part': parts[0]! > 0,
  }
  return Object.entries(traits).flatMap(([trait, isShown]) => (isShown ? trait : []))
}

/** Whether clocks tell the time. `3:47` and `4:12` are more likely songs, and `9:30` and `14:07` times. */
function tellsTime(tally: Tally): boolean {
  if (tally.has('of day')) return true
  if (tally.has('of length') || tally.has('worded') || !tally.has('first part')) return false
  const hasBothForms = tally.has('two parts') && tally.count('two parts') < tally.count('clock')
  return !(tally.has('unpadded') && (hasBothForms || (tally.has('odd minute') && !tally.has('afternoon'))))
}

/**
 * Nothing in `1:30` says whether it is hours or minutes, and beside another clock that makes no difference. Beside words
 * it does, so they decide: `over 4 min` takes the column as minutes and seconds, and `over 2 hours` as hours and minutes.
 */
function withEitherStyle(notation: Notation, example: string): Notation {
  const isInHours = notation.kind === 'time'
  function asksForHours(typed: string): boolean | undefined {
    const units = readDuration(typed, '.')?.units
    if (units) return units.some((unit) => secondsIn(unit)! >= 3600)
    return readClock(typed)?.isOfDay || undefined
  }
  return {
    ...notation,
    operand(input) {
      const seconds = notation.operand!(input)
      const asked = asksForHours(input) ?? isInHours
      return asked === isInHours ? seconds : tidy(asked ? seconds / 60 : seconds * 60)
    },
    doubtAbout(typed) {
      if (!readDuration(typed, '.')) return notation.doubtAbout!(typed)
      return [asksForHours(typed) ? 'assumed-format_hours' : 'assumed-format_minutes', example]
    },
  }
}

/** Lengths of time in words or on a clock, and times of day. They count in seconds, or in a column's one unit. */
export const durationNotations: NotationReader = {
  declaredAs: ['duration', 'time'],

  traitsOf(text) {
    const units = readDuration(text, '.')?.units
    if (!units) return clockTraits(text)
    // 4D and 12H are seats.
    if (/^\s*\d+[A-Z]\s*$/.test(text)) return []
    // A lone letter may be any unit, as in `5m`, and `1990s` is a decade.
    const isVague = /^\s*([\d.,]+ ?[mdwy]|(1\d|20)\d0s)\s*$/i.test(text)
    return ['worded', ...units.map((unit) => `span:${unit}`), ...(isVague ? ['vague span'] : [])]
  },

  fits(tally) {
    const fitting = tally.count('worded') + tally.count('clock')
    const isVague = tally.count('vague span') === fitting && tally.variants('span:').length === 1
    // A stopwatch leaves out the minutes until there is one: 58.21, then 1:01.20.
    const plain = tally.count(tally.has('of length') && tally.has('mark:.') ? 'plain:number' : 'zero')
    return fitting > 0 && !isVague && tally.isEnough(fitting + plain)
  },

  settle(tally, settings) {
    const { declared } = settings
    const units = tally.variants('span:')
    const isTime = declared ? declared === 'time' : tellsTime(tally)
    const isOneUnit = units.length === 1 && !tally.has('clock')
    const clockUnit = tally.has('two parts') || !tally.has('first part') ? 'm:ss' : 'h:mm:ss'
    const unit = isOneUnit ? units[0] : tally.has('clock') && !units.length ? clockUnit : 's'
    const { mark, doubt } = settleMark(tally, settings)
    const field = isTime ? ({ kind: 'time', unit: 's' } as const) : ({ kind: 'duration', unit } as const)
    const notation = { ...measureNotation(field, mark, isTime || tally.has('clock') || units.length > 1), doubt }
    const isOpen = !declared && !units.length && tally.count('two parts') === tally.count('clock')
    return {
      type: 'number',
      choices: [mark, isOpen, units.length > 1],
      notation: isOpen ? withEitherStyle(notation, tally.example('two parts')) : notation,
    }
  },
}
