import { createEngine } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { dataSets } from '../../../../../playground/data-files.js'

const flatten = (record) => ({
  ...record,
  ...(record.name?.common && { name: record.name.common, official: record.name.official }),
})

describe.each(Object.keys(dataSets))('every text value of the %s is found without quotes', (name) => {
  const records = dataSets[name]().map(flatten)
  const engine = createEngine(records)
  const textFields = engine.fields.filter(({ type }) => type === 'string' || type === 'array:string')

  test.each(textFields.map((field) => field.name))('%s', (field) => {
    const rowsByValue = new Map()
    records.forEach((record, row) => {
      for (const value of [record[field] ?? []].flat()) {
        if (value !== '') rowsByValue.set(String(value), [...(rowsByValue.get(String(value))?.slice(0, 20) ?? []), row])
      }
    })
    // Every value is parsed. Running all the city names too would take minutes, and they differ only in the value.
    const step = Math.ceil(rowsByValue.size / 4000)
    const misread = [...rowsByValue].filter(([value, rows], index) => {
      const filter = `${field} is ${value}`
      const { expression, errors, warnings } = engine.parse(filter)
      const isRead =
        expression.conditional === 'eq' && expression.input === value.trim() && !errors.length && !warnings.length
      const found = index % step ? undefined : new Set(engine.query({ filter }).ids)
      return !isRead || (found && !rows.every((row) => found.has(row)))
    })
    expect(rowsByValue.size).toBeGreaterThan(1)
    expect(misread.map(([value]) => value)).toEqual([])
  })
})
