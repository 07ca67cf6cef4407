// Writes the manual's reference tables from the source.
import { mkdirSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { runnerImport } from 'vite'
import { membersOf } from '../scripts/describe-api.js'

const { module: core } = await runnerImport(fileURLToPath(new URL('../packages/core/src/index.ts', import.meta.url)))
const folder = new URL('generated/', import.meta.url)
mkdirSync(folder, { recursive: true })

const code = (text) => `\`${text}\``
function write(name, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`,
  )
  writeFileSync(new URL(`${name}.md`, folder), `::: v-pre\n${lines.join('\n')}\n:::\n`)
}

/** `without` names the types whose members another table lists. */
function writeMembers(name, typeName, ...without) {
  const listed = without.flatMap(membersOf).map((member) => member.name)
  const members = membersOf(typeName).filter((member) => !listed.includes(member.name))
  write(
    name,
    ['Name', 'Type', 'Meaning'],
    members.map((member) => [
      code(member.name),
      code(member.type.replace(/, NoInfer<Extra>|, Extra/g, '')),
      member.doc,
    ]),
  )
}

writeMembers('options', 'EngineOptions')
writeMembers('engine', 'Engine')
writeMembers('query', 'Query')
writeMembers('result', 'QueryResult')
writeMembers('props', 'RecordsTableProps', 'EngineOptions', 'TemplateSpellings', 'TableModels')
writeMembers('models', 'TableModels')
writeMembers('slots', 'RecordsTableSlots')
writeMembers('sql', 'SqlTableOptions', 'LanguageOptions')
writeMembers('handler', 'HandlerOptions')
writeMembers('http-source', 'HttpSourceOptions')

const wordsFor = (id) =>
  Object.entries(core.configs.defaultCNFConditionalMap).flatMap(([word, wordId]) => (wordId === id ? code(word) : []))
write(
  'conditionals',
  ['Id', 'Chip', 'Words'],
  Object.entries(core.configs.defaultCNFConditionalConfig).map(([id, { display }]) => [
    code(id),
    code(display),
    wordsFor(id).join(', '),
  ]),
)
write(
  'problems',
  ['Code', 'Message'],
  Object.entries(core.problemMessages)
    .filter(([key]) => !key.includes('_'))
    .map(([key, message]) => [code(key), message.replace(/\{\d\}/g, '…').replace(/[<\\]/g, '\\$&')]),
)
