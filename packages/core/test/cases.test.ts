import { describe } from 'vitest'
import cases from './cases.js'
import { checkAll } from './helpers.js'

for (const { name, records, options, checks } of cases) describe(name, () => checkAll(records, options, checks))
