export { createPgExecute } from './create-pg-execute.js'
export { createSqlSource } from './create-sql-source.js'
export type { ListedSqlSource, ListedSqlSourceOptions, SqlSource, SqlSourceOptions, SqlTableOptions } from './types.js'
