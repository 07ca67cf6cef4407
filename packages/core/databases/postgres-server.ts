import { execFileSync } from 'node:child_process'
import { chmodSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

const DEBIAN = '/usr/lib/postgresql'

/** Starts a throw-away PostgreSQL that listens only on a socket in its own folder. */
export function startPostgres() {
  const host = mkdtempSync(join(tmpdir(), 'frxt-postgres-'))
  const data = join(host, 'data')
  const bin = existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).sort().at(-1), 'bin') : ''
  // It refuses to run as root.
  const asUser = process.getuid?.() === 0 ? ['runuser', '-u', 'postgres', '--'] : []
  if (asUser.length) chmodSync(host, 0o777)
  function run(program, ...values) {
    const [command, ...rest] = [...asUser, join(bin, program), '-D', data, ...values]
    execFileSync(command, rest, { cwd: host, stdio: ['ignore', 'ignore', 'inherit'] })
  }
  run('initdb', '-U', 'frxt', '-A', 'trust', '-E', 'UTF8', '--no-locale')
  let isUp = false
  function up() {
    if (!isUp) run('pg_ctl', '-w', '-l', join(host, 'log'), '-o', `-k ${host} -c listen_addresses=`, 'start')
    isUp = true
  }
  function down(mode = 'fast') {
    if (isUp) run('pg_ctl', '-w', '-m', mode, 'stop')
    isUp = false
  }
  up()
  return {
    config: { host, user: 'frxt', database: 'postgres' },
    up,
    /** Stops the server and keeps its data. The mode 'immediate' is like a crash. */
    down,
    stop() {
      down('immediate')
      rmSync(host, { recursive: true })
    },
  }
}
