import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { cells, click, table } from '../fixtures/helpers.js'

const records = [
  { name: 'small', sizes: [1.125] },
  { name: 'large', sizes: [1125] },
  { name: 'half', sizes: [2.5] },
]
const page = () => new DOMWrapper(document.body)
const boxes = () => page().findAll('.frxt-tick-list .frxt-tick')
const labelOf = (box) => box.get('bdi').text()
const boxOf = (label) => boxes().find((box) => labelOf(box) === label)

async function editing(filter) {
  const wrapper = table({ records, locale: 'de', filter })
  await wrapper.get('button.frxt-chip__body').trigger('click')
  await flushPromises()
  return wrapper
}

test("in German, the chip editor ticks a list's 1,125 and not 1125", async () => {
  const wrapper = await editing('sizes in ("2,5")')
  expect(boxes().map(labelOf).toSorted()).toEqual(['1,125', '1125', '2,5'])
  expect(boxOf('2,5').get('input').element.checked).toBe(true)
  await boxOf('1,125').get('input').trigger('change')
  await page().get('.frxt-editor').trigger('submit')
  expect(cells(wrapper, 'name')).toEqual(['small', 'half'])
})

test('a typed decimal comma narrows the list', async () => {
  await editing('sizes in (1125)')
  await page().get('.frxt-editor input[placeholder]').setValue('1,1')
  expect(boxes().map(labelOf)).toEqual(['1,125', '1125'])
})

test("a column's menu shows the numbers as they are typed", async () => {
  await click(table({ records, locale: 'de' }), 'Menu of sizes')
  expect(boxes().map(labelOf).toSorted()).toEqual(['1,125', '1125', '2,5'])
})
