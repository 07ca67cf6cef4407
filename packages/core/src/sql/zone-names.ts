import { dialectOf, select, type Connection } from './select.js'

/** The zones that have been renamed. JavaScript may give either name, and a database may have only the other. */
const RENAMED = [
  ['Africa/Asmera', 'Africa/Asmara'],
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Catamarca', 'America/Argentina/Catamarca'],
  ['America/Coral_Harbour', 'America/Atikokan'],
  ['America/Cordoba', 'America/Argentina/Cordoba'],
  ['America/Godthab', 'America/Nuuk'],
  ['America/Indianapolis', 'America/Indiana/Indianapolis'],
  ['America/Jujuy', 'America/Argentina/Jujuy'],
  ['America/Louisville', 'America/Kentucky/Louisville'],
  ['America/Mendoza', 'America/Argentina/Mendoza'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Atlantic/Faeroe', 'Atlantic/Faroe'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Pacific/Enderbury', 'Pacific/Kanton'],
  ['Pacific/Ponape', 'Pacific/Pohnpei'],
  ['Pacific/Truk', 'Pacific/Chuuk'],
]

/** The name by which a database knows a zone that `Intl` has named. It is asked only about a renamed one. */
export async function zoneInDatabase(zone: string, connection: Connection, signal?: AbortSignal): Promise<string> {
  const dialect = dialectOf(connection)
  if (/^[-+]\d\d:\d\d$/.test(zone)) return dialect.fixedZone(zone)
  const [old, present] = RENAMED.find((names) => names.includes(zone)) ?? []
  if (!old || !present) return zone
  const [[known] = []] = await select(connection, signal, (bind) => [[dialect.knownZone(present, bind)], ''])
  return known ? present : old
}
