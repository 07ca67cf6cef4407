import type { Settings } from '../vuetify/settings.js'

const SHARED_PROPS = [
  'density',
  'hover',
  'showSelect',
  'showExpand',
  'multiSort',
  'mustSort',
  'disableSort',
  'itemSelectable',
  'hideNoData',
  'noDataText',
  'loadingText',
  'mobile',
  'mobileBreakpoint',
  'color',
  'itemsPerPageOptions',
  'selectAllLabel',
  'selectRowLabel',
] as const

/** The props that the table reads, and that Vuetify needs as well. */
export const sharedProps = ({ props }: Settings) => Object.fromEntries(SHARED_PROPS.map((name) => [name, props[name]]))
