// What VRecordsTable shares with v-data-table, in Vuetify's shapes.
import type { Expression, FieldType, GroupKey } from '@frxt/core'

type Attributes = Record<string, unknown>

/** A key or path, a list of keys, or a function. */
export type Accessor<R> = string | boolean | readonly (string | number)[] | ((item: R) => unknown) | null

// A method's parameters are bivariant, so that an app's function may declare the values that it expects.
export type Comparator<T = unknown> = { compare(a: T, b: T): number | null | undefined }['compare']
export type CellFilter<R> = { test(value: unknown, query: string, item: InternalItem<R>): unknown }['test']

export interface SortItem {
  key: string
  order?: boolean | 'asc' | 'desc'
}

/** An entry of `group-by` under `items`. */
export interface GroupItem extends SortItem {
  by?: GroupKey['by']
  firstDay?: number
}

export interface InternalItem<R> {
  type: 'item'
  key: unknown
  /** The record's place in `items`. */
  index: number
  /** What the selection holds for it. */
  value: unknown
  selectable: boolean
  /** Its value in each column. */
  columns: Record<string, unknown>
  raw: R
}

export interface ItemGroup<R, Type = 'group'> {
  type: Type
  id: string
  depth: number
  key: string
  /** What its rows have under `key`. */
  value: unknown
  /** Its rows, or the groups of the next key. */
  items: (InternalItem<R> | ItemGroup<R>)[]
}

export type GroupedItem<R> = InternalItem<R> | ItemGroup<R> | ItemGroup<R, 'group-summary'>

export interface GroupActions {
  isGroupOpen(group: { id: string }): boolean
  toggleGroup(group: { id: string }): void
}

export interface CellPropsScope<R> {
  index: number
  item: R
  internalItem: InternalItem<R>
  value: unknown
}

export interface TableHeader<R = object> {
  key?: string
  title?: string
  value?: Accessor<R> | { get(item: R): unknown }['get']
  sortable?: boolean
  align?: 'start' | 'end' | 'center' | (string & {})
  width?: number | string
  minWidth?: number | string
  maxWidth?: number | string
  fixed?: boolean | 'start' | 'end'
  nowrap?: boolean
  indent?: number
  headerProps?: Attributes
  cellProps?: Attributes | { get(cell: CellPropsScope<R>): Attributes | undefined }['get']
  sort?: Comparator
  sortRaw?: Comparator<R>
  filter?: CellFilter<R>
  children?: readonly TableHeader<R>[]
}

/** What `update:options` tells an app that pages on its own server. */
export interface TableOptions {
  page: number
  itemsPerPage: number
  sortBy: SortItem[]
  groupBy: GroupItem[]
  search: string | undefined
  /** Present where the app binds `filter`: the tree of the conditions that apply, or null. */
  filter?: Expression | null
}

interface Choice<R> {
  allItems: InternalItem<R>[]
  filteredItems: InternalItem<R>[]
  currentPage: InternalItem<R>[]
}

export interface SelectStrategy<R> {
  showSelectAll: boolean
  allSelected(rows: Choice<R>): { value: unknown }[]
  select(change: { items: InternalItem<R>[]; value: boolean; selected: Set<unknown> }): Set<unknown>
  selectAll(change: Choice<R> & { value: boolean; selected: Set<unknown> }): Set<unknown>
}

