import { problemMessages } from '@frxt/core'

/** Every string of the components. An app translates them under `frxt` in Vuetify's locale messages. */
export const en = {
  filter: 'Filter',
  search: 'Search',
  sort: 'Sort',
  sortBy: 'Sort by',
  profiles: 'Profiles',
  tools: 'Table tools',
  inUse: '(in use)',
  clear: 'Clear',
  close: 'Close',
  remove: 'Remove {0}',

  filterPlaceholder: 'Type a field, a comparison and a value',
  searchPlaceholder: 'Text or a regular expression',
  sortPlaceholder: 'Add a field',
  conditions: 'Conditions',
  leftOut: 'The rows shown leave this part out.',
  anyField: 'any field',
  and: 'and',
  or: 'or',
  not: 'not',
  changeJoiner: '{0}, change to {1}',

  ascending: '{0}, ascending. Reverse',
  descending: '{0}, descending. Reverse',
  moveEarlier: 'Move {0} earlier',
  sortRank: 'priority {0}',

  defaultProfile: 'Default',
  noProfiles: 'No field has profiles.',

  clearQuery: 'Clear filter and search',

  problems: problemMessages as Record<keyof typeof problemMessages, string>,
}

export type Messages = typeof en
