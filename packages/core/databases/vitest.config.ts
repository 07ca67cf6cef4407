import { sourceAliases } from '../../../aliases.js'

export default { resolve: { alias: sourceAliases }, test: { include: ['*.test.ts'], testTimeout: 300_000 } }
