import type { DeclaredType } from '../model/records.js'
import { own } from '../support/collections.js'
import type { SqlSourceOptions } from './types.js'

const TYPES: DeclaredType[] = [
  'number',
  'string',
  'boolean',
  'date',
  'array:number',
  'array:string',
  'money',
  'percent',
  'bytes',
  'duration',
  'time',
]
const JAVASCRIPT_ONLY = ['fieldRenderFunctions', 'fieldFilterFunctions', 'fieldSortByFunctions', 'functionLookup']

export function checkOptions(options: SqlSourceOptions): void {
  const refuse = (fault: string) => {
    throw new TypeError(`[frxt] ${fault}`)
  }
  const { dialect, table, idField, fieldTypes, execute, fieldSql, profileSql, privateFields = [] } = options
  if (dialect !== 'postgres' && dialect !== 'clickhouse')
    refuse(`dialect must be 'postgres' or 'clickhouse', not '${dialect}'.`)
  if (!table || !idField || !fieldTypes || typeof execute !== 'function')
    refuse('An SQL source needs table, idField, fieldTypes and execute.')
  for (const name of JAVASCRIPT_ONLY)
    if (name in options) refuse(`${name} cannot run in a database. Use fieldSql or profileSql.`)
  if ('fieldOrder' in options)
    refuse('An SQL source takes its fields, and their order, from fieldTypes. Remove fieldOrder.')
  const { questionCacheSeconds: seconds = 0 } = options
  if (typeof seconds !== 'number' || !(seconds >= 0))
    refuse(`questionCacheSeconds must be a number, 0 or more, not '${seconds}'.`)
  for (const [field, type] of Object.entries(fieldTypes)) {
    if (!TYPES.includes(type)) refuse(`The type '${type}' of '${field}' has no SQL form. Use ${TYPES.join(', ')}.`)
  }
  for (const field of [
    ...Object.keys({ ...fieldSql, ...profileSql }),
    ...privateFields,
    ...(options.codeFields ?? []),
  ]) {
    if (!own(fieldTypes, field)) refuse(`'${field}' is not in fieldTypes. Add it there.`)
  }
  for (const field of Object.keys(options.fieldValueOrder ?? {})) {
    if (own(fieldTypes, field) !== 'string')
      refuse(`fieldValueOrder ranks '${field}', so fieldTypes must give it as 'string'.`)
  }
  if (privateFields.includes(idField)) {
    console.warn(
      `[frxt] '${idField}' is private, but as the idField it is still sent in each result's ids. Choose another idField, or take it out of privateFields.`,
    )
  }
}
