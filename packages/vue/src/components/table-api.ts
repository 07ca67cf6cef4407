import type { EngineOptions, LanguageOptions, Profiles, RecordId, Records, SortField } from '@frxt/core'
import type { StoreOptions } from '../store/data.js'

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
}

/** Vue turns `config-cnf-logic` into `configCnfLogic`, so each such option has that spelling too. */
interface TemplateSpellings {
  configCnfLogic?: LanguageOptions['configCNFLogic']
  configCnfFunctions?: LanguageOptions['configCNFFunctions']
  configCnfConditionals?: LanguageOptions['configCNFConditionals']
  configCnfExtractors?: LanguageOptions['configCNFExtractors']
  configTknFunctionMap?: LanguageOptions['configTKNFunctionMap']
  configTknConditionalMap?: LanguageOptions['configTKNConditionalMap']
  configTknLogicMap?: LanguageOptions['configTKNLogicMap']
}

export type PageSizeOption = number | { title: string; value: number }

export interface RecordsTableProps<R, Extra extends string = never>
  extends EngineOptions<R, Extra>, TemplateSpellings, TableModels {
  /** An array of records, or an object of them keyed by id. */
  records?: Records<R> | null
  /** Names the table's store, for `useRecordsStore` and for components placed outside the table. */
  storeId?: string
  /** Shows that records are on their way. */
  loading?: boolean
  /** The height of the rows. */
  density?: 'default' | 'comfortable' | 'compact'
  /** Tints the row under the pointer. */
  hover?: boolean
  /** The choices for `itemsPerPage`. */
  itemsPerPageOptions?: readonly PageSizeOption[]
}

export interface RecordsTableEmits {
  'update:filter': [filter: string]
  'update:search': [search: string]
  'update:sortSpecification': [sortSpecification: SortField[]]
  'update:page': [page: number]
  'update:itemsPerPage': [itemsPerPage: number]
  'update:profiles': [profiles: Profiles]
  'update:modelValue': [ids: RecordId[]]
}

export interface StoreProps {
  /** The table's `storeId`. Not needed inside one of the table's slots. */
  storeId?: string
}

/** The props that are the engine's options. The return type makes sure that none is forgotten. */
export function engineOptionsOf(props: StoreOptions & TemplateSpellings): {
  [K in keyof Required<StoreOptions>]: StoreOptions[K]
} {
  return {
    idField: props.idField,
    fieldOrder: props.fieldOrder,
    fieldTypes: props.fieldTypes,
    configFieldMap: props.configFieldMap,
    tknFieldMap: props.tknFieldMap,
    fieldRenderFunctions: props.fieldRenderFunctions,
    fieldFilterFunctions: props.fieldFilterFunctions,
    fieldSortByFunctions: props.fieldSortByFunctions,
    configOptions: props.configOptions,
    functionLookup: props.functionLookup,
    configCNFLogic: props.configCNFLogic ?? props.configCnfLogic,
    configCNFFunctions: props.configCNFFunctions ?? props.configCnfFunctions,
    configCNFConditionals: props.configCNFConditionals ?? props.configCnfConditionals,
    configCNFExtractors: props.configCNFExtractors ?? props.configCnfExtractors,
    configTKNFunctionMap: props.configTKNFunctionMap ?? props.configTknFunctionMap,
    configTKNConditionalMap: props.configTKNConditionalMap ?? props.configTknConditionalMap,
    configTKNLogicMap: props.configTKNLogicMap ?? props.configTknLogicMap,
    regexForPunctuation: props.regexForPunctuation,
    locale: props.locale,
    timeZone: props.timeZone,
    now: props.now,
    caseSensitive: props.caseSensitive,
  }
}
