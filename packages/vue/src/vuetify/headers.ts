import { capitalize } from 'vue'
import { valueAt } from '../support/value-at.js'
import type { TableHeader } from './vuetify-api.js'

export type Header = TableHeader<object>

export const SELECT = 'data-table-select'
export const EXPAND = 'data-table-expand'
export const GROUP = 'data-table-group'

export const isControl = (key: string | undefined) => key === SELECT || key === EXPAND || key === GROUP

export const keyOf = ({ key, value }: Header) => key ?? (typeof value === 'string' ? value : undefined)

export const isSortable = (header: Header) => header.sortable ?? (header.key != null || !!header.sort)

export const leavesOf = (headers: readonly Header[]): Header[] =>
  headers.flatMap((header) => (header.children ? leavesOf(header.children) : header))

/** With no headers, the first item's keys are the columns. */
export const headersFor = (item: object = {}): Header[] =>
  Object.keys(item).map((key) => ({ key, title: capitalize(key) }))

export const cellValue = (item: object, header: Header) => valueAt(item, header.value ?? keyOf(header))
