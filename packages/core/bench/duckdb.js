/** A DuckDB on one thread, with the rows in the table `cities`. */
export async function duckDbWith(rows) {
  const { DuckDBInstance } = await import('@duckdb/node-api')
  const instance = await DuckDBInstance.create(':memory:', { threads: '1', autoinstall_known_extensions: 'false' })
  const connection = await instance.connect()
  await connection.run(
    'CREATE TABLE cities (id INTEGER, name VARCHAR, country VARCHAR, featureCode VARCHAR, population DOUBLE, lat DOUBLE, lon DOUBLE)',
  )
  const appender = await connection.createAppender('cities')
  for (const [id, { name, country, featureCode, population, lat, lon }] of rows.entries()) {
    appender.appendInteger(id)
    for (const text of [name, country, featureCode]) appender.appendVarchar(text)
    for (const number of [population, lat, lon]) appender.appendDouble(number)
    appender.endRow()
  }
  appender.closeSync()
  return connection
}
