import fc from 'fast-check'
import { expect, test } from 'vitest'
import { runs } from './arbitraries.js'
import { exactSum } from './naive.js'

const aggregates = ['sum', 'mean', 'median'].map((name) => ({ function: name, field: 'x' }))
const sevenths = [1, 2, 3, 4, 5].map((top) => top / 7)

/** Holds sums, means and medians to decimal arithmetic. `sourceOf` gives a source whose rows have an `id` from 0, and an `x`. */
export function figureSuite(sourceOf, { runCount }) {
  test.each([
    [[0.1, 0.2, -0.3], 0, 0, 0.1],
    [[0.1, 0.2], 0.3, 0.15, 0.15],
    [[1e-12, 2e-12, -3e-12], 0, 0, 1e-12],
    [[1e15, 0.1, 0.2, -1e15], 0.3, 0.075, 0.15],
    [[1e30, 1, -1e30, Infinity], 1, 1 / 3, 1],
    [[1 / 3, 1 / 3, 1 / 3], 1, 1 / 3, 1 / 3],
    [[1 / 3, 2 / 3], 1, 0.5, 0.5],
    [[0.1 + 0.2, 1.1 * 3], 3.6, 1.8, 1.8],
    [[6093827161180.83, 6093827161180.84], 12187654322361.67, 6093827161180.835, 6093827161180.835],
    [[50000000000000, 0.01], 50000000000000.01, 25000000000000.004, 25000000000000.004],
    [[1 / 7], 1 / 7, 1 / 7, 1 / 7],
    [[5e-324], 5e-324, 5e-324, 5e-324],
  ])('%j have the sum %s, the mean %s and the median %s', async (values, ...totals) =>
    expect((await sourceOf(values).query({ aggregates })).totals).toEqual(totals),
  )

  test('a sum past the largest number is infinite', async () =>
    expect(await sourceOf([1e308, 1e308]).query({ aggregates: [aggregates[0]] })).toMatchObject({
      totals: [Infinity],
      warnings: [{ code: 'rounded-number' }],
    }))

  test.each([
    [sevenths, 'x = median(x)', [2]],
    [sevenths, 'x = mean(x)', [2]],
    [sevenths, 'x > median(x)', [3, 4]],
    [sevenths, 'x = min(x) or x = max(x)', [0, 4]],
    [[0.1, 0.2, 0.3], 'x >= mean(x)', [1, 2]],
    [[0.1 + 0.2, 0.1 + 0.2], 'x = mean(x) and x = median(x) and not x > mean(x)', [0, 1]],
    [[Infinity], 'x != mean(x)', [0]],
  ])('among %j, %s', async (values, filter, ids) => expect((await sourceOf(values).query({ filter })).ids).toEqual(ids))

  test("a group's sum is not disturbed by the other groups", async () => {
    const { groups, totals } = await sourceOf([0.1, 0.2, -0.3, 1 / 7, 1e20, 5]).query({
      groupBy: [{ field: 'id', by: 3 }],
      aggregates: [aggregates[0]],
      having: [{ aggregate: 0, conditional: 'eq', input: 0 }],
    })
    expect([groups.map(({ keys, values }) => [keys, values]), totals]).toEqual([[[[0], [0]]], [0]])
  })

  test('generated figures are those of decimal arithmetic', async () => {
    const scaled = (top, powers) => fc.tuple(top, powers).map(([whole, power]) => Number(`${whole}e${power}`))
    const value = fc.oneof(
      scaled(fc.integer({ min: -1e15, max: 1e15 }), fc.constant(-2)),
      scaled(fc.integer({ min: -999, max: 999 }), fc.integer({ min: -20, max: 12 })),
      fc.integer({ min: -1e9, max: 1e9 }).map((whole) => (whole * Math.PI) / 1e5),
    )
    const figuresOf = (values) => {
      const sorted = values.toSorted((a, b) => a - b)
      const middle = [sorted[(sorted.length - 1) >> 1], sorted[sorted.length >> 1]]
      return [exactSum(values), exactSum(values, values.length), exactSum(middle, 2)]
    }
    // Only a figure that is within two bits of a round one may be given as that.
    const isSame = (given, wanted) =>
      given === wanted ||
      (Math.abs(given) < 1e11 && given === Number(given.toFixed(6)) && Math.abs(given / wanted - 1) < 6e-16)
    await fc.assert(
      fc.asyncProperty(fc.array(value, { minLength: 1, maxLength: 8 }), async (values) => {
        const { groups, totals } = await sourceOf(values).query({ groupBy: [{ field: 'id', by: 4 }], aggregates })
        const wanted = [values, ...groups.map(({ keys: [from] }) => values.slice(from, from + 4))].flatMap(figuresOf)
        const given = [totals, ...groups.map((group) => group.values)].flat()
        expect(given.map((figure, at) => (isSame(figure, wanted[at]) ? wanted[at] : figure))).toEqual(wanted)
      }),
      runs(runCount),
    )
  })
}
