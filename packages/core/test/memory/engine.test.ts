import { describe, expect, test, vi } from 'vitest'
import { checkProfiles, configs, createEngine, cycleSort, flipJoiner, replaceNode } from '@frxt/core'
import { checkAll, column, down, up } from '../fixtures/helpers.js'

describe('ids', () => {
  const idsOf = (records, options?) => createEngine(records, options).query().ids
  test('are the keys of an object', () => expect(idsOf({ x: {}, y: {} })).toEqual(['x', 'y']))
  test('come from idField', () => expect(idsOf([{ k: 'p', id: 1 }], { idField: 'k' })).toEqual(['p']))
  test('come from a unique id', () => expect(idsOf([{ id: 9 }, { id: 4 }])).toEqual([9, 4]))
  test('are positions when id repeats', () => expect(idsOf([{ id: 9 }, { id: 9 }])).toEqual([0, 1]))
  test('are positions when an id is missing', () => expect(idsOf([{ id: 9 }, {}])).toEqual([0, 1]))
})

describe('fields', () => {
  test.each([
    ['number', [null, 1, '2.5']],
    ['number', [1, 2, 3, 4, 5, 6, 7, 8, 9, 'n/a']],
    ['string', [1, 2, 3, 4, 5, 6, 7, 8, 'few', 'many']],
    ['string', ['00501', '10001']],
    ['string', ['12345678901234567890', '1']],
    ['boolean', [true, null]],
    ['date', ['2001/01/31 10:30', 'Nov 12 2004', '2025-06-15T10:00Z', new Date(0)]],
    ['array:number', [[], [1, '2']]],
    ['array:string', [['a'], 'b']],
    ['array:object', [[{ a: 1 }]]],
    ['array', [[{ a: 1 }, 'b']]],
    ['undefined', [null, '', NaN, []]],
  ])('%s from %j', (type, values) => expect(createEngine(column('v', ...values)).fields[0].type).toBe(type))

  test('are the union of all keys, with their titles', () => {
    const { fields } = createEngine([{ a: 1 }, { b: 'x' }], {
      configFieldMap: { b: 'Bee' },
      fieldTypes: { a: 'string' },
    })
    expect(fields).toEqual([
      { name: 'a', title: 'a', type: 'string' },
      { name: 'b', title: 'Bee', type: 'string' },
    ])
  })

  describe('may be paths and computed', () =>
    checkAll(
      { a: { who: { name: 'Ann' }, w: 2, h: 3 }, b: { who: { name: 'Bo' }, w: 1, h: 1 } },
      { fieldOrder: ['who.name', 'area'], fieldFilterFunctions: { area: (_id, _field, { w, h }) => w * h } },
      [
        ['who.name is bo', 'b'],
        ['area > 5', 'a'],
        [{ sortSpecification: [down('who.name')] }, 'b a'],
        [{ sortSpecification: [up('w')] }, { error: 'unknown-field', ids: 'a b' }],
      ],
    ))
})

describe('every word of the language', () => {
  const numbers = createEngine(column('n', 1, 2, 3))
  const texts = createEngine(column('s', 'ab', 'cd'))
  const lists = createEngine(column('l', [-9, 1, 2], [5]))
  const idsOf = (engine, filter) => engine.query({ filter }).ids.join(' ')
  const each = (words) => words.split(', ')

  for (const [words, ids] of [
    ['eq, is, equal, equals, equal to, is equal to, =, ==, :', 'b'],
    ["neq, is not, isn't, isn’t, not equal to, is not equal to, !=, ≠, <>", 'a c'],
    ['lt, less than, is less than, under, below, before, <', 'a'],
    ['gt, greater than, more than, over, above, is above, after, >', 'c'],
    ['lte, less than or equal to, at most, <=, ≤, is not above', 'a b'],
    ['gte, greater than or equal to, at least, is at least, since, >=, ≥', 'b c'],
  ]) {
    test.each(each(words))('n %s 2', (word) => expect(idsOf(numbers, `n ${word} 2`)).toBe(ids))
  }
  test.each(each('contains, includes, has, substring, member of, starts with, matches'))('s %s a', (word) =>
    expect(idsOf(texts, `s ${word} a`)).toBe('a'),
  )
  test.each(each("does not contain, doesn't contain, not contains, excludes, does not start with"))('s %s a', (word) =>
    expect(idsOf(texts, `s ${word} a`)).toBe('b'),
  )
  test.each(
    each(
      'mean l is -2, average l is -2, ave l is -2, avg l is -2, median l is 1, max l is 2, maximum l is 2, min l is -9, minimum l is -9, sum l is -6, length l is 3, len l is 3, identity l has 1',
    ),
  )('%s', (filter) => expect(idsOf(lists, filter)).toBe('a'))
})

