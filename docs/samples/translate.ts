import { createVuetify } from 'vuetify'
import { de } from 'vuetify/locale'

const frxt = { search: 'Suche', problems: { 'missing-value': "Nach '{0}' fehlt ein Wert." } }

export const vuetify = createVuetify({
  locale: { locale: 'de', messages: { de: { ...de, frxt } } },
  defaults: { VRecordsTable: { locale: 'de', density: 'compact' } },
})
