import type { Period } from '../../model/summary.js'
import type { Keywords } from './keywords.js'

const stepsOf = (period: Period, short: string) =>
  [
    ...['over', 'on', 'to'].flatMap((word) => [`${period} ${word} ${period}`, `${period} - ${word} - ${period}`]),
    ...['vs', 'versus', 'from', 'on', 'over', 'against', 'compared to'].flatMap((word) =>
      ['previous', 'the previous', 'prior', 'the prior'].map((which) => `${word} ${which} ${period}`),
    ),
    `one ${period} to the next`,
    short,
  ].join(', ')

const QUANTITIES = 'quantity qty units stock volume'
const REVENUES = 'revenue sales income turnover gross amount total price'
const COSTS = 'cost cogs spend spent expense budget'

/** Words that ask for a calculation or tell of one. They are ordinary words too, so names and values may have them. */
export const CONTENT_KEYWORDS: Keywords = [
  [{ kind: 'operator', operator: '+' }, '+, plus, added to'],
  [{ kind: 'operator', operator: '-' }, 'minus, less, net of, after, excluding, without'],
  [{ kind: 'operator', operator: '*' }, '*, ×, x, times, multiplied by'],
  [{ kind: 'operator', operator: '/' }, '/, ÷, per, divided by, over'],
  [{ kind: 'cross' }, 'x, ×, /, crossed with, across'],
  [{ kind: 'factor', number: 2 }, 'twice, double'],
  [{ kind: 'factor', number: 3 }, 'triple, treble'],
  [{ kind: 'factor', number: 0.5 }, 'half'],
  [{ kind: 'factor', number: 0.25 }, 'a quarter of'],
  [{ kind: 'number', number: 250_000, scale: 1000 }, 'quarter million, quarter of a million'],
  [{ kind: 'factor', number: 0.75 }, 'three quarters of'],
  [
    { kind: 'adjustment', sign: 1 },
    'added, added on, on top, increase, raise, rise, markup, uplift, more, extra, vat, gst, tax',
  ],
  [{ kind: 'adjustment', sign: -1 }, 'off, discount, cut, less, reduction, decrease'],
  [{ kind: 'adjustment', sign: 0 }, 'fee, commission, raise, bonus, cut, tax, levy, surcharge, royalty, deposit'],
  [
    { kind: 'filler' },
    'at all, so far, history, history of, of all time, any year, at the moment, right now, and so on, of any kind, in the system, or not',
  ],
  [{ kind: 'number', number: 1, scale: 1, operator: 'gt' }, 'multiple, several'],
  [{ kind: 'ratio' }, 'ratio'],
  [{ kind: 'difference' }, 'difference, diff, gap, spread, variance'],
  [{ kind: 'apart' }, 'apart, differ by, differs by'],
  [
    { kind: 'lapse' },
    'time, duration, length, gap, wait, lag, delay, turnaround, turnaround time, lead time, cycle time, length of stay, los, stay, stays, how long, time taken, elapsed, took, take, takes, taking, lasted, last, lasting, lasts, stayed, waited, ran, open for',
  ],
  [{ kind: 'since' }, 'since'],
  [{ kind: 'ongoing' }, 'running, active, in effect, in force, ongoing, live, valid, in place, underway'],
  [
    { kind: 'share' },
    '%, percent, per cent, percentage, percentages, pct, share, shares, proportion, fraction, portion, as a %, as a percent, as a percentage, as a share, as %, in %, in percent, % share, percent share, percentage share',
  ],
  [{ kind: 'rate' }, 'rate, rates, ratio'],
  [{ kind: 'whole' }, 'of total, of the total, of all, of the whole, of overall, of everything'],
  [
    { kind: 'relation', relation: 'running' },
    'running total, running totals, running sum, running count, running, cumulative, cumulatively, accumulated, cum',
  ],
  [{ kind: 'relation', relation: 'change' }, 'change, changes, changed, difference, increase, movement'],
  [
    { kind: 'relation', relation: 'growth' },
    'growth, grow, grew, grown, growth rate, growth %, % growth, % change, change %, percent change, percentage change, pct change, percent growth, percentage growth, % increase, rate of change',
  ],
  [{ kind: 'periodic', period: 'day', relation: 'change' }, stepsOf('day', 'dod')],
  [{ kind: 'periodic', period: 'week', relation: 'change' }, stepsOf('week', 'wow')],
  [{ kind: 'periodic', period: 'month', relation: 'change' }, stepsOf('month', 'mom')],
  [{ kind: 'periodic', period: 'quarter', relation: 'change' }, stepsOf('quarter', 'qoq')],
  [{ kind: 'periodic', period: 'year', relation: 'change' }, stepsOf('year', 'yoy')],
  [{ kind: 'periodic', period: 'month' }, 'trend'],
  [{ kind: 'periodic', period: 'hour' }, 'hourly'],
  [{ kind: 'period', period: 'weekday' }, 'weekday, weekdays, day of week, day of the week, days of the week, dow'],
  [{ kind: 'period', period: 'day' }, 'date, dates'],
  [{ kind: 'period', period: 'hour' }, 'hour, hours, hour of day, hour of the day, time of day'],
  [{ kind: 'period', period: 'monthOfYear' }, 'month of year, month of the year'],
  [{ kind: 'percentile' }, 'percentile, pctl, pctile, centile, p'],
  [{ kind: 'aggregate', aggregate: 'percentile', percent: 75 }, 'upper quartile, third quartile, 3 rd quartile'],
  [{ kind: 'aggregate', aggregate: 'percentile', percent: 25 }, 'lower quartile, first quartile, 1 st quartile'],
  [{ kind: 'extent' }, 'range'],
  [{ kind: 'slice', percent: 25 }, 'quartile'],
  [{ kind: 'slice', percent: 10 }, 'decile'],
  [
    { kind: 'duplicate' },
    'duplicate, duplicates, duplicated, dupe, dupes, dup, dups, repeated, repeat, repeats, repeating, possible duplicates, possible dupes, exact duplicate, exact duplicates, double entries, multiple times, not unique, as another, as another one, with another, with each other',
  ],
  [
    { kind: 'same' },
    'same, identical, exact same, matching, share the same, sharing the same, share the exact same, sharing, share a, share an, shares a, equal',
  ],
  [{ kind: 'differs' }, 'different, differ, differs, differs from, mismatch, mismatched'],
  [{ kind: 'comparing' }, 'compare, comparing, comparison, compared, side by side'],
  [
    { kind: 'group' },
    'split, splits, mix, wise, matrix, crosstab, cross tab, pivot, grid, pair, pairs, combination, combinations, combo, break, broken down, summary',
  ],
  [{ kind: 'excluded' }, 'excluded, removed, left out, aside, omitted'],
  [{ kind: 'compare', operator: 'gt' }, 'beat, beats, beating, overran, blew, ahead of, passed'],
  [{ kind: 'compare', operator: 'gte' }, 'hit, hits, met, meets'],
  [{ kind: 'compare', operator: 'gt', isTime: true }, 'missed, behind'],
  [{ kind: 'compare', operator: 'lt' }, 'missed, misses, behind, fell short of, shy of'],
  [{ kind: 'textTest', operator: 'ss' }, 'involving, involves, referencing, mentioned'],
  [{ kind: 'present' }, 'recorded, listed, given, entered, assigned, attached, logged, available'],
  [{ kind: 'count' }, 'volume, volumes, volume of, workload'],
  [
    { kind: 'count', text: 'amount' },
    [
      'did we spend',
      'did we pay',
      'did we make',
      'did we take',
      'did we earn',
      'have we spent',
      'have we paid',
      'have we made',
      'have we taken',
      'do we owe',
    ]
      .map((words) => `what ${words}`)
      .join(', '),
  ],
  [{ kind: 'amount' }, 'size, amount, amounts, value, values'],
  [
    { kind: 'amount', text: 'money' },
    '$, £, €, money, dollars, valuation, worth, billed, billing, bill, paid, pay, paying, raised, go for, goes for, went for, charged, owe, owed, giving, funding',
  ],
  [
    { kind: 'amount', text: 'money', needs: [REVENUES] },
    'revenue, sales, takings, turnover, earnings, income, earned, earns, earn, sell, sells, sell for, sold for, brings in, bring in, brought in',
  ],
  [
    { kind: 'amount', text: 'money', needs: [`${COSTS} billed paid amount total`] },
    'spend, spends, spending, spent, cost, costs, expenses, outlay',
  ],
  [{ kind: 'amount', text: 'money' }, 'line total, stock value, inventory value, order value'],
  [{ kind: 'recipe', operator: '-', needs: [REVENUES, COSTS] }, 'profit, profits, margin, net, markup'],
  [{ kind: 'recipe', operator: 'margin', needs: [REVENUES, COSTS] }, 'margin, profit margin, gross margin'],
  [{ kind: 'recipe', operator: 'markup', needs: [REVENUES, COSTS] }, 'markup'],
  [{ kind: 'recipe', operator: '/', needs: ['profit', REVENUES] }, 'margin, margins, profit margin'],
  [{ kind: 'recipe', operator: '/', needs: [REVENUES, COSTS] }, 'roas, return on ad spend'],
  [
    { kind: 'recipe', operator: '/', needs: ['clicks', 'impressions views'] },
    'ctr, click through rate, click - through rate, click rate',
  ],
  [{ kind: 'recipe', operator: '/', needs: [COSTS, 'clicks'] }, 'cpc'],
  [{ kind: 'recipe', operator: '/', needs: [COSTS, 'conversions acquisitions orders'] }, 'cpa, cac'],
  [
    { kind: 'recipe', operator: '/', needs: ['conversions orders', 'clicks visits sessions leads'] },
    'conversion rate, cvr',
  ],
  [{ kind: 'recipe', operator: '/', needs: ['amount total cost value price', QUANTITIES] }, 'unit price, unit cost'],
  [{ kind: 'recipe', operator: '/', needs: ['population', 'area'] }, 'density'],
  [{ kind: 'recipe', operator: '/', needs: ['distance miles km', 'duration time hours'] }, 'speed'],
  [
    { kind: 'recipe', operator: '-', needs: ['max maximum high to upper', 'min minimum low from lower'] },
    'range, spread, band, swing',
  ],
  [
    { kind: 'recipe', operator: '-', needs: ['amount total budget billed', 'paid spent used'] },
    'outstanding, remaining, unspent, balance, owed, owing, left to pay',
  ],
  [
    { kind: 'recipe', operator: '-', needs: ['actual spent final', 'budget planned estimate estimated target'] },
    'overrun, overspend, variance',
  ],
  [
    { kind: 'recipe', operator: 'years', needs: ['birth born dob birthday birthdate built founded'] },
    'age, aged, ages',
  ],
  [
    { kind: 'recipe', operator: 'years', needs: ['hire hired joined joining start'] },
    'tenure, years of service, length of service, seniority',
  ],
]