describe('configs', () => {
  test('a replaced conditional is called where the default has a fast path', () => {
    const engine = createEngine(column('n', 1, 5), { configCNFConditionals: { gt: { conditional: (a, b) => a < b } } })
    expect(engine.query({ filter: 'n > 3' }).ids).toEqual(['a'])
    expect(engine.language.conditionals.get('gt').display).toBe('>')
  })

  test('a replaced function is called, identity too', () => {
    const configCNFFunctions = { identity: { function: (x) => x * 10 }, abs: { function: (x) => -x } }
    const engine = createEngine(column('n', 1, 5), { configCNFFunctions })
    expect(engine.query({ filter: 'n is 50' }).ids).toEqual(['b'])
    expect(engine.query({ filter: 'abs n is -1' }).ids).toEqual(['a'])
  })

  test('a conditional gets its context, and the defaults work without one', () => {
    const conditional = vi.fn(() => true)
    const options = { locale: 'de', timeZone: 'Asia/Tokyo', configCNFConditionals: { eq: { conditional } } }
    createEngine(column('s', 'x'), options).query({ filter: 's is y' })
    expect(conditional).toHaveBeenCalledWith('x', 'y', { locale: 'de', timeZone: 'Asia/Tokyo', caseSensitive: false })
    expect(configs.defaultCNFConditionalConfig.eq.conditional(1, '1')).toBe(true)
  })

  describe("an app's own negative means neither, and passes blanks", () =>
    checkAll(
      column('n', 1, 5, 9, null),
      { configCNFConditionals: { near: { conditional: (n, to) => Math.abs(n - to) <= 1 }, far: { negates: 'near' } } },
      [
        ['n far 2', 'b c d'],
        ['n far 2 or 8', 'b d'],
        ['n far 2 and 8', 'b d'],
      ],
    ))

  test('a negative of nothing is refused', () =>
    expect(() => createEngine([], { configCNFConditionals: { far: { negates: 'naer' } } })).toThrow("negates 'naer'"))

  describe('words can be translated', () =>
    checkAll(
      column('n', 1, 2, 3),
      { configTKNLogicMap: { oder: 'or' }, configTKNConditionalMap: { ist: 'eq', über: 'gt' } },
      [['n ist 1 oder n ist über 2', 'a c']],
    ))

  describe('caseSensitive', () =>
    checkAll(column('s', 'É', 'é', 'e'), { caseSensitive: true }, [
      ['s is é', 'b'],
      ['s contains e', 'c'],
      ['s matches É', 'a'],
      [{ search: 'e' }, 'a b c'],
    ]))

  describe("an app's punctuation pattern scrubs unquoted text", () =>
    checkAll(column('s', 'ab', 'a*b'), { regexForPunctuation: /\*/ }, [
      ['s contains a*b', 'a'],
      ['s contains "a*b"', 'b'],
    ]))
})

