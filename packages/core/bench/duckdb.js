/** A DuckDB on one thread, with the rows in the table `cities`. It has the column `surveyed` if they do. */
export async function duckDbWith(rows) {
  const { DuckDBDateValue, DuckDBInstance } = await import('@duckdb/node-api')
  const instance = await DuckDBInstance.create(':memory:', { threads: '1', autoinstall_known_extensions: 'false' })
  const connection = await instance.connect()
  const dates = rows[0].surveyed ? ', surveyed DATE' : ''
  await connection.run(
    `CREATE TABLE cities (id INTEGER, name VARCHAR, country VARCHAR, featureCode VARCHAR, population DOUBLE, lat DOUBLE, lon DOUBLE${dates})`,
  )
  const appender = await connection.createAppender('cities')
  for (const [id, { name, country, featureCode, population, lat, lon, surveyed }] of rows.entries()) {
    appender.appendInteger(id)
    for (const text of [name, country, featureCode]) appender.appendVarchar(text)
    for (const number of [population, lat, lon]) appender.appendDouble(number)
    if (surveyed) appender.appendDate(new DuckDBDateValue(Date.parse(surveyed) / 86_400_000))
    appender.endRow()
  }
  appender.closeSync()
  return connection
}
