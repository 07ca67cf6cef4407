import { createEngine, type DeclaredType, type EngineOptions } from '@frxt/core'
import type { Choices, Question } from './types.js'

/** Something that a column's cells may leave open. Each of its two answers is some locale's way. */
interface Doubt {
  key: 'decimalMark' | 'dateOrder'
  type: 'number' | 'date'
  /** Matches the cells that may read both ways. */
  unsure: RegExp
  /** Such a cell, and a filter that finds it only under the first answer. */
  probe: [cell: string, filter: string]
  answers: { value: string; label: string; locale: string; declared: DeclaredType }[]
  ask(name: string, example: string): string
}

const DOUBTS: Doubt[] = [
  {
    key: 'decimalMark',
    type: 'number',
    unsure: /(?<![\d.,])[1-9]\d{0,2}[.,]\d{3}(?![\d.,])/,
    probe: ['1.234', 'v < 2'],
    answers: [
      { value: '.', label: 'The point', locale: 'en-US', declared: 'number:point' },
      { value: ',', label: 'The comma', locale: 'de-DE', declared: 'number:comma' },
    ],
    ask: (name, example) => `Which mark comes before the decimals in “${name}”, as in ${example}?`,
  },
  {
    key: 'dateOrder',
    type: 'date',
    unsure: /^(0?[1-9]|1[0-2])([-/])(?!\1\2)(0?[1-9]|1[0-2])\2\d\d/,
    probe: ['01/02/2001', 'v in 2001-02'],
    answers: [
      { value: 'day', label: 'Day first', locale: 'en-GB', declared: 'date:dmy' },
      { value: 'month', label: 'Month first', locale: 'en-US', declared: 'date:mdy' },
    ],
    ask: (name, example) => `Does the day or the month come first in “${name}”, as in ${example}?`,
  },
]

/** Enough different values to show how a column is written. */
const SAMPLE = 5000

const engineOver = (cells: readonly string[], options?: EngineOptions<{ v: string }>) =>
  createEngine(
    cells.map((v) => ({ v })),
    options,
  )

/** The answer that a column's own cells give: the one by which the table reads a further cell, whatever the locale. */
function answerShownBy(cells: string[], { answers, probe: [cell, filter], type }: Doubt): string | undefined {
  const [first, second] = answers.map(({ locale }) => {
    const { ids } = engineOver([cell, ...cells], {
      locale,
      fieldTypes: type === 'date' ? { v: type } : { v: 'money' },
    }).query({ filter })
    return answers[ids[0] === 0 ? 0 : 1]!.value
  })
  return first === second ? first : undefined
}

/** Prices such as `215.000` stand beside coordinates such as `4.61` in real files, so other columns can't settle them. */
const mayBeThousands = (cells: string[], decimalMark: string) =>
  cells.every((cell) => cell.includes(decimalMark) && /[.,]\d\d0/.test(cell))

/**
 * The table reads each column by its own cells. This settles what those leave open, such as `1.234` or `03/04/2025`: by
 * the file's other columns where they agree, and otherwise by asking. `usualMark` is what such a file has as a rule.
 */
export function settleSpellings(
  given: { name: string; cells: string[]; hasStoredPoint?: boolean }[],
  usualMark: '.' | ',',
  choices: Choices,
) {
  const columns = given.map(({ name, cells, hasStoredPoint }) => {
    const sample = [...new Set(cells.slice(0, SAMPLE * 20))].slice(0, SAMPLE)
    const { type, kind } = engineOver(sample).fields[0] ?? {}
    return { name, sample, hasStoredPoint, type: !kind || kind === 'money' || kind === 'percent' ? type : undefined }
  })
  const declared: [name: string, type: DeclaredType][] = []
  const questions: Question[] = []
  for (const doubt of DOUBTS) {
    const { key, answers } = doubt
    const found = columns
      .filter(({ type }) => type === doubt.type)
      .map(({ name, sample, hasStoredPoint }) => {
        const isStored = key === 'decimalMark' && hasStoredPoint
        const unsure = sample.filter((cell) => doubt.unsure.test(cell))
        return { name, isStored, shown: isStored ? '.' : answerShownBy(sample, doubt), unsure }
      })
    const open = found.filter(({ shown, unsure }) => !shown && unsure.length)
    // How a workbook stores numbers says nothing of how its owner types them.
    const [agreed, other] = new Set(found.flatMap(({ shown, isStored }) => (shown && !isStored ? shown : [])))
    const settled = other ? undefined : agreed
    const asked = open.filter(({ unsure }) => !settled || (key === 'decimalMark' && mayBeThousands(unsure, settled)))
    const chosen = choices[key] ?? settled ?? (key === 'decimalMark' ? usualMark : undefined)
    if (asked[0]) {
      questions.push({
        key,
        text: doubt.ask(asked[0].name, asked[0].unsure[0]!),
        answers: answers.map(({ value, label }) => ({ value, label })),
        chosen,
      })
    }
    for (const column of open) {
      const answer = answers.find(({ value }) => value === (asked.includes(column) ? chosen : settled))
      if (answer) declared.push([column.name, answer.declared])
    }
  }
  return { fieldTypes: Object.fromEntries(declared), questions }
}
