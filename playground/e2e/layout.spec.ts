import {
  button,
  cell,
  drawn,
  expect,
  filterBox,
  inHarness,
  open,
  ROW_PROPS,
  rowsDrawn,
  scroller,
  scrollTo,
  settled,
  test,
} from './fixtures.js'

const bottomOf = async (locator) => {
  const { y, height } = await locator.boundingBox()
  return y + height
}
const anyFooter = (page) => page.locator('.frxt-footer, .v-data-table-footer')

/** A table of `rows` rows with that many further `columns`. */
function plain({ mount, table, wide }, { given, rows = 30, columns = 0, ...props }) {
  const data = wide(rows, columns)
  mount(() => table({ [given]: data, ...props }))
}

for (const given of ROW_PROPS) {
  test.describe(`a table of ${given}`, () => {
    for (const rows of [30, 2000]) {
      test(`keeps ${rows} rows within a max-height, under a fixed header`, async ({ page }) => {
        await inHarness(page, plain, { given, rows, itemsPerPage: -1, style: 'max-height: 300px', fixedHeader: true })
        await scrollTo(page, { top: 1e6 })
        expect(await bottomOf(anyFooter(page))).toBeLessThanOrEqual(300)
        await expect(cell(page, `row ${rows - 1}`)).toBeInViewport({ ratio: 0.9 })
        await expect(page.locator('thead')).toBeInViewport({ ratio: 1 })
      })
    }

    test('has no footer with an empty bottom slot', async ({ page }) => {
      const setup = ({ mount, table, numbered }, given) => {
        const props = { [given]: numbered(30) }
        mount(() => [table(props, { bottom: () => [] }), table(props)])
      }
      await inHarness(page, setup, given)
      await expect(anyFooter(page.locator('.frxt-table').last())).toBeVisible()
      await expect(anyFooter(page)).toHaveCount(1)
    })

    test('paints nothing behind its rows with bg-transparent', async ({ page }) => {
      await inHarness(page, plain, { given, class: 'bg-transparent' })
      await expect(cell(page, 'row 0')).toBeVisible()
      const colours = await page
        .locator('.frxt-table, .frxt-table :is(.v-table__wrapper, table, tr, th, td, .frxt-controls, .frxt-footer)')
        .evaluateAll((all) => [...new Set(all.map((element) => getComputedStyle(element).backgroundColor))])
      expect(colours).toEqual(['rgba(0, 0, 0, 0)'])
    })

    for (const width of [360, 1280]) {
      test(`has one row of controls at rest, ${width} px wide`, async ({ page }) => {
        await page.setViewportSize({ width, height: 800 })
        await inHarness(page, plain, { given })
        await expect(filterBox(page)).toBeVisible()
        expect((await scroller(page).boundingBox()).y).toBeLessThanOrEqual(60)
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
      })
    }

    test('lets a pinned column scroll while it would hide the others', async ({ page }) => {
      await page.setViewportSize({ width: 360, height: 800 })
      await inHarness(page, plain, { given, columns: 12 })
      await page.getByRole('button', { name: 'Menu of name' }).press('Enter')
      await button(page, 'Pin').click()
      const pinned = page.locator('th.frxt-pinned')
      await scrollTo(page, { left: 5000 })
      await expect(pinned).toBeInViewport({ ratio: 0.9 })

      await pinned.getByRole('button', { name: /^Menu of/ }).press('Enter')
      for (let step = 0; step < 8; step++) await button(page, 'Wider').press('Enter')
      await page.keyboard.press('Escape')
      await scrollTo(page, { left: 5000 })
      await expect(pinned).not.toBeInViewport()
      await cell(page, 'cell_0_11').click({ trial: true })

      await page.setViewportSize({ width: 900, height: 800 })
      await expect(pinned).toBeInViewport({ ratio: 0.9 })
    })

    for (const hasTouch of [false, true]) {
      test.describe(hasTouch ? 'by touch' : 'by mouse', () => {
        test.use({ hasTouch })
        test('takes a click on a row while the filter is unfinished', async ({ page }) => {
          const setup = ({ mount, table, vue: { h } }, given) => {
            const props = { [given]: [1990, 1991].map((year, id) => ({ id, year })) }
            window.opened = []
            const year = ({ item }) =>
              h('button', { onClick: () => window.opened.push(item.year) }, `Open ${item.year}`)
            mount(() => table(props, { 'item.year': year }))
          }
          await inHarness(page, setup, given)
          await filterBox(page).pressSequentially('year >')
          await page.keyboard.press('Escape')
          await button(page, 'Open 1991').hover()
          if (hasTouch) {
            await button(page, 'Open 1991').tap()
          } else {
            await page.mouse.down()
            await drawn(page)
            await page.mouse.up()
          }
          await expect(page.locator('.frxt-problem--error')).toBeVisible()
          expect(await page.evaluate(() => window.opened)).toEqual([1991])
        })
      })
    }

    test('in a dialog, keeps Tab in its menus and its pinned columns apart', async ({ page }) => {
      const setup = ({ mount, table, wide, VDialog, vue: { h, ref } }, given) => {
        const props = { [given]: wide(5, 12), columns: { pinned: ['n', 'name'] }, showSelect: true }
        const isOpen = ref(false)
        const model = () => ({ modelValue: isOpen.value, 'onUpdate:modelValue': (it) => (isOpen.value = it) })
        mount(() => [
          h('button', { onClick: () => (isOpen.value = true) }, 'Open'),
          h(VDialog, { ...model(), width: 800 }, () => table(props)),
        ])
      }
      await inHarness(page, setup, given)
      await button(page, 'Open').click()
      await cell(page, 'cell_0_0').click({ trial: true })
      await scrollTo(page, { left: 300 })
      const edges = await page
        .locator('th.frxt-pinned')
        .evaluateAll((all) => all.map((pinned) => pinned.getBoundingClientRect()))
      expect(edges).toHaveLength(3)
      for (const at of [1, 2]) expect(Math.abs(edges[at].left - edges[at - 1].right)).toBeLessThan(0.6)

      for (const name of ['Menu of c3', 'Table menu', 'Add filter', 'Help']) {
        const opener = page.getByRole('button', { name })
        await opener.press('Enter')
        const panel = page.locator('.frxt-panel')
        await expect(panel).toBeFocused()
        await settled(page)
        const stops = await panel.locator('button, input').count()
        for (const key of ['Tab', 'Shift+Tab']) {
          for (let press = 0; press < stops + 2; press++) {
            await page.keyboard.press(key)
            expect(await panel.evaluate((it) => it.contains(document.activeElement)), `${key} in ${name}`).toBe(true)
          }
        }
        await page.keyboard.press('Escape')
        await expect(panel).toHaveCount(0)
        await expect(opener).toBeFocused()
      }
    })
  })
}

