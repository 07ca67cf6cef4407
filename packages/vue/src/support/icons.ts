import {
  mdiAlertCircleOutline,
  mdiAlertOutline,
  mdiArrowDown,
  mdiArrowUp,
  mdiCheckboxBlankOutline,
  mdiCheckboxMarked,
  mdiChevronLeft,
  mdiChevronRight,
  mdiClose,
  mdiFilterVariant,
  mdiHelpCircleOutline,
  mdiMagnify,
  mdiPlus,
  mdiMenuDown,
  mdiPageFirst,
  mdiPageLast,
  mdiSort,
  mdiTuneVariant,
} from '@mdi/js'

// Vuetify draws an `svg:` path itself, whichever icon set the app uses.
const svg = (path: string) => `svg:${path}`

export const icons = {
  add: svg(mdiPlus),
  ascending: svg(mdiArrowUp),
  checked: svg(mdiCheckboxMarked),
  close: svg(mdiClose),
  config: svg(mdiTuneVariant),
  descending: svg(mdiArrowDown),
  dropdown: svg(mdiMenuDown),
  error: svg(mdiAlertCircleOutline),
  filter: svg(mdiFilterVariant),
  first: svg(mdiPageFirst),
  help: svg(mdiHelpCircleOutline),
  last: svg(mdiPageLast),
  next: svg(mdiChevronRight),
  previous: svg(mdiChevronLeft),
  search: svg(mdiMagnify),
  sort: svg(mdiSort),
  unchecked: svg(mdiCheckboxBlankOutline),
  warning: svg(mdiAlertOutline),
}
