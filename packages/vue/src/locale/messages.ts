import type { en } from './en.js'

type English = typeof en

/** The strings that every full translation has. Nothing may be added here, or those would no longer compile. */
// prettier-ignore
type RequiredText =
  | 'filter' | 'search' | 'sort' | 'sortBy' | 'profiles' | 'tools' | 'inUse' | 'clear' | 'close' | 'remove'
  | 'filterPlaceholder' | 'searchPlaceholder' | 'sortPlaceholder' | 'conditions' | 'leftOut' | 'anyField' | 'and'
  | 'or' | 'not' | 'changeJoiner' | 'allOf' | 'anyOf' | 'functionOf' | 'pending' | 'pressEnter' | 'useFix'
  | 'removeFix' | 'suggestions' | 'addFilter' | 'editCondition' | 'field' | 'function' | 'noFunction' | 'conditional'
  | 'value' | 'values' | 'addValue' | 'from' | 'to' | 'pickDate' | 'apply' | 'cancel' | 'help' | 'helpIntro'
  | 'helpLogic' | 'helpWords' | 'ascending' | 'descending' | 'moveEarlier' | 'sortRank' | 'defaultProfile'
  | 'noProfiles' | 'clearQuery' | 'retry' | 'staleRows' | 'strayOptions' | 'selection' | 'selectAll' | 'selectRow'
  | 'details' | 'expandRow' | 'column' | 'columnMenu' | 'findValue' | 'blanks' | 'noValues' | 'pin' | 'unpin'
  | 'moveBack' | 'moveOn' | 'narrower' | 'wider' | 'hide' | 'tableMenu' | 'columns' | 'reset' | 'export' | 'exportAs'
  | 'exporting' | 'cancelExport' | 'exportFailed' | 'heldBack' | 'views' | 'viewName' | 'save' | 'replace'
  | 'storageFailed'

// prettier-ignore
interface RequiredInGroups {
  conditionals:
    | 'eq' | 'neq' | 'lt' | 'gt' | 'lte' | 'gte' | 'between' | 'ss' | 'nss' | 'startsWith' | 'endsWith' | 'matches'
    | 'in' | 'notIn' | 'empty' | 'notEmpty'
  dateConditionals:
    | 'lt' | 'gt' | 'lte' | 'gte'
  kinds:
    | 'number' | 'string' | 'boolean' | 'date' | 'array' | 'array:number' | 'array:string' | 'array:object'
    | 'undefined' | 'function'
  problems:
    | 'unknown-field' | 'unknown-field_near' | 'unknown-field_words' | 'ambiguous-field' | 'missing-field'
    | 'missing-conditional' | 'missing-value' | 'missing-value_range' | 'missing-clause' | 'missing-clause_before'
    | 'missing-clause_brackets' | 'type-mismatch_function' | 'type-mismatch_conditional' | 'type-mismatch_list'
    | 'type-mismatch_text' | 'not-a-number' | 'not-a-boolean' | 'not-a-date' | 'ambiguous-date' | 'unreadable-value'
    | 'unclosed-quote' | 'unbalanced-bracket_open' | 'unbalanced-bracket_close' | 'unsupported-regex'
    | 'invalid-regex' | 'too-long' | 'too-long_pattern' | 'too-long_filters' | 'too-deep' | 'unknown-value'
    | 'unknown-value_near' | 'unknown-value_part' | 'unknown-value_words' | 'ambiguous-value' | 'text-comparison'
    | 'mixed-logic' | 'bare-words' | 'invalid-filter' | 'invalid-filter_text' | 'unknown-conditional'
    | 'unknown-function' | 'unknown-function_profile' | 'unknown-profile' | 'override-failed'
    | 'override-failed_profile' | 'no-sql-form' | 'unsupported-regex_sql' | 'too-long_sql' | 'page-capped'
    | 'damaged-view' | 'damaged-view_part' | 'newer-view' | 'unknown-field_view' | 'invalid-filter_view'
    | 'skipped-records'
}

type RequiredGroups = {
  [Group in keyof RequiredInGroups]: Record<RequiredInGroups[Group], string> & Partial<English[Group]>
}

/** A translation. Strings that newer releases add are optional, and stay in English until they are given. */
export type Messages = Record<RequiredText, string> &
  RequiredGroups & { [Key in Exclude<keyof English, RequiredText | keyof RequiredGroups>]?: Partial<English[Key]> }
