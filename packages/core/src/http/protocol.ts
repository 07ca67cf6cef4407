import type { Formulas } from '../model/formula.js'
import { limits } from '../model/limits.js'
import type { Profiles, Query } from '../model/query.js'
import type { QuestionOptions } from '../model/question.js'
import { isObject } from '../support/collections.js'

/** The JSON body of a request. */
export type Call =
  | { call: 'fields' }
  | { call: 'query'; query?: Query }
  | { call: 'suggest'; text: string; caret?: number; profiles?: Profiles; formulas?: Formulas }
  | {
      call: 'question'
      text: string
      profiles?: Profiles
      formulas?: Formulas
      draft?: boolean
      choices?: Record<string, string>
      questionWords?: Record<string, string>
      useModel?: QuestionOptions['useModel']
      sendValues?: false
    }
  | { call: 'facets'; field: string; query?: Query; containing?: string; limit?: number }

type Check = (value: unknown) => boolean
const isText: Check = (value) => typeof value === 'string'
const isFlag: Check = (value) => typeof value === 'boolean'
const isMap = (value: unknown): value is Record<string, unknown> => isObject(value) && !Array.isArray(value)
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check)
const isProfiles: Check = (value) => isMap(value) && Object.values(value).every((name) => name === null || isText(name))

/** Whether one question may bring these `questionWords` to a server. */
export const areOwnWords: Check = (value) =>
  isMap(value) &&
  Object.keys(value).length <= limits.questionWords &&
  Object.entries(value)
    .flat()
    .every((text) => typeof text === 'string' && text.length <= limits.questionWordLength)

const QUERY: Record<keyof Query, Check> = {
  // The source checks a tree's own shape, and reports it like any other faulty filter.
  filter: (value) => value === null || isText(value) || isObject(value),
  search: (value) => value === null || isText(value),
  hiddenFields: listOf(isText),
  sortSpecification: listOf((sort) => isMap(sort) && isText(sort.field) && isFlag(sort.isAscending ?? true)),
  page: Number.isFinite,
  itemsPerPage: Number.isFinite,
  window: (value) => isMap(value) && Number.isSafeInteger(value.from) && Number.isSafeInteger(value.to),
  profiles: isProfiles,
  lenient: isFlag,
  draft: isFlag,
  display: isFlag,
  // The source checks their entries too.
  groupBy: Array.isArray,
  aggregates: Array.isArray,
  having: Array.isArray,
  groupSort: Array.isArray,
  limit: (value) => value === null || typeof value === 'number',
  limitBy: Array.isArray,
  limitPer: Array.isArray,
  formulas: isMap,
}

const CALLS = new Map<unknown, { checks: Record<string, Check>; required?: string }>([
  ['fields', { checks: {} }],
  ['query', { checks: { query: isMap } }],
  [
    'suggest',
    { checks: { text: isText, caret: Number.isFinite, profiles: isProfiles, formulas: isMap }, required: 'text' },
  ],
  [
    'question',
    {
      checks: {
        text: isText,
        profiles: isProfiles,
        formulas: isMap,
        draft: isFlag,
        choices: isProfiles,
        questionWords: areOwnWords,
        useModel: (value) => value === 'unsure' || value === 'always' || value === 'never',
        sendValues: (value) => value === false,
      },
      required: 'text',
    },
  ],
  [
    'facets',
    { checks: { field: isText, query: isMap, containing: isText, limit: Number.isFinite }, required: 'field' },
  ],
])

const badPart = (parts: Record<string, unknown>, checks: Record<string, Check>) =>
  Object.keys(parts).find((name) => !Object.hasOwn(checks, name) || !checks[name]!(parts[name]))

/** What is wrong with a request's body, if it is no `Call`. */
export function faultIn(body: unknown): string | undefined {
  const { call, ...parts } = isMap(body) ? body : { call: undefined }
  const { checks, required } = CALLS.get(call) ?? {}
  if (!checks) return `The body must be an object whose 'call' is ${[...CALLS.keys()].join(', ')}.`
  const { query = {} } = parts as { query?: Record<string, unknown> }
  const bad = required && !(required in parts) ? required : (badPart(parts, checks) ?? badPart(query, QUERY))
  return bad === undefined ? undefined : `'${bad.slice(0, 40)}' is missing, unknown or of the wrong kind.`
}
