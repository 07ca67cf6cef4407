import { truncateSync, writeFileSync } from 'node:fs'
import { writeXlsx } from 'hucre/xlsx'
import { applyFilter, button, cells, expect, footer, inHarness, open, test, titles } from './fixtures.js'

const pick = (page, name, content) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) })

test('a file is read in the browser, asks what is ambiguous, and outlasts a broken one', async ({ page }) => {
  await open(page)
  const sent = []
  page.on('request', (request) => request.method() !== 'GET' && sent.push(request.url()))
  await pick(page, 'sales.csv', 'Report\n\nzip;day;amount\n00501;03/04/2025;1,5\n10115;05/06/2025;22,75\n')
  await expect(await cells(page, 'zip')).toHaveText(['00501', '10115'])
  await button(page, 'Day first').click()
  await expect(await cells(page, 'day')).toHaveText(['03/04/2025', '05/06/2025'])
  await applyFilter(page, 'day in june 2025 and amount > 2')
  await expect(footer(page)).toHaveText('1-1 of 1')

  await pick(page, 'broken.csv', 'a,b\n1,"2\n')
  await expect(page.getByRole('alert').first()).toContainText('broken.csv was not opened. Line 2')
  const huge = test.info().outputPath('huge.csv')
  writeFileSync(huge, '')
  truncateSync(huge, 201e6)
  await page.locator('input[type=file]').setInputFiles(huge)
  await expect(page.getByRole('alert').first()).toContainText('the limit is 200 MB')
  await expect(footer(page)).toHaveText('1-1 of 1')
  expect(sent).toEqual([])
})

test('a large file can be dropped, and shows progress', async ({ page }) => {
  await open(page)
  await page.evaluate(() => {
    // The bar may come and go between two looks from outside the page.
    new MutationObserver(() => {
      window.hasShownProgress ||= document
        .querySelector('[role=progressbar][aria-label="Reading the file"]')
        ?.checkVisibility()
    }).observe(document.body, { childList: true, subtree: true })
    const dataTransfer = new DataTransfer()
    dataTransfer.items.add(
      new File([`n,word\n${Array.from({ length: 400_000 }, (_, n) => `${n},w${n}\n`).join('')}`], 'big.csv'),
    )
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }))
  })
  await expect(footer(page)).toHaveText('1-10 of 400000')
  expect(await page.evaluate(() => window.hasShownProgress)).toBe(true)
})

test('the build works under a Content Security Policy without unsafe-eval', async ({ page }) => {
  const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:"
  await page.route('**/*', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, headers: { ...response.headers(), 'content-security-policy': policy } })
  })
  await open(page)
  await applyFilter(page, 'title matches ^jur.ss and release date in 1993')
  await expect(footer(page)).toHaveText('1-1 of 1')
  await pick(page, 'a.jsonl', '{"a":1}\n{"a":2}')
  await expect(footer(page)).toHaveText('1-2 of 2')
  // Large enough that a library would unpack it in a worker of its own making, which the policy forbids.
  const rows = [['n', 'word'], ...Array.from({ length: 20_000 }, (_, n) => [n, `w${n}`])]
  await pick(page, 'a.xlsx', await writeXlsx({ sheets: [{ name: 'Words', rows }] }))
  await expect(footer(page)).toHaveText('1-10 of 20000')
})

test('a URL meets the same limits as the box', async ({ page }) => {
  await open(
    page,
    `?view=${encodeURIComponent(JSON.stringify({ v: 1, filter: '('.repeat(99), search: 'x'.repeat(1001) }))}`,
  )
  await expect(page.getByText('nested more than 64 levels')).toBeVisible()
  await expect(page.getByText('longer than 1000 characters')).toBeVisible()
})

test('odd records make a table, and refused ones a message', async ({ page }) => {
  await inHarness(page, ({ mount, table, vue }) => {
    const odd = JSON.parse('{"__proto__": "p", "constructor": "c", "": "e", "big": 1}')
    Object.assign(odd, {
      big: 2n ** 70n,
      when: new Date(NaN),
      text: 'x'.repeat(1e6),
      list: Array(5e5).fill(1),
      loop: odd,
    })
    const wide = Object.fromEntries(Array.from({ length: 500 }, (_, at) => [`c${at}`, at]))
    const records = vue.reactive([odd, null, Object.freeze(wide)])
    mount(() => [table({ records }), table({ records: [{ k: 1 }, { k: 1 }], idField: 'k' })])
  })
  await expect(titles(page)).toHaveCount(508)
  await expect(await cells(page, '__proto__')).toHaveText(['p', ''])
  await expect(page.getByRole('alert').filter({ hasText: 'Set idField to a unique field' })).toBeVisible()
})

test.describe('memory stays flat', { tag: '@soak' }, () => {
  /** Megabytes that the second of two runs of `window.work` leaves behind. The first warms the caches. */
  async function growth(page, warmUp) {
    const devtools = await page.context().newCDPSession(page)
    const used = async (count) => {
      await page.evaluate((count) => window.work(count), count)
      // A development build holds components for three seconds, in case the Vue devtools attach.
      await page.waitForTimeout(3200)
      for (let pass = 0; pass < 3; pass++) await devtools.send('HeapProfiler.collectGarbage')
      const { usedSize, backingStorageSize = 0 } = await devtools.send('Runtime.getHeapUsage')
      return (usedSize + backingStorageSize) / 1e6
    }
    const before = await used(warmUp)
    return (await used(1)) - before
  }

  test('over 200 tables', async ({ page }) => {
    test.slow()
    await inHarness(page, ({ mount, table, numbered, vue }) => {
      const key = vue.ref(0)
      mount(() => table({ key: key.value, records: numbered(2000), search: 'row', urlKey: 'view' }))
      window.work = async (share) => {
        for (let count = 0; count < 200 * share; count++) {
          key.value++
          await vue.nextTick()
        }
      }
    })
    expect(await growth(page, 1)).toBeLessThan(2)
  })

  test('over 10,000 queries', async ({ page }) => {
    test.setTimeout(400_000)
    await inHarness(page, ({ mount, table, numbered, vue }) => {
      const [records, run] = [numbered(2000), vue.ref(0)]
      mount(() =>
        table({
          records,
          itemsPerPage: 1,
          filter: `n < ${run.value + 9} or name has ${run.value}`,
          search: `^row|${run.value}`,
        }),
      )
      window.work = async (share) => {
        for (let count = 0; count < 10_000 * share; count++) {
          run.value++
          await (count % 100 ? vue.nextTick() : new Promise(requestAnimationFrame))
        }
      }
    })
    expect(await growth(page, 0.1)).toBeLessThan(2)
  })
})