export interface VuetifyProps<R> {
  /** The rows, in place of `records`. With `items` or `headers`, the table looks and acts as v-data-table does. */
  items?: readonly R[] | null
  /** The columns, as for v-data-table. A column that no item has data for is drawn, but is not sorted or exported. */
  headers?: readonly TableHeader<NoInfer<R>>[]
  /** The number of rows on the app's own server. `items` is then one page, and `update:options` asks for others. */
  itemsLength?: number | string
  /** Shows all rows in one scrolling list with no footer, as v-data-table-virtual does. */
  virtual?: boolean
  /** A first guess at the height of a row in a long list. It implies `virtual`. */
  itemHeight?: number | string | null
  /** What the selection holds for an item. `id` by default. */
  itemValue?: Accessor<R>
  /** Whether an item can be selected. */
  itemSelectable?: Accessor<R>
  /** Makes the selection hold the items themselves. */
  returnObject?: boolean
  /** Decides whether a value in the selection equals an item's value. */
  valueComparator?(a: unknown, b: unknown): boolean
  /** Tests a cell against the search, in place of the built-in rules. */
  customFilter?: CellFilter<R>
  /** A `customFilter` for each column, as `{ key: filter }`. These run even when the search is empty. */
  customKeyFilter?: Record<string, CellFilter<R>>
  /** The columns that the search looks in. */
  filterKeys?: string | readonly string[]
  /** How the results of the columns' filters are combined, as in v-data-table. */
  filterMode?: 'some' | 'every' | 'union' | 'intersection'
  /** Stops the table from applying `search`, so that the app can do so. */
  noFilter?: boolean
  /** A comparison function for each column, as `{ key: (a, b) => order }`. */
  customKeySort?: Record<string, Comparator>
  /** Makes a click on a header add to the sort. */
  multiSort?: boolean | { key?: 'ctrl'; mode?: 'append' | 'prepend'; modifier?: 'alt' | 'shift' }
  /** Keeps a click from turning the sort off. */
  mustSort?: boolean
  /** Turns sorting off. */
  disableSort?: boolean
  /** Leaves out the footer. */
  hideDefaultFooter?: boolean
  /** Leaves out the message that there are no rows. */
  hideNoData?: boolean
  /** The message that is shown when there are no rows. */
  noDataText?: string
  /** The message that is shown while the first rows are loading. */
  loadingText?: string
  /** Stacks each row's cells. With `null`, they are stacked only below `mobileBreakpoint`. */
  mobile?: boolean | null
  /** The width below which cells are stacked, in pixels or as the name of a breakpoint. */
  mobileBreakpoint?: number | string
  /** What a screen reader calls the header's tick box. */
  selectAllLabel?: string
  /** What a screen reader calls each row's tick box. By default the label names the row. */
  selectRowLabel?: string
  /** The colour of the tick boxes and the progress bar. */
  color?: string
  /** Attributes for each cell, or a function that gives them. */
  cellProps?: Attributes | { get(cell: CellPropsScope<R> & { column: TableColumn }): Attributes | undefined }['get']
}

export interface TableColumn {
  /** The field's name, or `data-table-select` or `data-table-expand`. */
  key: string
  title: string
  type?: FieldType
  sortable?: boolean
  align?: string
  width?: number | string
}

type Selectable = { value: unknown }

export interface RowActions {
  isSelected(items: Selectable | Selectable[]): boolean
  toggleSelect(item: Selectable, index?: number, event?: MouseEvent): void
  isExpanded(item: Selectable): boolean
  toggleExpand(item: Selectable): void
}

interface HeaderActions {
  sortBy: SortItem[]
  toggleSort(column: Pick<TableColumn, 'key'>): void
  someSelected: boolean
  allSelected: boolean
  selectAll(value: boolean | null): void
}

export interface HeaderScope extends HeaderActions {
  column: TableColumn
  isSorted(column: Pick<TableColumn, 'key'>): boolean
  getSortIcon(column: Pick<TableColumn, 'key'>): string
}

export interface HeadersScope extends Omit<HeaderScope, 'column'> {
  columns: TableColumn[]
  headers: TableColumn[][]
}

export interface TableScope<R> extends RowActions, HeaderActions, GroupActions {
  page: number
  pageCount: number
  itemsPerPage: number
  itemsLength: number
  setPage(page: number): void
  prevPage(): void
  nextPage(): void
  setItemsPerPage(size: number): void
  select(items: Selectable[], value: boolean): void
  /** The page's records. */
  items: R[]
  internalItems: InternalItem<R>[]
  groupedItems: GroupedItem<R>[]
  columns: TableColumn[]
  headers: TableColumn[][]
}
