import { applyFilter, button, expect, filterBox, footer, inHarness, open, test } from './fixtures.js'

const options = (page) => page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option')

async function choose(page, label, option) {
  await page
    .getByRole('dialog')
    .locator('.v-select')
    .filter({ has: page.getByText(label, { exact: true }) })
    .click()
  await page.getByRole('option', { name: option, exact: true }).click()
}

test('a filter is built from suggestions by keyboard alone', async ({ page }) => {
  await open(page)
  const box = filterBox(page)
  await box.focus()
  await box.pressSequentially('gen')
  // The title comes later than the field, once the reader of questions has loaded.
  await expect(options(page)).toHaveText(['Major Genre text', "Gentleman's Agreement Title · 1"])
  await expect(box).toHaveRole('combobox')
  await expect(box).toHaveAttribute('aria-expanded', 'true')
  for (const label of ['Major Genre text', 'is', 'Drama 789', 'and']) {
    const first = options(page).first()
    await expect(first).toHaveText(label)
    await box.press('ArrowDown')
    await expect(box).toHaveAttribute('aria-activedescendant', await first.getAttribute('id'))
    await box.press('Enter')
  }
  await expect(box).toHaveValue('Major Genre is Drama and ')
  await expect(footer(page)).toHaveText('1-10 of 789')
  await box.press('Escape')
  await expect(box).toHaveAttribute('aria-expanded', 'false')
})

test('nothing acts during IME composition', async ({ page }) => {
  await open(page)
  await filterBox(page).pressSequentially('genre is ')
  const ime = await page.context().newCDPSession(page)
  await ime.send('Input.imeSetComposition', { text: 'western', selectionStart: 7, selectionEnd: 7 })
  for (const key of ['ArrowDown', 'Enter']) await filterBox(page).dispatchEvent('keydown', { key, isComposing: true })
  await expect(filterBox(page)).toHaveValue('genre is western')
  await expect(options(page)).toHaveCount(0)
  await expect(footer(page)).toHaveText('1-10 of 3201')
  await ime.send('Input.insertText', { text: 'western' })
  await expect(footer(page)).toHaveText('1-10 of 36')
})

test('a half-typed clause waits for blur; then its error is underlined and fixed in one click', async ({ page }) => {
  // With questions, the misspelt field would be understood.
  await inHarness(page, ({ mount, table }) => {
    const records = [
      { Genre: 'Western', Director: 'Sergio Leone' },
      { Genre: 'Western', Director: 'John Ford' },
      { Genre: 'Drama', Director: 'Sergio Leone' },
    ]
    mount(() => table({ records, questions: false }))
  })
  await filterBox(page).pressSequentially('genre is western and dirctor contains leone')
  await expect(page.locator('.frxt-pending')).toHaveText('Not applied yet: dirctor contains leone')
  await expect(footer(page)).toHaveText('1-2 of 2')
  await expect(page.locator('.frxt-problem')).toHaveCount(0)

  await filterBox(page).blur()
  await expect(page.locator('.frxt-problem')).toContainText("No field 'dirctor'. Did you mean 'Director'?")
  await expect(page.locator('.frxt-underlines [data-level=error]')).toHaveAttribute('data-text', 'dirctor')
  await button(page, 'Use Director').click()
  await expect(filterBox(page)).toHaveValue('genre is western and Director contains leone')
  await expect(footer(page)).toHaveText('1-1 of 1')
})

test('a chip is edited, and a clause is added with no syntax', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'imdb rating at least 8')
  await button(page, 'IMDB Rating is at least 8').click()
  await choose(page, 'Comparison', 'is between')
  await page.getByLabel('To', { exact: true }).fill('lots')
  await button(page, 'Apply').click()
  await expect(page.getByRole('dialog')).toContainText("'lots' is not a number")
  await page.getByLabel('To', { exact: true }).fill('8.5')
  await page.keyboard.press('Enter')
  await expect(button(page, 'IMDB Rating is between 8 and 8.5')).toBeFocused()

  await button(page, 'Add filter').click()
  await choose(page, 'Field', 'Major Genre')
  await button(page, 'Horror 219').click()
  await button(page, 'Apply').click()
  await expect(filterBox(page)).toHaveValue('IMDB Rating between 8 and 8.5 and Major Genre = "Horror"')

  await button(page, 'Major Genre is Horror').click()
  await choose(page, 'Function', 'length')
  await page.getByRole('textbox', { name: 'Value' }).fill('5')
  await button(page, 'Apply').click()
  await expect(button(page, 'length of Major Genre is 5')).toBeVisible()
})

test("help offers examples from the table's own data", async ({ page }) => {
  await open(page, '?dataset=countries')
  await button(page, 'Help').click()
  await page.getByRole('dialog').getByRole('button', { name: 'Region is Africa or Region is Americas' }).click()
  await expect(footer(page)).toHaveText('1-10 of 115')
})

test('a list of values is edited by ticking and typing, and Enter applies a text value', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'genre in drama, comedy and director is Ang Lee')
  await button(page, 'Major Genre is one of drama, comedy').click()
  await page.getByRole('checkbox', { name: 'Drama 789' }).uncheck()
  await page.getByRole('textbox', { name: 'Values' }).fill('Western')
  await page.keyboard.press('Enter')
  await page.getByRole('textbox', { name: 'Values' }).fill('Horror')
  await button(page, 'Apply').click()
  await button(page, 'Director is Ang Lee').click()
  await page.getByRole('textbox', { name: 'Value' }).fill('Sergio Leone')
  await page.keyboard.press('Enter')
  await expect(filterBox(page)).toHaveValue(
    'Major Genre in ("comedy", "Western", "Horror") and Director = "Sergio Leone"',
  )
})
