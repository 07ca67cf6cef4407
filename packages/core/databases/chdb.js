import { Session } from 'chdb'

/** ClickHouse in this process, with the options that a source needs for it. */
export function openClickHouse() {
  const session = new Session()
  const execute = async (text, values) => JSON.parse(session.queryBind(text, values, 'JSON')).data
  return { session, connection: { dialect: 'clickhouse', execute } }
}
