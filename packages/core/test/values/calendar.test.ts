import { fromAbsolute, parseDate, startOfWeek, toCalendarDateTime } from '@internationalized/date'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { addTo, startOf } from '../../src/values/calendar.js'
import { DAY, toInstant, toWallTime } from '../../src/values/zones.js'
import { runs } from '../fixtures/arbitraries.js'

// Core does its own calendar arithmetic to stay small, and is held to a library's.

test.each([
  'America/New_York',
  'Europe/London',
  'Australia/Lord_Howe',
  'America/Sao_Paulo',
  'Pacific/Apia',
  'Asia/Kathmandu',
])(
  'wall times in %s, through a year of its changes',
  (zone) => {
    for (let ms = Date.UTC(2011, 0, 5); ms < Date.UTC(2012, 0, 5); ms += DAY / 48) {
      const { offset } = fromAbsolute(ms, zone)
      if (
        offset === fromAbsolute(ms + DAY, zone).offset &&
        offset === fromAbsolute(ms - DAY, zone).offset &&
        ms % (DAY * 30)
      )
        continue
      expect([toWallTime(ms, zone), toInstant(ms, zone)]).toEqual([
        ms + offset,
        +toCalendarDateTime(fromAbsolute(ms, 'UTC')).toDate(zone),
      ])
    }
  },
  60_000,
)

test('adding to a day', () => {
  const day = fc.integer({ min: 15_000, max: 22_000 }).map((days) => days * DAY)
  fc.assert(
    fc.property(
      day,
      fc.integer({ min: -50, max: 50 }),
      fc.constantFrom('day', 'week', 'month', 'year'),
      (ms, count, unit) => {
        const wanted = parseDate(new Date(ms).toISOString().slice(0, 10)).add({ [`${unit}s`]: count })
        expect(addTo(ms, count, unit)).toBe(+wanted.toDate('UTC'))
      },
    ),
    runs(2000),
  )
})

test.each([
  'en',
  'en-GB',
  'en-AU',
  'de',
  'pt-BR',
  'ja',
  'zh',
  'ar-EG',
  'he',
  'fa',
  'dv',
  'en-US-u-fw-tue',
  'en-US-u-ca-iso8601',
])('the start of a week in %s', (locale) => {
  expect(startOf(Date.UTC(2025, 5, 18), 'week', locale)).toBe(
    +startOfWeek(parseDate('2025-06-18'), locale).toDate('UTC'),
  )
})
