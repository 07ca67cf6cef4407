import { applyFilter, button, expect, filterBox, footer, header, inHarness, open, test, titles } from './fixtures.js'

test('the URL follows the view: reload and Back work, and other parameters stay', async ({ page }) => {
  await open(page, '?dataset=movies&keep=a%20b#top')
  await filterBox(page).pressSequentially('genre is western and imdb rating > 6', { delay: 10 })
  await filterBox(page).press('Enter')
  // Steps that are taken while the table is busy become one step of history.
  await expect(footer(page)).toHaveText('1-10 of 27')
  await header(page, 'Title').getByText('Title').click()
  await expect(page).toHaveURL(/sort/)
  await button(page, 'Next page').click()
  await expect(footer(page)).toHaveText('11-20 of 27')
  await expect(page).toHaveURL(/\?dataset=movies&keep=a%20b&view=.*#top$/)

  await page.reload()
  await expect(footer(page)).toHaveText('11-20 of 27')
  await expect(filterBox(page)).toHaveValue('Major Genre = "western" and IMDB Rating > 6')
  await page.goBack()
  await expect(footer(page)).toHaveText('1-10 of 27')
  await page.goBack()
  await expect(page.locator('[aria-sort]')).toHaveCount(0)
  await expect(footer(page)).toHaveText('1-10 of 27')
  await page.goBack()
  await expect(footer(page)).toHaveText('1-10 of 3201')
  await expect(page).not.toHaveURL(/view=/)
  await page.goForward()
  await expect(footer(page)).toHaveText('1-10 of 27')
})

test('a damaged view opens what it can, and says what it left out', async ({ page }) => {
  await open(page, `?view=${encodeURIComponent('{"v":1,"filter":"genre = Western","sort":["-Gone"],"search":"unf')}`)
  await expect(footer(page)).toHaveText('1-10 of 36')
  await expect(page.locator('.frxt-problem')).toHaveText([/cut short/, /gone.*: Gone/])
})

test('named views survive a reload', async ({ page }) => {
  await open(page)
  await applyFilter(page, 'genre is western')
  await button(page, 'Table menu').click()
  await page.getByRole('checkbox', { name: 'Title' }).uncheck()
  await page.getByRole('textbox', { name: 'Name this view' }).fill('<b>Westerns')
  await page.keyboard.press('Enter')
  await expect(button(page, '<b>Westerns')).toBeVisible()
  await open(page)
  await button(page, 'Table menu').click()
  await button(page, '<b>Westerns').click()
  await expect(footer(page)).toHaveText('1-10 of 36')
  await expect(titles(page).first()).toHaveText('Major Genre')
})

for (const hasRouter of [false, true]) {
  test(`two tables share the URL ${hasRouter ? 'with' : 'without'} vue-router`, async ({ page }) => {
    const setup = async ({ mount, table, numbered, router: { createRouter, createWebHistory }, vue }, hasRouter) => {
      const records = numbered(50)
      const page = (window.sharedPage = vue.ref())
      const routes = [{ path: '/:all(.*)', component: {} }]
      const router = (window.router = hasRouter && createRouter({ history: createWebHistory(), routes }))
      if (router) await router.push(location.pathname + location.search)
      mount(() => ['a', 'b'].map((urlKey) => table({ records, urlKey, page: page.value })), ...(router ? [router] : []))
    }
    const counts = page.locator('.frxt-footer').getByRole('status')
    await inHarness(page, setup, hasRouter, '?other=1')
    await page.evaluate(() => (window.sharedPage.value = 2))
    await expect(page).toHaveURL(/other=1&a=.*&b=/)
    await applyFilter(page, 'n < 5')
    await expect(counts).toHaveText(['1-5 of 5', '11-20 of 50'])
    if (hasRouter) expect(await page.evaluate(() => window.router.currentRoute.value.query.a)).toContain('< 5')
    await page.goBack()
    await expect(counts).toHaveText(['11-20 of 50', '11-20 of 50'])
    await page.goForward()
    await expect(counts).toHaveText(['1-5 of 5', '11-20 of 50'])
    await inHarness(page, setup, hasRouter, new URL(page.url()).search)
    await expect(counts).toHaveText(['1-5 of 5', '11-20 of 50'])
  })
}
