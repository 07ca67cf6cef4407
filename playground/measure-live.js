// Lists the long tasks of the live cities in a production build. Its argument is the address of `vite preview`.
import { chromium } from '@playwright/test'
import { launchOptions } from '../scripts/browser.js'

const browser = await chromium.launch(await launchOptions())
const page = await browser.newPage({ viewport: { width: 1280, height: 900 } })
const box = page.locator('.frxt-filter input').first()
const button = (name) => page.getByRole('button', { name, exact: true })
const footer = page.locator('.frxt-footer').getByRole('status').first()

/** A trace gives each task's processor time too, which other programs on the machine don't lengthen. */
async function measure(name, act) {
  await browser.startTracing(page, { categories: ['toplevel'] })
  const start = Date.now()
  await act()
  const seconds = ((Date.now() - start) / 1000).toFixed(1)
  const { traceEvents } = JSON.parse(await browser.stopTracing())
  const threads = traceEvents.filter(({ args }) => args?.name === 'CrRendererMain')
  const isOnPage = (event) => threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid)
  const tasks = traceEvents.filter((event) => event.name.endsWith('RunTask') && isOnPage(event))
  const describe = (key) => {
    const times = tasks.map((task) => Math.round((task[key] ?? 0) / 1000)).sort((a, b) => b - a)
    return `longest ${times[0]} ms, ${times.filter((time) => time > 50).length} over 50 ms`
  }
  console.log(`${name} (${seconds} s). Processor time: ${describe('tdur')}. Clock time: ${describe('dur')}.`)
}

async function type(text) {
  await box.pressSequentially(text, { delay: 120 })
  await box.press('Enter')
  await page.waitForTimeout(1000)
  await box.fill('')
  await box.press('Enter')
}

await page.goto(`${process.argv[2]}/?dataset=live`)
await footer.getByText('135').waitFor()
if (process.argv[3] === 'paused') await button('Pause').click()
await page.waitForTimeout(1000)

await measure('Watching', () => page.waitForTimeout(3000))
await button('Population').dblclick()
await measure('Watching, sorted', () => page.waitForTimeout(3000))
await measure('Typing a filter', () => type('population > 50000 and country is FR'))
await measure('Typing a question', () => type('biggest cities in Japan'))
await button('Search').click()
const search = page.getByRole('textbox', { name: 'Search' })
await measure('A first regex search', async () => {
  await search.fill('^Reyk.*k$')
  await footer.getByText(/of \d$/).waitFor()
})
await search.fill('')
await footer.getByText('135').waitFor()
await measure('Exporting CSV', async () => {
  await page.locator('.frxt-table-menu button').click()
  await Promise.all([page.waitForEvent('download', { timeout: 120_000 }), button('Export as CSV').click()])
})
await page.locator('.frxt-footer .v-select').click()
await page.getByRole('option', { name: 'All' }).click()
await page.waitForTimeout(1000)
await page.locator('.v-table__wrapper').hover()
await measure('Scrolling all rows', async () => {
  for (let step = 0; step < 60; step++) {
    await page.mouse.wheel(0, 120)
    await page.waitForTimeout(50)
  }
})
await measure('Dragging the scroll bar', async () => {
  for (let step = 1; step <= 10; step++) {
    await page.locator('.v-table__wrapper').evaluate((box, step) => (box.scrollTop = step * 500_000), step)
    await page.waitForTimeout(200)
  }
})
await browser.close()
