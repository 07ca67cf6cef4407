import type {
  Aggregate,
  ColumnLayout,
  EngineOptions,
  Formulas,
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
import type { AskModel } from '@frxt/core/question'
import type { QuestionReader } from '../store/box/question-reader.js'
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
  /** The filter text. While the box holds a question, this is the filter that the question was read as. */
  filter?: string | null
  /** A question in plain words. If both are given, it is used in place of `filter`. */
  question?: string | null
  /** `{ words: meaning }`: the words of a trade, and those that a person has taught. */
  questionWords?: Readonly<Record<string, string>>
  /** The search text. */
  search?: string | null
  /** The sort, as `[{ field, isAscending }]`. */
  sortSpecification?: readonly SortField[] | null
  /** The sort in Vuetify's form, `[{ key, order }]`. */
  sortBy?: readonly SortItem[] | null
  /** `{ name: formula }`: further columns that are worked out from the others. */
  formulas?: Formulas | null
  /** The keys to group by, each a field or `{ field, by }`. With `items`, each is Vuetify's `{ key, order }`. */
  groupBy?: readonly Grouping[] | null
  /** `[{ function, field }]`: what to work out over the matching rows, and for each group. */
  aggregates?: readonly Aggregate[] | null
  /** `[{ aggregate, conditional, input }]`: conditions on groups. */
  having?: readonly Having[] | null
  /** `[{ aggregate, isAscending }]` or `[{ key, isAscending }]`: the order of the groups. */
  groupSort?: readonly GroupSort[] | null
  /** Keeps only the first rows in sorted order, or the first groups. */
  limit?: number | string | null
  /** Keys within each of whose combinations `limit` counts, as for the top 3 in each region. */
  limitPer?: readonly (string | GroupKey)[] | null
  /** The ids of the open groups, in Vuetify's form: `root_genre_Drama`, and inside it `root_genre_Drama_year_1999`. */
  opened?: readonly string[] | null
  /** The current page, counted from 1. */
  page?: number | string
  /** The page size. It is 10 by default, and -1 shows all rows. */
  itemsPerPage?: number | string
  /** The profile chosen for each field, as `{ field: profileName }`. */
  profiles?: Profiles | null
  /** The ids of the selected records. With `items`, it holds their item values. */
  modelValue?: readonly Value[] | null
  /** The ids of the expanded records. With `items`, it holds their item values. */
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

/** The parts of the bar above the rows. `menu` is the table's menu, `columns` the menus in the headers, and `summary` all that edits formulas, groups and totals. */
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
  /**
   * What the header's tick box selects: the `page` (the default) or `all` matching rows, for which `filtered` is
   * another name. `single` allows only one selected row.
   */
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
  /** The records, as an array, an object keyed by id or a `Map`. */
  records?: Records<R> | null
  /** A source that gets the rows from a database or a server. Use it in place of `records`. */
  source?: Source<R> | null
  /** With `false`, the box takes only filters. A function reads questions in place of `readQuestion`. */
  questions?: boolean | QuestionReader<R>
  /** Asks the app's language model about a question that the reader is unsure of. */
  askModel?: AskModel
  /** With `false`, `askModel` is told the fields' names and types, but none of their values or ranges. */
  sendValues?: boolean
  /** Takes `search` as plain text, and never as a regular expression. */
  literalSearch?: boolean
  /** Names the table's store, for `useRecordsStore` and for components placed outside the table. */
  storeId?: string
  /**
   * The controls to offer, out of `filter`, `search`, `sort`, `profiles`, `menu` (the table's menu), `columns` (the
   * headers' menus) and `summary` (formulas, groups and totals). All are offered by default, and `false` hides them all.
   */
  controls?: boolean | readonly TableControl[]
  /** The choices for `itemsPerPage`. */
  itemsPerPageOptions?: readonly PageSizeOption[]
  /** Keeps the view in this parameter of the URL. */
  urlKey?: string
  /** Offers named views, kept in local storage under this key. */
  viewsKey?: string
  /** The exported file's name, without its extension. It is `table` by default. */
  exportName?: string
}

export interface NamedSlots<R> {
  /** Is drawn above the table's own controls. */
  top?(table: TableScope<R>): unknown
  /** Replaces the footer. */
  bottom?(table: TableScope<R>): unknown
  /** Is drawn at the start of the footer. */
  'footer.prepend'?(): unknown
  /** Replaces the message that there are no rows, or none that match. */
  'no-data'?(): unknown
  /** Replaces the rows while the table is loading. */
  loading?(): unknown
  /** Replaces the progress bar. */
  loader?(state: { color: string | undefined; isActive: boolean }): unknown
  /** Replaces a row's `<tr>`. */
  item?(row: RowScope<R> & { props: Record<string, unknown>; itemRef(): void }): unknown
  /** The `<tr>` under an expanded row. */
  'expanded-row'?(row: RowScope<R>): unknown
  /** What is shown under an expanded row, if you leave the `<tr>` to the table. */
  expanded?(row: RowScope<R>): unknown
  /** With `items`, replaces a group's `<tr>`. */
  'group-header'?(group: GroupScope<R> & RowActions & GroupActions): unknown
  /** With `items`, adds a `<tr>` after an open group's rows. */
  'group-summary'?(group: GroupScope<R, 'group-summary'> & Pick<GroupActions, 'toggleGroup'>): unknown
  /** With `items`, replaces the cell that names a group. */
  'data-table-group'?(cell: { item: ItemGroup<R>; count: number; props: Record<string, unknown> }): unknown
  /** With `items`, replaces the cell with a group's tick box. */
  'data-table-select'?(cell: { props: Record<string, unknown> }): unknown
  /** Replaces the header's rows. */
  headers?(headers: HeadersScope): unknown
  /** Replaces the header while `mobile` stacks the cells. */
  'mobile.header'?(headers: HeadersScope): unknown
  /** Replaces everything inside the `<table>`. */
  default?(table: TableScope<R>): unknown
  /** The table's `<caption>`. */
  caption?(): unknown
  /** The table's `<colgroup>`. */
  colgroup?(table: TableScope<R>): unknown
  /** A further `<thead>`. */
  thead?(table: TableScope<R>): unknown
  /** Replaces the rows. */
  body?(table: TableScope<R>): unknown
  /** Adds rows before the records' rows. */
  'body.prepend'?(table: TableScope<R>): unknown
  /** Adds rows after the records' rows. */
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
    /** A header's title, inside its sort button. With `items`, it replaces the whole header. */
    [header: `header.${string}`]: ((header: HeaderScope) => unknown) | undefined
  }

export interface RecordsTableEmits<R, Value = RecordId, Expanded = RecordId, Grouping = AnyGroupKey> {
  /** A row was clicked, or Enter was pressed on it. */
  'click:row': [event: Event, row: RowScope<R>]
  'update:filter': [filter: string]
  'update:question': [question: string]
  'update:questionWords': [questionWords: Record<string, string>]
  'update:search': [search: string]
  'update:sortSpecification': [sortSpecification: SortField[]]
  /** Under `items` the entries are `{ key, order }`. */
  'update:groupBy': [groupBy: Grouping[]]
  'update:aggregates': [aggregates: Aggregate[]]
  'update:having': [having: Having[]]
  'update:groupSort': [groupSort: GroupSort[]]
  'update:limit': [limit: number | null]
  'update:limitPer': [limitPer: (string | GroupKey)[]]
  'update:formulas': [formulas: Formulas]
  'update:opened': [ids: string[]]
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