/** Words that place a field before or after today or zero, each with the words in the name of the field that it is about. */
export const STATES: [phrases: string, conditional: string, input: 'today' | 0, names: string, isDoubtful?: boolean][] =
  [
    ['expired, lapsed', 'lt', 'today', 'expiry expire expires expiration exp until end'],
    // Whether a thing is overdue also depends on whether it was done, which no general rule can tell.
    ['overdue, past due', 'lt', 'today', 'due deadline', true],
    ['upcoming, future, in the future', 'gt', 'today', 'date start due scheduled departure time'],
    ['early, ahead of schedule', 'lt', 0, 'delay late lateness'],
    ['late, delayed, overdue, behind schedule', 'gt', 0, 'delay late lateness overdue'],
    ['on time, punctual', 'lte', 0, 'delay late lateness overdue'],
    ['free, free of charge', 'eq', 0, 'price cost fee fare charge'],
    [
      'at a loss, loss making, loss - making, lost money, lose money, losing money, made a loss, unprofitable, in the red, losses',
      'lt',
      0,
      'profit margin earnings net',
    ],
    ['profitable, made money, made a profit, in the black', 'gt', 0, 'profit margin earnings net'],
    ['out of stock, sold out', 'eq', 0, 'stock inventory quantity'],
    ['in stock', 'gt', 0, 'stock inventory'],
    ['overdrawn', 'lt', 0, 'balance'],
    ['full price', 'eq', 0, 'discount'],
  ]

/** Words that compare two dates of a row, each with the words in the names of the one that happened and the one that was due. */
export const LATENESS: [phrases: string, conditional: string][] = [
  ['late, overdue, delayed, behind schedule, past due, finished late', 'gt'],
  ['on time, on schedule, in time', 'lte'],
  ['early, ahead of schedule', 'lt'],
]
export const DUE_DATES = 'due deadline promised scheduled expected required planned target estimated eta commit'
export const DONE_DATES =
  'delivered delivery actual paid payment settled returned return completed completion closed resolved shipped ship received arrived arrival finished finish end receipt'
