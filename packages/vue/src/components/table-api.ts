import type {
  Aggregate,
  ColumnLayout,
  EngineOptions,
  GroupKey,
  GroupSort,
  Having,
  LanguageOptions,
  Profiles,
  RecordId,
  Records,
  SortField,
  Source,
} from '@frxt/core'
import type { QuestionReader } from '../store/question-reader.js'
import type {
  GroupActions,
  GroupItem,
  HeaderScope,
  HeadersScope,
  InternalItem,
  ItemGroup,
  RowActions,
  SelectStrategy,
  SortItem,
  TableColumn,
  TableOptions,
  TableScope,
  VuetifyProps,
} from './vuetify-api.js'

export type AnyGroupKey = string | GroupKey | GroupItem

export interface TableModels<Value = RecordId, Expanded = RecordId, Grouping = AnyGroupKey> {
  /** The filter text. While the box holds a question, its meaning in the strict language. */
  filter?: string | null
  /** A question in plain words. It wins over `filter`. */
  question?: string | null
  /** The search text. */
  search?: string | null
  /** `[{ field, isAscending }]`. */
  sortSpecification?: readonly SortField[] | null
  /** The same sort as `[{ key, order }]`. */
  sortBy?: readonly SortItem[] | null
  /** Fields, or `{ field, by }`. Under `items`, `[{ key, order }]`. */
  groupBy?: readonly Grouping[] | null
  /** `[{ function, field }]`: what to work out over the matching rows, and for each group. */
  aggregates?: readonly Aggregate[] | null
  /** `[{ aggregate, conditional, input }]`: conditions on groups. */
  having?: readonly Having[] | null
  /** `[{ aggregate, isAscending }]` or `[{ key, isAscending }]`: the order of the groups. */
  groupSort?: readonly GroupSort[] | null
  /** Keeps only the first rows in sorted order, or the first groups. */
  limit?: number | string | null
  /** Counts from 1. */
  page?: number | string
  /** 10 by default; -1 shows all. */
  itemsPerPage?: number | string
  /** `{ field: profileName }`. */
  profiles?: Profiles | null
  /** The ids of the selected records. Under `items`, their item values. */
  modelValue?: readonly Value[] | null
  /** The same for the expanded records. */
  expanded?: readonly Expanded[] | null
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

/** The parts of the bar above the rows. `menu` is the table's menu, `columns` the menus in the headers, and `summary` all that edits groups and totals. */
export type TableControl = 'filter' | 'search' | 'sort' | 'profiles' | 'menu' | 'columns' | 'summary'

export interface RowScope<R> extends RowActions {
  item: R
  internalItem: InternalItem<R>
  id: RecordId
  /** The row's place on its page. */
  index: number
  /** All the columns, for a `colspan`. */
  columns: TableColumn[]
}

export interface CellScope<R, Value = unknown> extends RowScope<R> {
  column: TableColumn
  /** What the field's render function gave. */
  value: Value
  /** That value as the table would show it. */
  text: string
}

interface GroupScope<R, Type = 'group'> {
  /** Its `items` are typed as rows, which they are under the last key. */
  item: Omit<ItemGroup<R, Type>, 'items'> & { items: InternalItem<R>[] }
  index: number
  columns: TableColumn[]
}

interface GridProps<R> {
  /** Shows that records are on their way. */
  loading?: boolean | string | { side?: 'start' | 'end' | 'both'; color?: string }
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
  selectStrategy?: 'single' | 'page' | 'all' | 'filtered' | SelectStrategy<R>
  /** Adds a button to each row that shows the `expanded-row` slot. */
  showExpand?: boolean
  /** Attributes for each row, or a function that gives them. */
  rowProps?: Record<string, unknown> | ((row: RowScope<R>) => Record<string, unknown> | undefined)
}

export interface RecordsTableProps<
  R,
  Extra extends string = never,
  Value = RecordId,
  Expanded = RecordId,
  Grouping = AnyGroupKey,
>
  extends
    EngineOptions<R, Extra>,
    TemplateSpellings,
    TableModels<Value, Expanded, Grouping>,
    GridProps<R>,
    VuetifyProps<R> {
  /** An array of records, or an object of them keyed by id. */
  records?: Records<R> | null
  /** In place of `records`: a source on a database or a server. */
  source?: Source<R> | null
  /** `false` keeps the box to the strict language. A function reads questions in place of `readQuestion`. */
  questions?: boolean | QuestionReader<R>
  /** Names the table's store, for `useRecordsStore` and for components placed outside the table. */
  storeId?: string
  /** Which of `filter`, `search`, `sort`, `profiles`, `menu`, `columns` and `summary` to offer. All by default; `false` for none. */
  controls?: boolean | readonly TableControl[]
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
  top?(table: TableScope<R>): unknown
  /** In place of the footer. */
  bottom?(table: TableScope<R>): unknown
  /** At the start of the footer. */
  'footer.prepend'?(): unknown
  /** In place of the message that there are no rows, or none that match. */
  'no-data'?(): unknown
  /** In place of the rows while `loading`. */
  loading?(): unknown
  /** In place of the progress bar. */
  loader?(state: { color: string | undefined; isActive: boolean }): unknown
  /** In place of a row's `<tr>`. */
  item?(row: RowScope<R> & { props: Record<string, unknown>; itemRef(): void }): unknown
  /** The `<tr>` under an expanded row. */
  'expanded-row'?(row: RowScope<R>): unknown
  /** The contents of such a row. */
  expanded?(row: RowScope<R>): unknown
  /** Under `items`: in place of a group's `<tr>`. */
  'group-header'?(group: GroupScope<R> & RowActions & GroupActions): unknown
  /** Under `items`: a `<tr>` after an open group's rows. */
  'group-summary'?(group: GroupScope<R, 'group-summary'> & Pick<GroupActions, 'toggleGroup'>): unknown
  /** Under `items`: in place of the cell that names a group. */
  'data-table-group'?(cell: { item: ItemGroup<R>; count: number; props: Record<string, unknown> }): unknown
  /** Under `items`: in place of the cell with a group's tick box. */
  'data-table-select'?(cell: { props: Record<string, unknown> }): unknown
  /** In place of the header's rows. */
  headers?(headers: HeadersScope): unknown
  /** In place of the header of a stacked table. */
  'mobile.header'?(headers: HeadersScope): unknown
  /** In place of all that is in the `<table>`. */
  default?(table: TableScope<R>): unknown
  /** The table's `<caption>`. */
  caption?(): unknown
  /** The table's `<colgroup>`. */
  colgroup?(table: TableScope<R>): unknown
  /** A further `<thead>`. */
  thead?(table: TableScope<R>): unknown
  /** In place of the rows. */
  body?(table: TableScope<R>): unknown
  /** Rows before the others. */
  'body.prepend'?(table: TableScope<R>): unknown
  /** Rows after the others. */
  'body.append'?(table: TableScope<R>): unknown
  /** A further `<tbody>`. */
  tbody?(table: TableScope<R>): unknown
  /** The table's `<tfoot>`. */
  tfoot?(table: TableScope<R>): unknown
}

export type Renderable<R, Extra extends string> = keyof NonNullable<EngineOptions<R, Extra>['fieldRenderFunctions']> &
  string

/** Only there to learn which fields have a render function. */
export interface RenderedFields<Rendered extends string> {
  fieldRenderFunctions?: { [Field in Rendered]?: unknown }
}

/** A field's slot gets the record's own type of value, unless a render function gives it another. */
type FieldSlots<R, Rendered extends string> = {
  [Key in Exclude<keyof R & string, Rendered> as string extends Key ? never : `item.${Key}`]?: (
    cell: CellScope<R, R[Key]>,
  ) => unknown
}

export type RecordsTableSlots<R, Rendered extends string = never> = NamedSlots<R> &
  FieldSlots<R, Rendered> & {
    /** A cell's contents. */
    [cell: `item.${string}`]: ((cell: CellScope<R> & { props?: Record<string, unknown> }) => unknown) | undefined
    /** A header's title, inside its sort button. Under `items`, the whole header. */
    [header: `header.${string}`]: ((header: HeaderScope) => unknown) | undefined
  }

export interface RecordsTableEmits<R, Value = RecordId, Expanded = RecordId, Grouping = AnyGroupKey> {
  /** A row was clicked, or Enter was pressed on it. */
  'click:row': [event: Event, row: RowScope<R>]
  'update:filter': [filter: string]
  'update:question': [question: string]
  'update:search': [search: string]
  'update:sortSpecification': [sortSpecification: SortField[]]
  /** Under `items` the entries are `{ key, order }`. */
  'update:groupBy': [groupBy: Grouping[]]
  'update:aggregates': [aggregates: Aggregate[]]
  'update:having': [having: Having[]]
  'update:groupSort': [groupSort: GroupSort[]]
  'update:limit': [limit: number | null]
  'update:page': [page: number]
  'update:itemsPerPage': [itemsPerPage: number]
  'update:profiles': [profiles: Profiles]
  'update:modelValue': [ids: Value[]]
  'update:expanded': [ids: Expanded[]]
  'update:sortBy': [sortBy: SortItem[]]
  'update:options': [options: TableOptions]
  'update:currentItems': [items: InternalItem<R>[]]
  'update:columns': [columns: ColumnLayout]
}

export interface StoreProps {
  /** The table's `storeId`. Not needed inside one of the table's slots. */
  storeId?: string
}
