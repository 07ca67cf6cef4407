import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

/** `FIREFOX_PATH`, else a Firefox on the PATH. */
export function findFirefox(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const files = ['firefox-esr', 'firefox'].flatMap((name) => folders.map((folder) => join(folder, name)))
  const found = process.env.FIREFOX_PATH ?? files.find((file) => existsSync(file))
  if (!found) throw new Error('Firefox was not found. Install it (on Debian, firefox-esr), or set FIREFOX_PATH.')
  return found
}
