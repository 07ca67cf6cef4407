import type { SortField } from '@frxt/core'
import type { SortItem } from './vuetify-api.js'

export const toSortBy = (sorts: readonly SortField[]): SortItem[] =>
  sorts.map(({ field, isAscending }) => ({ key: field, order: isAscending === false ? 'desc' : 'asc' }))

/** An order of `false` means that the key does not sort. */
export const fromSortBy = (sortBy: readonly SortItem[]): SortField[] =>
  sortBy.filter(({ order }) => order !== false).map(({ key, order }) => ({ field: key, isAscending: order !== 'desc' }))
