import { firstEnglish } from './en-first.js'
import { lateEnglish } from './en-late.js'

/** Every string of the components. An app translates them under `frxt` in Vuetify's locale messages. */
export const en = { ...firstEnglish, ...lateEnglish }
