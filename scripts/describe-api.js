import { fileURLToPath } from 'node:url'
import ts from 'typescript'

const path = (relative) => fileURLToPath(new URL(`../packages/${relative}`, import.meta.url))
const ENTRIES = {
  '@frxt/core': path('core/src/index.ts'),
  '@frxt/core/sql': path('core/src/sql/index.ts'),
  '@frxt/core/question': path('core/src/question/index.ts'),
  '@frxt/core/http': path('core/src/http/index.ts'),
  '@frxt/vue': path('vue/src/index.ts'),
}
const TABLE_API = path('vue/src/vuetify/table-api.ts')

const program = ts.createProgram([...Object.values(ENTRIES), TABLE_API], {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  paths: { '@frxt/core': [ENTRIES['@frxt/core']] },
})
const checker = program.getTypeChecker()
const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))

/** `{ entry: names }`, with the types. */
export const exportedNames = Object.fromEntries(
  Object.entries(ENTRIES).map(([entry, file]) => [entry, exportsOf(file).map(({ name }) => name)]),
)

/** The members of an exported type, each with its type as written, its doc comment, and the type that declares it. */
export function membersOf(typeName) {
  const found = [...Object.values(ENTRIES), TABLE_API].flatMap(exportsOf).find(({ name }) => name === typeName)
  const type = checker.getDeclaredTypeOfSymbol(
    found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found,
  )
  const oneLine = (text) => text.replace(/\s+/g, ' ')
  const named = checker.getPropertiesOfType(type).map((member) => {
    const [declaration] = member.declarations
    const parameters =
      declaration.parameters && `(${declaration.parameters.map((parameter) => parameter.getText()).join(', ')}) => `
    return {
      name: member.name,
      owner: declaration.parent.name?.text,
      type: oneLine((parameters ?? '') + declaration.type.getText()),
      doc: oneLine(ts.displayPartsToString(member.getDocumentationComment(checker))),
    }
  })
  const patterned = checker.getIndexInfosOfType(type).map(({ declaration }) => ({
    name: declaration.parameters[0].type.getText().slice(1, -1).replace('${string}', '<field>'),
    type: oneLine(declaration.type.getText().replace(/^\((.*)\) \| undefined$/s, '$1')),
    doc: oneLine(declaration.jsDoc?.[0].comment ?? ''),
  }))
  return [...named, ...patterned]
}
