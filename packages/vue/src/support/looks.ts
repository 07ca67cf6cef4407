import { icons } from './icons.js'

/** The props that all of the table's inputs share. */
export const fieldLook = { variant: 'outlined', density: 'compact', hideDetails: true } as const

/** The props of an input with a menu. The menu lies at the end of the page, where it needs a name of its own. */
export const menuOf = (label: string) => ({
  label,
  menuIcon: icons.dropdown,
  menuProps: { contentProps: { role: 'region', 'aria-label': label } },
  listProps: { 'aria-label': label } as object,
})
