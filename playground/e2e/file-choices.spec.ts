import { writeXlsx } from 'hucre/xlsx'
import { applyFilter, button, cells, expect, footer, open, test, titles } from './fixtures.js'

const pick = (page, name, content) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })

test('only a workbook loads its reader, and each sheet starts afresh', async ({ page }) => {
  const loaded = []
  page.on('request', (request) => request.url().includes('read-workbook') && loaded.push(request.url()))
  await open(page)
  await pick(page, 'a.csv', 'name,n\nAda,1')
  await expect(footer(page)).toHaveText('1-1 of 1')
  expect(loaded).toEqual([])

  const sheets = [
    {
      name: 'People',
      rows: [
        ['Ada', 1],
        ['Bo', 2],
      ],
    },
    {
      name: 'Days',
      rows: [
        ['day', 'n'],
        [new Date('2024-03-04'), 1],
      ],
    },
  ]
  await pick(page, 'book.xlsx', await writeXlsx({ sheets }))
  await expect(titles(page)).toHaveText(['Column 1', 'Column 2'])
  expect(loaded).toHaveLength(1)
  await button(page, 'Row 1').click()
  await expect(titles(page)).toHaveText(['Ada', '1'])
  await button(page, 'No header').click()
  await expect(footer(page)).toHaveText('1-2 of 2')
  await applyFilter(page, 'Column 1 = Bo')
  await expect(footer(page)).toHaveText('1-1 of 1')
  await button(page, 'Days').click()
  await expect(titles(page)).toHaveText(['day', 'n'])
  await expect(await cells(page, 'day')).toHaveText(['2024-03-04'])
})

test('any character set can be chosen, also for a file that was refused', async ({ page }) => {
  await open(page)
  await pick(page, 'a.json', Buffer.from('[{"word":"\x95\x5c"}]', 'latin1'))
  const menu = page.getByRole('combobox', { name: 'Other answers' })
  // The standard's 40 encodings, less `replacement` and the four on chips, and the menu's own title.
  await expect(menu.locator('option')).toHaveCount(36)
  await menu.selectOption('shift_jis')
  await expect(titles(page)).toHaveText(['word'])
  await expect(await cells(page, 'word')).toHaveText(['表'])
  await expect(menu).toHaveValue('shift_jis')
})
