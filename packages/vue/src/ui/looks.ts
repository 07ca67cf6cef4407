import { icons } from './icons.js'

/**
 * The props that all of the table's inputs share. Their labels stay afloat, since Vuetify can't animate the label of an
 * input that has just been hidden.
 */
export const fieldLook = {
  variant: 'outlined',
  density: 'compact',
  hideDetails: true,
  persistentPlaceholder: true,
} as const

/** Names no form, so that Enter in the input does not submit one that the table stands in. */
export const NO_FORM = 'frxt-no-form'

export const typingLook = {
  ...fieldLook,
  form: NO_FORM,
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
} as const

/** The props of an input with a menu. The menu lies at the end of the page, where it needs a name of its own. */
export const menuOf = (label: string) => ({
  label,
  menuIcon: icons.dropdown,
  menuProps: { contentProps: { role: 'region', 'aria-label': label } },
  listProps: { 'aria-label': label } as object,
})
