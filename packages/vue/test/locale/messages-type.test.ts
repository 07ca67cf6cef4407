// @vitest-environment node
import { fileURLToPath } from 'node:url'
import ts from 'typescript'
import { expect, test } from 'vitest'
import released from '../fixtures/released-messages.json'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const filled = (keys) => Object.fromEntries(keys.split(' ').map((key) => [key, 'translated']))

function translation({ texts, ...groups }, changes = {}) {
  const inGroups = Object.entries(groups).map(([group, keys]) => [group, filled(keys)])
  return `export const de: Messages = ${JSON.stringify({ ...filled(texts), ...Object.fromEntries(inGroups), ...changes })}`
}

const first = released['7a30a5e']
const SOUND = {
  ...Object.fromEntries(Object.entries(released).map(([release, keys]) => [release, translation(keys)])),
  english: 'export const copy: Messages = { ...en, problems: { ...en.problems } }',
  reading: "export const read = (de: Messages): string[] => [de.filter, de.kinds.date, de.problems['too-deep']]",
}
const FAULTY = {
  misspelt: translation(first, { fliter: 'x' }),
  incomplete: translation(first, { filter: undefined }),
  number: translation(first, { groupBy: 5 }),
}

const fileOf = (name) => path(`./${name}.translation.ts`)
const IMPORTS =
  "import { en } from '../../src/locale/en.js'\nimport type { Messages } from '../../src/locale/messages.js'\n"
const sources = new Map(Object.entries({ ...SOUND, ...FAULTY }).map(([name, code]) => [fileOf(name), IMPORTS + code]))
const options = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  paths: { '@frxt/core': [path('../../../core/src/index.ts')] },
}
const host = ts.createCompilerHost(options)
host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file)
const program = ts.createProgram([...sources.keys()], options, host)
const errorsIn = (name) =>
  program
    .getSemanticDiagnostics(program.getSourceFile(fileOf(name)))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))

test.each(Object.keys(SOUND))('Messages takes %s', (name) => expect(errorsIn(name)).toEqual([]))
test.each(Object.keys(FAULTY))('Messages refuses %s', (name) => expect(errorsIn(name)).toHaveLength(1))
