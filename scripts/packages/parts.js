// A production build loads parts of the table when they are first needed. Each must say when it can't, and then recover.
import { expect } from '@playwright/test'
import { copyFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './apps.js'
import { URL, VITE_PREVIEW, withServer } from './serve.js'

const VIEW = `?view=${encodeURIComponent(JSON.stringify({ v: 1, filter: 'title matches "^i.*u$"' }))}`

const button = (page, name) => page.getByRole('button', { name, exact: true })
const titles = (page) => page.locator('tbody td:first-child')

async function ask(page, text) {
  await page.getByRole('combobox', { name: 'Filter' }).fill(text)
  await page.keyboard.press('Enter')
}

/** For each part: the name of its file, what makes the table need it, and what shows that it came. */
const PARTS = [
  {
    file: 'pattern-engine',
    async need(page) {
      await button(page, 'Search').click()
      await page.getByPlaceholder('Text or a regular expression').fill('^[iu].*[nu]$')
    },
    check: (page) => expect(titles(page)).toHaveText(['Unforgiven', 'Ikiru']),
  },
  {
    file: 'pattern-engine',
    need: (page) => ask(page, 'title matches "^a.*!$"'),
    check: (page) => expect(titles(page)).toHaveText(['Airplane!']),
  },
  {
    file: 'pattern-engine',
    need: (page) => page.goto(URL + VIEW),
    check: (page) => expect(titles(page)).toHaveText(['Ikiru']),
  },
  {
    file: 'pattern-engine',
    async need(page) {
      await button(page, 'Add filter').click()
      await page.getByRole('combobox', { name: 'Comparison' }).last().press('Enter')
      await page.getByRole('option', { name: /^matches/ }).click()
      await page.getByRole('textbox', { name: 'Value' }).fill('^a.*!$')
      await button(page, 'Apply').click()
    },
    check: (page) => expect(titles(page)).toHaveText(['Airplane!']),
  },
  {
    file: 'question',
    need: (page) => ask(page, 'show me the westerns'),
    check: (page) => expect(titles(page)).toHaveText(['Unforgiven']),
  },
  {
    file: 'SummaryChart',
    async need(page) {
      await ask(page, 'count by genre')
      await button(page, 'Chart').click()
    },
    check: (page) => expect(page.locator('figure.frxt-chart')).toContainText('Western'),
  },
  {
    file: 'TablePanel',
    need: (page) => button(page, 'Table menu').click(),
    async check(page) {
      const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Export as CSV').click()])
      expect((await (await file.createReadStream()).toArray()).join('')).toContain('Ikiru,Drama')
    },
  },
  {
    file: 'ClauseEditor',
    need: (page) => button(page, 'Add filter').click(),
    check: (page) => expect(button(page, 'Apply')).toBeVisible(),
  },
  {
    file: 'export-rows',
    async need(page) {
      await button(page, 'Table menu').click()
      await button(page, 'Export as CSV').click()
    },
    check: (page) => expect(page.getByText('The export failed')).toHaveCount(0),
  },
]

async function checkPart(browser, { file, need, check }) {
  const page = await browser.newPage()
  const thrown = []
  page.on('pageerror', (error) => thrown.push(String(error)))
  page.on('console', (message) => /Error/.test(message.text()) && thrown.push(message.text()))
  let refused = 0
  await page.route(`**/assets/${file}*.js`, (route) => (refused++, route.abort()))
  await page.goto(URL, { waitUntil: 'networkidle' })
  await expect(titles(page)).toHaveCount(3)
  expect(refused, `${file} was loaded with the page`).toBe(0)

  await need(page)
  await expect(page.getByText('could not be loaded'), `${file} failed in silence`).toBeVisible()
  await page.waitForLoadState('networkidle')
  await page.unrouteAll()
  await button(page, 'Retry').click()
  await check(page)
  await expect(page.getByText('could not be loaded')).toHaveCount(0)
  expect(thrown).toEqual([])
  await page.close()
}

export async function checkParts(app) {
  writeFileSync(
    join(app, 'vite.config.js'),
    "import vue from '@vitejs/plugin-vue'\nexport default { plugins: [vue()] }",
  )
  copyFileSync(join(ROOT, 'scripts/packages/PartsApp.vue'), join(app, 'src/App.vue'))
  run(app, 'npx', 'vite', 'build')
  await withServer(app, VITE_PREVIEW, async (browser) => {
    for (const part of PARTS) await checkPart(browser, part)
  })
}
