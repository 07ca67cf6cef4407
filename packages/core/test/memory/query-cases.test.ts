import { describe } from 'vitest'
import cases from '../fixtures/cases.js'
import { checkAll } from '../fixtures/helpers.js'

for (const { name, records, options, checks } of cases) describe(name, () => checkAll(records, options, checks))
