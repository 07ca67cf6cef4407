import type {
  ColumnLayout,
  EngineOptions,
  FieldType,
  LanguageOptions,
  Profiles,
  RecordId,
  Records,
  SortField,
  Source,
} from '@frxt/core'

export interface TableModels {
  /** The filter text. */
  filter?: string | null
  /** The search text. */
  search?: string | null
  /** `[{ field, isAscending }]`. */
  sortSpecification?: readonly SortField[] | null
  /** Counts from 1. */
  page?: number | string
  /** 10 by default; -1 shows all. */
  itemsPerPage?: number | string
  /** `{ field: profileName }`. */
  profiles?: Profiles | null
  /** The ids of the selected records. */
  modelValue?: readonly RecordId[] | null
  /** The ids of the expanded records. */
  expanded?: readonly RecordId[] | null
  /** `{ order, hidden, pinned, widths }`: how the columns are arranged. */
  columns?: ColumnLayout | null
}

/** Vue turns `config-cnf-logic` into `configCnfLogic`, so each such option has that spelling too. */
export interface TemplateSpellings {
  configCnfLogic?: LanguageOptions['configCNFLogic']
  configCnfFunctions?: LanguageOptions['configCNFFunctions']
  configCnfConditionals?: LanguageOptions['configCNFConditionals']
  configCnfExtractors?: LanguageOptions['configCNFExtractors']
  configTknFunctionMap?: LanguageOptions['configTKNFunctionMap']
  configTknConditionalMap?: LanguageOptions['configTKNConditionalMap']
  configTknLogicMap?: LanguageOptions['configTKNLogicMap']
}

export type PageSizeOption = number | { title: string; value: number }

export interface TableColumn {
  /** The field's name, or `data-table-select` or `data-table-expand`. */
  key: string
  title: string
  type?: FieldType
}

export interface RowScope<R> {
  item: R
  id: RecordId
  /** The row's place on its page. */
  index: number
  /** All the columns, for a `colspan`. */
  columns: TableColumn[]
}

export interface CellScope<R> extends RowScope<R> {
  column: TableColumn
  /** What the field's render function gave. */
  value: unknown
  /** That value as the table would show it. */
  text: string
}

export interface GridProps<R> {
  /** Shows that records are on their way. */
  loading?: boolean
  /** The height of the rows. */
  density?: 'default' | 'comfortable' | 'compact'
  /** Tints the row under the pointer. */
  hover?: boolean
  /** The height of the part that scrolls. */
  height?: string | number
  /** Keeps the header in sight. Needs `height`. */
  fixedHeader?: boolean
  /** Adds a tick box to each row. */
  showSelect?: boolean
  /** What the header's tick box selects: the `page` (the default) or `all` matching rows. `single` allows one row. */
  selectStrategy?: 'single' | 'page' | 'all'
  /** Adds a button to each row that shows the `expanded-row` slot. */
  showExpand?: boolean
  /** Attributes for each row, or a function that gives them. */
  rowProps?: Record<string, unknown> | ((row: RowScope<R>) => Record<string, unknown> | undefined)
}

export interface RecordsTableProps<R, Extra extends string = never>
  extends EngineOptions<R, Extra>, TemplateSpellings, TableModels, GridProps<R> {
  /** An array of records, or an object of them keyed by id. */
  records?: Records<R> | null
  /** In place of `records`: a source on a database or a server. */
  source?: Source<R> | null
  /** Names the table's store, for `useRecordsStore` and for components placed outside the table. */
  storeId?: string
  /** The choices for `itemsPerPage`. */
  itemsPerPageOptions?: readonly PageSizeOption[]
  /** Keeps the view in this parameter of the URL. */
  urlKey?: string
  /** Offers named views, kept in local storage under this key. */
  viewsKey?: string
  /** The exported file's name, without its ending. `table` by default. */
  exportName?: string
}

export interface NamedSlots<R> {
  /** Above the table's own controls. */
  top?(): unknown
  /** In place of the footer. */
  bottom?(): unknown
  /** In place of the message that there are no rows, or none that match. */
  'no-data'?(): unknown
  /** In place of the rows while `loading`. */
  loading?(): unknown
  /** The `<tr>` under an expanded row. */
  'expanded-row'?(row: RowScope<R>): unknown
}

export type RecordsTableSlots<R> = NamedSlots<R> & {
  /** A cell's contents. */
  [cell: `item.${string}`]: ((cell: CellScope<R>) => unknown) | undefined
  /** A header's title, inside its sort button. */
  [header: `header.${string}`]: ((header: { column: TableColumn }) => unknown) | undefined
}

export interface RecordsTableEmits<R> {
  /** A row was clicked, or Enter was pressed on it. */
  'click:row': [event: Event, row: RowScope<R>]
  'update:filter': [filter: string]
  'update:search': [search: string]
  'update:sortSpecification': [sortSpecification: SortField[]]
  'update:page': [page: number]
  'update:itemsPerPage': [itemsPerPage: number]
  'update:profiles': [profiles: Profiles]
  'update:modelValue': [ids: RecordId[]]
  'update:expanded': [ids: RecordId[]]
  'update:columns': [columns: ColumnLayout]
}

export interface StoreProps {
  /** The table's `storeId`. Not needed inside one of the table's slots. */
  storeId?: string
}