describe('changing records', () => {
  test('setRecords and invalidate show new values, and the records are never changed', () => {
    const records = [{ n: 1 }, { n: 2 }]
    const engine = createEngine(Object.freeze([...records]))
    const query = { filter: 'n > 1', sortSpecification: [down('n')] }
    expect(engine.query(query).items[0]).toBe(records[1])
    records[0].n = 7
    engine.invalidate([0])
    expect(engine.query(query).ids).toEqual([0, 1])
    engine.setRecords([{ n: 0 }])
    expect(engine.query(query).total).toBe(0)
  })
})

describe('profiles', () => {
  const count = { functionName: 'count' }
  const options = {
    configOptions: {
      l: {
        count: { renderConfig: count, filterConfig: count, sortByConfig: count },
        bad: { renderConfig: { functionName: 'nope' } },
      },
    },
    functionLookup: { count: () => (_id, field, record) => record[field].length },
  }
  const records = column('l', ['a', 'b'], ['z'])

  test('change how a field shows, filters and sorts, and its type', () => {
    const query = { filter: 'l > 0', sortSpecification: [up('l')], profiles: { l: 'count' }, display: true }
    const { ids, display } = createEngine(records, options).query(query)
    expect(ids).toEqual(['b', 'a'])
    expect(display.cells.map(([cell]) => cell.text)).toEqual(['1', '2'])
    expect(display.fields[0].type).toBe('number')
    expect(createEngine(records, options).parse('l > 0').errors[0].code).toBe('type-mismatch')
    expect(createEngine(records, options).parse('l > 0', query).errors).toEqual([])
  })

  test('checkProfiles finds a missing function before it is chosen', () =>
    expect(checkProfiles(options)).toMatchObject([{ code: 'unknown-function', field: 'l' }]))
})

describe('sort', () => {
  describe('lists go element by element', () =>
    checkAll(column('l', [2, 1], [10], [], [2]), {}, [[{ sortSpecification: [up('l')] }, 'd a b c']]))
  describe('false comes before true', () =>
    checkAll(column('ok', true, null, false), {}, [[{ sortSpecification: [up('ok')] }, 'c a b']]))
  describe('misfits show, fail comparisons and sort with the blanks', () =>
    checkAll(column('n', 'n/a', 1, 2, 3, 4, 5, 6, 7, 8, 9), {}, [
      [{ sortSpecification: [down('n')], page: 4, itemsPerPage: 3 }, 'a'],
      ['n < 2', 'b'],
      ['n is n/a', 'a'],
      [{ search: 'n/a' }, 'a'],
    ]))

  test('a header click cycles, and shift keeps the other fields', () => {
    expect(cycleSort([up('a')], 'b')).toEqual([up('b')])
    expect(cycleSort([up('a'), up('b')], 'a', true)).toEqual([down('a'), up('b')])
    expect(cycleSort([down('a'), up('b')], 'a', true)).toEqual([up('b')])
    expect(cycleSort([down('a')], 'a')).toEqual([])
  })
})

test('editing a tree regroups as retyping would, and keeps unread text', () => {
  const engine = createEngine([{ a: 1, b: 1 }])
  const { expression: root } = engine.parse('a is 1 or a is 2 and b is 3 and colr is red')
  const [choices, third] = root.operands
  expect(engine.format(flipJoiner(root, choices, 1))).toBe('a = 1 and a = 2 and b = 3 and colr is red')
  expect(engine.format(flipJoiner(root, root, 1))).toBe('(a = 1 or a = 2 or b = 3) and colr is red')
  expect(engine.format(replaceNode(root, third, null))).toBe('(a = 1 or a = 2) and colr is red')
})

test('a draft is held back by what its filter finds, whatever the search', () => {
  const engine = createEngine([
    { n: 1, word: 'fig' },
    { n: 12, word: 'pear' },
    { n: 7, word: 'pear' },
  ])
  const ask = (filter) => engine.query({ filter, search: 'pear', draft: true, lenient: true })
  expect([ask('n is 1').ids, ask('n is 1').pending]).toEqual([[], undefined])
  expect(ask('n is 2')).toMatchObject({ ids: [1, 2], pending: { start: 0 } })
})
