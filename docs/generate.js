// Writes the samples and the reference tables into the manual's pages. With `--check` it only names the stale pages.
//
//   <!-- sample: samples/core.ts -->   the file, as a code block, up to the next <!-- end -->
//   <!-- table: props -->              one of `tables` below, up to the next <!-- end -->
//
// A third marker, <!-- live: … -->, is for the served manual alone. See .vitepress/markers.ts.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'
import { runnerImport } from 'vite'
import { membersOf } from '../scripts/describe-api.js'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const read = (relative) => readFileSync(pathOf(relative), 'utf8').replaceAll('\r\n', '\n')
const { module: core } = await runnerImport(pathOf('../packages/core/src/index.ts'))

const code = (text) => `\`${text}\``
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows]
    .map((cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`)
    .join('\n')

/** `without` names the types whose members another table lists. */
function members(typeName, ...without) {
  const listed = without.flatMap(membersOf).map((member) => member.name)
  return memberTable(typeName, ({ name }) => !listed.includes(name))
}

function memberTable(typeName, isListed) {
  const rows = membersOf(typeName)
    .filter(isListed)
    .map(({ name, type, doc }) => {
      if (!doc) throw new Error(`${typeName}.${name} has no doc comment, so its meaning would be empty.`)
      return [code(name), code(type.replace(/, NoInfer<Extra>|, Extra/g, '')), doc]
    })
  return table(['Name', 'Type', 'Meaning'], rows)
}

function conditionals() {
  const words = Object.entries(core.configs.defaultCNFConditionalMap)
  const rows = Object.entries(core.configs.defaultCNFConditionalConfig).map(([id, { display }]) => [
    code(id),
    code(display),
    words.flatMap(([word, wordId]) => (wordId === id ? code(word) : [])).join(', '),
  ])
  return table(['Id', 'Shown on a chip', 'Words'], rows)
}

/** A message's key is `code` or `code_variant`. A code that has only variants is shown with its first. */
function problems() {
  const messages = core.problemMessages
  const keys = Object.keys(messages)
  const rows = [...new Set(keys.map((key) => key.split('_')[0]))].map((name) => {
    const message = messages[name] ?? messages[keys.find((key) => key.startsWith(`${name}_`))]
    return [code(name), message.replace(/\{\d\}/g, '…').replace(/[<\\]/g, '\\$&')]
  })
  return table(['Code', 'Typical message'], rows)
}

function films() {
  const records = JSON.parse(read('samples/films.json'))
  const fields = [...new Set(records.flatMap(Object.keys))]
  const cell = (value) => (value === undefined ? '' : typeof value === 'string' ? value : code(JSON.stringify(value)))
  const rows = records.map((record) => fields.map((field) => cell(record[field])))
  return table(fields, rows)
}

const tables = {
  options: () => members('EngineOptions'),
  // An engine lacks the optional members of a Source that it does not declare again.
  engine: () => memberTable('Engine', ({ owner }) => owner === 'Engine'),
  query: () => members('Query'),
  result: () => members('QueryResult'),
  props: () => members('RecordsTableProps', 'EngineOptions', 'TemplateSpellings', 'TableModels'),
  models: () => members('TableModels'),
  slots: () => members('RecordsTableSlots'),
  sql: () => members('SqlTableOptions', 'LanguageOptions'),
  handler: () => members('HandlerOptions'),
  'http-source': () => members('HttpSourceOptions'),
  conditionals,
  problems,
  films,
}

function contentOf(kind, name) {
  if (kind === 'sample') return `\`\`\`${extname(name).slice(1)}\n${read(name).trimEnd()}\n\`\`\``
  if (!Object.hasOwn(tables, name)) throw new Error(`No table '${name}'. Use one of ${Object.keys(tables).join(', ')}.`)
  return tables[name]()
}

// A part never runs on past another marker, so a forgotten end can't swallow the prose after it.
const PART = /^<!-- (sample|table): (\S+) -->$(?:(?!^<!-- )[^])*^<!-- end -->$/gm
const FENCE = /^```[^]*?^```$/gm
const STRAY_MARKER = /^<!-- *(sample|table|end)\b.*/m
const VITEPRESS_ONLY = /^(<<<|:::|<!-- *@include|<script|<LiveSample).*/m

function fill(page) {
  const prose = page.replace(PART, '').replace(FENCE, '')
  const [stray] = prose.match(STRAY_MARKER) ?? []
  if (stray) throw new Error(`'${stray}' is misspelt or has no partner. See the top of docs/generate.js.`)
  const [junk] = prose.match(VITEPRESS_ONLY) ?? []
  if (junk) throw new Error(`'${junk}' works only in VitePress. Use a marker; see the top of docs/generate.js.`)
  return page.replace(PART, (_, kind, name) => `<!-- ${kind}: ${name} -->\n\n${contentOf(kind, name)}\n\n<!-- end -->`)
}

for (const name of readdirSync(pathOf('.')).filter((file) => file.endsWith('.md'))) {
  try {
    const options = { ...(await resolveConfig(pathOf(name))), parser: 'markdown' }
    const page = read(name)
    const filled = fill(page)
    if (filled === page) continue
    const fresh = await format(filled, options)
    if (fresh === page) continue
    if (!process.argv.includes('--check')) writeFileSync(pathOf(name), fresh)
    else if (fresh !== (await format(page, options)))
      throw new Error('A sample or a table is stale. Run `pnpm manual:update`.')
  } catch (error) {
    console.error(`docs/${name}: ${error.message}`)
    process.exitCode = 1
  }
}
