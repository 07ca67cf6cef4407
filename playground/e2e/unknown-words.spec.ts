import { applyFilter, button, expect, filterBox, footer, inHarness, open, test, violations } from './fixtures.js'

const chips = (page) => page.locator('.frxt-filter__chips .frxt-chip')

test('a word is taught by keyboard, is kept for its dataset, and can be taken back', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'westerns with wonga over 100m')
  await button(page, '“wonga” means…').press('Enter')
  await expect(page.locator('.frxt-teaching button').first()).toBeFocused()
  expect(await violations(page)).toEqual([])
  await button(page.locator('.frxt-teaching'), 'Worldwide Gross').press('Enter')
  await expect(chips(page).last()).toContainText('Worldwide Gross')
  await expect(filterBox(page)).toBeFocused()

  await open(page)
  await applyFilter(page, 'wonga over 1b')
  await expect(chips(page)).toContainText('Worldwide Gross')
  await button(page, 'Help').click()
  await button(page, 'Remove wonga').click()
  await expect(page.locator('.frxt-problem').first()).toContainText('wonga')
})

test('on a phone, a word can mean a typed condition', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 700 })
  await open(page)
  await applyFilter(page, 'zorp westerns')
  await button(page, '“zorp” means…').click()
  const meaning = page.getByRole('combobox', { name: 'Or type a field, a condition or a formula' })
  await meaning.fill('blip blop')
  await meaning.press('Enter')
  await expect(page.getByRole('alert').filter({ hasText: 'That was not understood' })).toBeVisible()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  await meaning.fill('IMDB Rating > 8.5')
  await meaning.press('Enter')
  await expect(chips(page)).toHaveCount(2)
  await expect(page.locator('.frxt-problem')).toHaveCount(0)
})

test("the model's button keeps the focus from asking to going back", async ({ page }) => {
  await inHarness(page, () => {
    const askModel = () => new Promise((resolve) => (window.reply = resolve))
    kit.mount(() => kit.table({ records: kit.numbered(30), askModel }))
  })
  await applyFilter(page, 'die ersten paar')
  await button(page, 'Cancel').focus()
  await page.waitForFunction(() => window.reply)
  await page.evaluate(() => window.reply({ canAnswer: true, filter: '"n" < 3' }))
  await expect(button(page, 'Go back to the table’s own')).toBeFocused()
  await expect(footer(page)).toContainText('of 3')
  // The bare page has no heading.
  expect(await violations(page)).toEqual([expect.stringContaining('page-has-heading-one')])
})
