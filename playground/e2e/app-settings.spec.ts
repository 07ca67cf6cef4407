import { applyFilter, button, cell, expect, inHarness, ROW_PROPS, settled, test } from './fixtures.js'

const rows = (page) => page.locator('[data-frxt-row]')

for (const given of ROW_PROPS) {
  test(`an app's defaults for inputs don't change those of a table of ${given}`, async ({ page }) => {
    const setup = ({ mountWith, table, numbered }, given) => {
      const choosing = { clearable: true, returnObject: true, multiple: true, chips: true }
      const defaults = {
        global: { clearable: true },
        VTextField: { clearable: true, type: 'number', rules: [() => 'Required'] },
        VAutocomplete: choosing,
        // Vuetify's own footer, which a table of items has, follows the app as it does in v-data-table.
        VSelect: given === 'records' ? choosing : { clearable: false },
      }
      const props = { [given]: numbered(30) }
      mountWith({ defaults }, () => table(props))
    }
    await inHarness(page, setup, given)
    await applyFilter(page, 'n < 3')
    await expect(rows(page)).toHaveCount(3)
    await button(page, 'Clear').click()
    await button(page, 'Search').click()
    await page.getByRole('textbox', { name: 'Search' }).fill('row 29')
    await expect(rows(page)).toHaveCount(1)
    await button(page, 'Clear').click()
    await button(page, 'Sort').click()
    await page.locator('.frxt-sort .v-field').click()
    await page.getByRole('option', { name: /^name$/i }).click()
    await page.keyboard.press('Escape')
    await expect(rows(page).nth(2)).toContainText('row 2')
    await expect(page.locator('[aria-sort]')).toHaveCount(1)
    await page.locator('.frxt-footer, .v-data-table-footer').locator('.v-select').click()
    await page.getByRole('option', { name: '25' }).click()
    await expect(rows(page)).toHaveCount(25)
    for (const name of [/^Menu of n$/i, /^Menu of name$/i, 'Add filter', 'Table menu']) {
      await page.getByRole('button', { name }).press('Enter')
      await expect(page.locator('.frxt-panel')).toBeVisible()
      await settled(page)
      await expect(page.locator('.v-field__clearable')).toHaveCount(0)
      await page.keyboard.press('Escape')
    }
  })

  for (const where of ['Vuetify', 'the prop']) {
    test(`the locale pt_BR in ${where} is read as pt-BR, with ${given}`, async ({ page }) => {
      const setup = ({ mountWith, table, numbered, vuetifyLocales }, [given, where]) => {
        const messages = { pt_BR: { ...vuetifyLocales.pt, frxt: { filter: 'Filtro' } } }
        const props = { [given]: numbered(1500), locale: where === 'Vuetify' ? undefined : 'pt_BR' }
        mountWith(where === 'Vuetify' ? { locale: { locale: 'pt_BR', messages } } : {}, () => table(props))
      }
      await inHarness(page, setup, [given, where])
      const box = page.locator('.frxt-filter-input input')
      await expect(box).toHaveAccessibleName(where === 'Vuetify' ? 'Filtro' : 'Filter')
      await page.locator('.frxt-header__menu').nth(1).press('Enter')
      await expect(page.locator('.frxt-panel')).toBeVisible()
      await page.keyboard.press('Escape')
      await box.fill(where === 'Vuetify' ? 'n < 2' : 'n < 1,5')
      await box.press('Enter')
      await expect(rows(page)).toHaveCount(2)
    })
  }
}

test("an adapter's fallback from de-AT to de finds the app's translation", async ({ page }) => {
  await inHarness(page, ({ mountWith, table, numbered, vuetifyLocales: { de, en }, vue: { ref } }) => {
    const messages = ref({
      'de-AT': { $vuetify: { frxt: { search: 'Stöbern' } } },
      de: { $vuetify: { ...de, frxt: { filter: 'Auswahl', search: 'Suche' } } },
      en: { $vuetify: en },
    })
    // As vue-i18n does, it tries a locale's parent before the fallback.
    const t = (key) =>
      ['de-AT', 'de', 'en']
        .map((name) => key.split('.').reduce((holder, part) => holder?.[part], messages.value[name]))
        .find(Boolean) ?? key
    const locales = { current: ref('de-AT'), fallback: ref('en'), decimalSeparator: ref(',') }
    const adapter = { name: 'vue-i18n', ...locales, messages, t, n: String, provide: () => adapter }
    const records = numbered(3)
    mountWith({ locale: { adapter } }, () => table({ records }))
  })
  await expect(cell(page, 'row 0')).toBeVisible()
  await expect(page.locator('.frxt-filter-input input')).toHaveAccessibleName('Auswahl')
  await expect(button(page, 'Stöbern')).toBeVisible()
  await expect(button(page, 'Sort')).toBeVisible()
})
