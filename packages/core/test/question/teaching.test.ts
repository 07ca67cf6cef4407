import { createEngine } from '@frxt/core'
import { meaningToTeach } from '@frxt/core/internal'
import { readQuestion } from '@frxt/core/question'
import { expect, test } from 'vitest'

const orders = createEngine(
  [
    ['Ada', 'UPS', 'open', 10, 4, '2026-01-05'],
    ['Bo', 'UPS', 'held', 40, 1, '2026-02-05'],
    ['Cy', 'DHL', 'held', 25, 20, '2026-03-05'],
    ['Di', 'DHL', 'a "b"', 90, 9, '2026-04-05'],
  ].map(([buyer, shipVia, state, amount, fee, sent]) => ({ buyer, shipVia, state, amount, fee, sent })),
  { recordName: 'order' },
)
const read = (text, questionWords) => readQuestion(orders, text, { questionWords })
const lessonOf = async (text) => (await read(text)).parts.find(({ role }) => role === 'unread').lesson

test.each([
  ['count per zorp', 'shipVia'],
  ['orders with zorp over 30', 'amount'],
  ['DHL orders by zorp', 'state'],
  ['zorp DHL orders', 'state is held'],
])('the words around an unread one tell its likeliest meaning: %s', async (text, label) => {
  const { words, meanings } = await lessonOf(text)
  expect([words, meanings[0].label]).toEqual(['zorp', label])
})

test('every meaning that is offered can be read', async () => {
  for (const { id } of (await lessonOf('zorp orders')).meanings) {
    const { warnings } = await read('zorp orders', { zorp: id })
    expect(warnings.filter(({ code }) => code !== 'ambiguous')).toEqual([])
  }
})

test.each([
  ['ship via', 'zorp is DHL', [2, 3]],
  ['open or amount > 50', 'zorp DHL orders', [3]],
  ['held and amount > 30', 'not zorp', [0, 2, 3]],
  ['amount - fee', 'zorp over 30', [1, 3]],
])('what was typed for a word keeps its meaning among others: %s', async (typed, text, ids) => {
  const zorp = await meaningToTeach(typed, orders.fields, read)
  expect(orders.query((await read(text, { zorp })).query).ids).toEqual(ids)
})

test.each(['', 'blip', 'state is blip', 'length(buyer) > 2', 'buyer matches ^A'])(
  '%j cannot be taught',
  async (typed) => expect(await meaningToTeach(typed, orders.fields, read)).toBeUndefined(),
)
