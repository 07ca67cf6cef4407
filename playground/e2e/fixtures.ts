import AxeBuilder from '@axe-core/playwright'
import { test as base, expect } from '@playwright/test'

/** Fails any test during which the page logs an error or a warning. */
export const test = base.extend({
  async page({ page }, use) {
    const complaints = []
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()))
    page.on('pageerror', (error) => complaints.push(String(error)))
    await use(page)
    // The page may still be loading code ahead, through a route of the test's.
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    expect(complaints).toEqual([])
  },
})

export { expect }

export const filterBox = (page) =>
  page
    .locator('input')
    .and(page.getByLabel('Filter', { exact: true }))
    .first()
export const footer = (page) => page.locator('.frxt-footer').getByRole('status').first()
export const header = (page, title) => page.locator('th').filter({ has: page.getByText(title, { exact: true }) })
export const button = (page, name) => page.getByRole('button', { name, exact: true })

export async function open(page, query = '') {
  await page.goto(`/${query}`)
  await expect(page.locator('tbody td').first()).toBeVisible()
}

/** Opens the playground with all its examples on offer. */
export async function openWithExamples(page, query = '') {
  await open(page, query)
  await button(page, 'More examples').click()
}

export async function applyFilter(page, text) {
  await filterBox(page).fill(text)
  await filterBox(page).press('Enter')
}

/** The cells of one column, for `toHaveText`. */
export async function cells(page, title) {
  const place = await header(page, title).evaluate((cell) => cell.cellIndex + 1)
  return page.locator(`tbody tr > td:nth-child(${place}):not([colspan])`)
}

/** Runs `setup(kit, argument)` on a bare page; see harness.ts. */
export async function inHarness(page, setup, argument, query = '') {
  await page.goto(`/e2e/harness.html${query}`)
  return page.evaluate(`(${setup})(window.kit, ${JSON.stringify(argument)})`)
}

export const titles = (page) => page.locator('.frxt-header__title')

/** The two props that give a table its rows. With `items` it looks and acts as v-data-table does. */
export const ROW_PROPS = ['records', 'items']

export const scroller = (page) => page.locator('.v-table__wrapper')
export const cell = (page, text) => page.locator('td').getByText(text, { exact: true })

/** Waits until the browser has sent its scroll and resize events, and the table has drawn what follows from them. */
export const drawn = (page) =>
  page.evaluate(async () => {
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  })

/** Waits until nothing is loading, fading or sliding. */
export async function settled(page) {
  await drawn(page)
  await expect(page.getByText('Loading...', { exact: true })).toHaveCount(0)
  await expect(page.locator('.v-ripple__container')).toHaveCount(0)
  await page.waitForFunction(() =>
    document.getAnimations().every((it) => it.playState !== 'running' || it.effect.getTiming().iterations === Infinity),
  )
}

/** What axe finds, once the colours are final. */
export async function violations(page) {
  await settled(page)
  const found = await new AxeBuilder({ page }).analyze()
  return found.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`))
}

/** On a busy machine, even a small table gets its rows after it has mounted. */
export async function rowsDrawn(page) {
  await page.locator('[data-frxt-row], .frxt-group-row').first().waitFor()
  await drawn(page)
}

export async function scrollTo(page, position) {
  await rowsDrawn(page)
  await scroller(page).evaluate((box, position) => box.scrollTo(position), position)
  await drawn(page)
}
