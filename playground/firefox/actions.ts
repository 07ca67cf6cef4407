import type { Page } from 'puppeteer-core'

/** The text of each match, with white space as a person sees it. */
export const texts = (page: Page, selector: string): Promise<string[]> =>
  page.$$eval(selector, (all) => all.map((element) => element.textContent.replace(/\s+/g, ' ').trim()))

/** Waits until nothing covers or moves the element, which Puppeteer's own click doesn't check. */
export async function click(page: Page, selector: string): Promise<void> {
  await page
    .locator(selector)
    .filter((element) => {
      element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
      const { x, y, width, height } = element.getBoundingClientRect()
      const isMoving = document.getAnimations().some(({ playState }) => playState === 'running')
      return !isMoving && element.contains(document.elementFromPoint(x + width / 2, y + height / 2))
    })
    .click()
}

/** Types into a text box key by key, in place of what it holds. */
export async function typeInto(page: Page, selector: string, text: string): Promise<void> {
  await click(page, selector)
  await page.$eval(selector, (box) => (box as HTMLInputElement).select())
  await page.keyboard.type(text)
}
