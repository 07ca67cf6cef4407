import type { HostOptions } from '@frxt/core/internal'
import type { StoreOptions } from '../store/data.js'
import type { TemplateSpellings } from '../vuetify/table-api.js'

/** The props that are the engine's options. The return type makes sure that none is forgotten. */
export function engineOptionsOf(
  props: StoreOptions & TemplateSpellings,
  hasFixedWords: boolean,
): {
  [K in keyof Required<Omit<StoreOptions, keyof HostOptions>>]: StoreOptions[K]
} {
  return {
    idField: props.idField,
    fieldOrder: props.fieldOrder,
    fieldTypes: props.fieldTypes,
    fieldValueOrder: props.fieldValueOrder,
    fieldLabels: props.fieldLabels,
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
    recordName: props.recordName,
    questionWords: hasFixedWords ? props.questionWords : undefined,
  }
}
