export { createSqlSource } from './create-sql-source.js'
export type { SqlSource, SqlSourceOptions, SqlTableOptions } from './types.js'
