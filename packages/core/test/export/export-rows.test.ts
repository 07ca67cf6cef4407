import { allPages, createEngine, exportRows } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { engine } from '../fixtures/rated-films.js'

describe('export', () => {
  const read = async (file) => new TextDecoder('utf-8', { ignoreBOM: true }).decode(await (await file).arrayBuffer())

  test('CSV keeps text as text and numbers as numbers', async () => {
    const texts = ['=1+1', '+1', '-8', '@x', '\t=1', ' =1', 'a,"b"\nc', 'é']
    const risky = createEngine(texts.map((text) => ({ '=head': text, n: -8 })))
    expect(await read(exportRows(risky, {}, { format: 'csv', batchSize: 3 }))).toBe(
      `\ufeff'=head,n\r\n'=1+1,-8\r\n'+1,-8\r\n'-8,-8\r\n'@x,-8\r\n"'\t=1",-8\r\n' =1,-8\r\n"a,""b""\nc",-8\r\né,-8\r\n`,
    )
  })

  test('a decimal comma brings semicolons', async () => {
    const file = exportRows(
      engine,
      { filter: 'rating > 8' },
      { format: 'csv', fields: ['rating', 'title'], locale: 'de' },
    )
    expect(await read(file)).toBe('\ufeffrating;title\r\n8,25;Up\r\n')
  })

  test('JSON holds what JSON.stringify would refuse or drop', async () => {
    const loop = { name: 'x' }
    const odd = createEngine([
      { big: 2n ** 64n, far: Infinity, set: new Set([1]), loop: Object.assign(loop, { loop }) },
      {},
    ])
    expect(JSON.parse(await read(exportRows(odd, {}, { format: 'json', batchSize: 1 })))).toEqual([
      { big: '18446744073709551616', far: 'Infinity', set: [1], loop: 'name: x, loop: …' },
      { big: null, far: null, set: null, loop: null },
    ])
  })

  test("JSON holds a record's blank, not what is shown for it, and a computed field's value", async () => {
    const shown = createEngine([{ n: null }, {}, { n: 2 }], {
      fieldOrder: ['n', 'twice'],
      fieldRenderFunctions: { n: (_id, _field, { n }) => n ?? 'n/a', twice: (_id, _field, { n }) => (n ?? 0) * 2 },
    })
    expect(JSON.parse(await read(exportRows(shown, {}, { format: 'json' })))).toEqual([
      { n: null, twice: 0 },
      { n: null, twice: 0 },
      { n: 2, twice: 4 },
    ])
  })

  test.each([
    ['a row that was given moves on', (rows) => (rows[0].n = 9)],
    ['a row to come moves back', (rows) => (rows[3].n = 0)],
    ['one goes and another comes', (rows) => rows.push({ id: 5, n: rows.shift().n + 9 })],
  ])('paging throws when %s', async (_, change) => {
    for (const idOf of [(n) => n, () => undefined]) {
      const rows = [1, 2, 3, 4].map((n) => ({ id: idOf(n), n }))
      const changing = createEngine(rows)
      const pages = allPages(changing, { sortSpecification: [{ field: 'n', isAscending: true }] }, { batchSize: 2 })
      await pages.next()
      change(rows)
      changing.invalidate()
      await expect(pages.next()).rejects.toThrow('The rows changed')
    }
  })

  test('paging takes rows that are new objects with new values each time, and ids that start again on each page', async () => {
    const plain = createEngine([1, 2, 3, 4, 5].map((n) => ({ n })))
    let clock = 0
    for (const idsOf of [(ids) => ids, (ids) => ids.map((_, at) => at)]) {
      const query = (asked) => {
        const result = plain.query(asked)
        return { ...result, ids: idsOf(result.ids), items: result.items.map((item) => ({ ...item, age: clock++ })) }
      }
      const found = []
      for await (const { items } of allPages({ query }, {}, { batchSize: 2 })) found.push(...items.map(({ n }) => n))
      expect(found).toEqual([1, 2, 3, 4, 5])
    }
  })

  test('a filter with an error exports nothing', async () => {
    await expect(exportRows(engine, { filter: 'tilte is x', lenient: true }, { format: 'csv' })).rejects.toThrow(
      "No field 'tilte'",
    )
  })
})
