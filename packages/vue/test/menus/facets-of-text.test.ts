import { DOMWrapper, flushPromises } from '@vue/test-utils'
import { expect, test } from 'vitest'
import { cells, click, table } from '../fixtures/helpers.js'

const records = ['5 GB', '900 MB', '5 GB', '1.5 GB'].map((size) => ({ size }))
const page = () => new DOMWrapper(document.body)
const boxes = () => page().findAll('.frxt-tick-list .frxt-tick')

test('the menu of a column of sizes shows its histogram, and not its values', async () => {
  await click(table({ records }), 'Menu of size')
  expect(page().find('.frxt-bars').exists()).toBe(true)
  expect(boxes()).toEqual([])
})

test.each(['en', 'de'])('in %s, a size that is ticked in the chip editor finds its rows', async (locale) => {
  const wrapper = table({ records, locale, filter: 'size in ("900 MB")' })
  await wrapper.get('button.frxt-chip__body').trigger('click')
  await flushPromises()
  await boxes()
    .find((box) => box.get('bdi').text() === '1.5 GB')
    .get('input')
    .trigger('change')
  await page().get('.frxt-editor').trigger('submit')
  expect(cells(wrapper, 'size')).toEqual(['900 MB', '1.5 GB'])
})

test('in German, a cell that says 1.125 is listed as it is written, and finds its row', async () => {
  const wrapper = table({ records: ['1.125', '2,5', '7,5'].map((n) => ({ n })), locale: 'de', filter: 'n in ("2,5")' })
  await wrapper.get('button.frxt-chip__body').trigger('click')
  await flushPromises()
  await boxes()
    .find((box) => box.get('bdi').text() === '1.125')
    .get('input')
    .trigger('change')
  await page().get('.frxt-editor').trigger('submit')
  expect(cells(wrapper, 'n')).toEqual(['1.125', '2,5'])
})
