import { expect } from '@playwright/test'
import { URL, withServer } from './serve.js'

/** Starts an app's server, filters and sorts its table in a browser, and gives the HTML that the server sent. */
export const useTable = (app, serverArguments, otherPages = [], checkServer) =>
  withServer(app, serverArguments, async (browser) => {
    await checkServer?.(URL)
    const page = await browser.newPage()
    const complaints = []
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && complaints.push(message.text()))
    page.on('pageerror', (error) => complaints.push(String(error)))
    await page.route('**/favicon.ico', (route) => route.fulfill({ status: 204 }))
    for (const path of otherPages) {
      await page.goto(URL + path, { waitUntil: 'networkidle' })
      await page.getByRole('button', { name: 'Next page' }).click()
      await expect(page.getByRole('status')).toHaveText(/^11-20 of/)
    }
    const response = await page.goto(URL, { waitUntil: 'networkidle' })

    const button = (name) => page.getByRole('button', { name, exact: true })
    const titles = page.locator('tbody td:first-child')
    await page.getByRole('combobox', { name: 'Filter' }).fill('genre is drama or comedy and mean scores > 3.5')
    await expect(titles).toHaveText(['Airplane!'])
    await page.keyboard.press('Enter')
    await button('mean of scores is more than 3.5').click()
    await page.getByRole('textbox', { name: 'Value' }).fill('3')
    await button('Apply').click()
    await button('Menu of genre').click()
    await page.getByRole('checkbox', { name: 'Western' }).check()
    await page.keyboard.press('Escape')
    await button('title').click()
    await expect(titles).toHaveText(['Airplane!', 'Ikiru', 'Unforgiven'])
    await expect(page.locator('.frxt-toggles')).toHaveCSS('display', 'flex')
    await page.screenshot({ path: `${app}.png` })
    expect(complaints).toEqual([])
    return await response.text()
  })
