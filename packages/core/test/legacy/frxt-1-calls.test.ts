import { expect, test } from 'vitest'
import * as frxt from '@frxt/core'
import { down, up } from '../fixtures/helpers.js'

const json = { banana: { fruit: 'banana', g: 120 }, pear: { fruit: 'pear', g: 180 }, apple: { fruit: 'apple', g: 180 } }
const tknFieldMap = { fruit: 'fruit', Type: 'fruit', name: 'fruit', weight: 'g' }
const { defaultCNFLogicConfig, defaultCNFFunctionConfig, defaultCNFConditionalConfig } = frxt.configs

const extract = (input, more = {}) => frxt.extractFiltersFromText({ input, tknFieldMap, ...more })
const filtersOf = (input) => extract(input)[0].map(({ filter }) => filter)
const passing = (input, overrides = {}) =>
  frxt.conjunctiveNormalFormFilter(
    json,
    filtersOf(input),
    defaultCNFLogicConfig,
    defaultCNFFunctionConfig,
    defaultCNFConditionalConfig,
    overrides,
  )

test('text becomes filters, and filters become ids', () => {
  const input = 'fruit is banana or type contains app'
  expect(extract(input)).toEqual([
    [
      { filter: { logic: 'and', function: 'identity', field: 'fruit', conditional: 'eq', input: 'banana' } },
      { filter: { logic: 'or', function: 'identity', field: 'fruit', conditional: 'ss', input: 'app' } },
    ],
    [],
  ])
  expect(passing(input)).toEqual(['banana', 'apple'])
})

test('inputs are read when they meet their field', () => {
  expect(passing('weight > 0.15k')).toEqual(['pear', 'apple'])
  expect(passing('weight > 1', { g: (_id, field, record) => record[field] / 150 })).toEqual(['pear', 'apple'])
})

test('brackets are multiplied out, and not is pushed down', () => {
  const input = 'name is pear or not (weight > 150 or name is apple)'
  expect(
    frxt.groupByConjunctiveNormalForm(filtersOf(input)).map((group) => group.map(({ negate }) => !!negate)),
  ).toEqual([
    [false, true],
    [false, true],
  ])
  expect(passing(input)).toEqual(['banana', 'pear'])
})

test('too many multiplied filters are refused', () => {
  const [valid, errors] = extract(Array(12).fill('(name is a and weight is 1)').join(' or '))
  expect([valid, errors[0].code]).toEqual([[], 'too-long'])
})

test('bare words are an error, and the valid clauses stay', () => {
  const [valid, errors] = extract('ripe and weight > 1')
  expect([valid.length, errors[0].code]).toEqual([1, 'bare-words'])
})

test('token lists narrow what is recognised', () => {
  expect(extract('weight > 1', { fieldTokens: ['fruit'] })[1][0].code).toBe('unknown-field')
  expect(extract('type is pear', { fieldTokens: ['Type'], conditionalTokens: ['is'] })[1]).toEqual([])
  expect(extract('type contains p', { conditionalTokens: ['is'] })[0]).toEqual([])
})

test('timsort is stable in the order of the ids given', () => {
  expect(frxt.timsort(json, [down('g')])).toEqual(['pear', 'apple', 'banana'])
  expect(frxt.timsort(json, [down('g')], ['banana', 'apple', 'pear'])).toEqual(['apple', 'pear', 'banana'])
  expect(frxt.timsort(json, [up('x')], undefined, { x: (id) => id.length })).toEqual(['pear', 'apple', 'banana'])
})

test('the record helpers', () => {
  expect(frxt.recordIds(json)).toEqual(['banana', 'pear', 'apple'])
  expect(frxt.recordFields(json)).toEqual(['fruit', 'g'])
  expect(frxt.fieldType(json, 'g')).toBe('number')
  expect(frxt.fieldValues(json, 'g')).toEqual([120, 180, 180])
})