test('on a phone, a filter that is being typed has the whole row', async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 800 })
  await inHarness(page, plain, { given: 'records' })
  await filterBox(page).fill('n > 5')
  await expect.poll(async () => (await filterBox(page).boundingBox()).width).toBeGreaterThan(200)
  await expect(button(page, 'Table menu')).toBeInViewport({ ratio: 1 })
})

test('inside a v-app, the profiles drawer opens beside the rows and moves none down', async ({ page }) => {
  await open(page)
  await rowsDrawn(page)
  await page.waitForFunction(() => document.fonts.status === 'loaded')
  const before = await scroller(page).boundingBox()
  await button(page, 'Profiles').click()
  await expect(page.getByRole('dialog', { name: 'Profiles' })).toBeVisible()
  await expect.poll(() => scroller(page).boundingBox()).toEqual({ ...before, width: before.width - 300 })
})

test('d-none hides each component', async ({ page }) => {
  const names = ['VRecordsTable', 'VAlphaToggle', 'VFilterView', 'VTimSort', 'VConfig']
  const setup = ({ mount, numbered, frxt, vue: { h, ref } }, names) => {
    const records = numbered(3)
    const extra = (window.extra = ref(''))
    const draw = (name) =>
      name === 'VRecordsTable'
        ? h(frxt[name], { storeId: 'rows', records, class: [name, extra.value] })
        : h(
            frxt[name],
            { storeId: 'rows', class: [name, extra.value] },
            name === 'VConfig' ? () => 'Content' : undefined,
          )
    mount(() => names.map(draw))
  }
  await inHarness(page, setup, names)
  for (const name of names) await expect(page.locator(`.${name}`)).toBeVisible()
  await page.evaluate(() => (window.extra.value = 'd-none'))
  for (const name of names) await expect(page.locator(`.${name}`)).toBeHidden()
  await page.emulateMedia({ media: 'print' })
  for (const name of names) await expect(page.locator(`.${name}`)).toBeHidden()
  await page.evaluate(() => (window.extra.value = 'd-print-none'))
  for (const name of names) await expect(page.locator(`.${name}`)).toBeHidden()
})
