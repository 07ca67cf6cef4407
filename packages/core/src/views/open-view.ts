import type { Engine } from '../model/engine.js'
import { limits } from '../model/limits.js'
import { problem } from '../model/problems.js'
import type { Problem, SummaryQuery } from '../model/query.js'
import { leavesOf } from '../model/tree.js'
import { partsUsedBy } from '../plan/summary-result.js'
import { isObject, unique } from '../support/collections.js'
import { clampWidth, compactLayout } from './columns.js'
import { withLocalConditions } from './conditions.js'
import { freeNames, renamed, renamedFormulas } from './rename-formulas.js'
import { VIEW_VERSION, type View, type ViewState } from './view.js'

type Check = (part: unknown) => boolean
const isText: Check = (part) => typeof part === 'string'
const listOf =
  (check: Check): Check =>
  (part) =>
    Array.isArray(part) && part.every(check)
const mapOf =
  (check: Check): Check =>
  (part) =>
    isObject(part) && !Array.isArray(part) && Object.values(part).every(check)

const isKey: Check = (key) => isText(key) || (isObject(key) && isText(key.field))

/** No sound part is nested so deeply, and one that is would overflow the stack of whatever copies it. */
const isShallow = (part: unknown, levels = limits.depth * 8): boolean =>
  !isObject(part) || (levels > 0 && Object.values(part).every((inner) => isShallow(inner, levels - 1)))

const LAYOUT_CHECKS = {
  order: listOf(isText),
  hidden: listOf(isText),
  pinned: listOf(isText),
  widths: mapOf(Number.isFinite),
}
const CHECKS: Record<Exclude<keyof View, 'v'>, Check> = {
  filter: isText,
  question: isText,
  search: isText,
  sort: listOf((sort) => typeof sort === 'string' && /^[-+]/.test(sort)),
  page: (page) => Number.isSafeInteger(page) && (page as number) > 0,
  itemsPerPage: (size) => Number.isSafeInteger(size) && ((size as number) > 0 || size === -1),
  profiles: mapOf(isText),
  columns: mapOf(() => true),
  groupBy: listOf(isKey),
  aggregates: listOf((one) => isObject(one) && isText(one.function) && isText(one.field ?? '')),
  having: listOf((one) => isObject(one) && isText(one.conditional)),
  groupSort: listOf(isObject),
  limit: (limit) => Number.isSafeInteger(limit) && (limit as number) >= 0,
  limitBy: listOf(isObject),
  limitPer: listOf(isKey),
  formulas: mapOf((formula) => isText(formula) || isObject(formula)),
  chart: (chart) => typeof chart === 'boolean',
}

/** The whole parts at the start of JSON that was cut short. Half a part could mean something else, so it is lost. */
function salvage(text: string): unknown {
  const cuts = [...text.matchAll(/,"[a-zA-Z]*("|$)|,$/g)].map(({ index }) => index).slice(0, 50)
  for (const cut of cuts.reverse()) {
    try {
      return JSON.parse(`${text.slice(0, cut)}}`)
    } catch {
      // That comma was inside a part.
    }
  }
}

function decode(stored: unknown, warn: (warning: Problem) => void): Omit<View, 'v'> {
  let given = stored
  let isWhole = true
  if (typeof stored === 'string') {
    if (stored.length > limits.viewLength) {
      warn(problem('view', 'too-long', [limits.viewLength]))
      return { columns: {} }
    }
    try {
      given = JSON.parse(stored)
    } catch {
      given = salvage(stored)
      isWhole = false
    }
  }
  const { v, ...parts } = isObject(given) && !Array.isArray(given) ? given : { v: undefined }
  if (typeof v === 'number' && v > VIEW_VERSION) warn(problem('view', 'newer-view'))
  else if (!isWhole || v !== VIEW_VERSION) warn(problem('view', 'damaged-view'))

  const readable = (holder: object, checks: Record<string, Check>) => {
    const entries = Object.entries(holder)
    const kept = entries.filter(([name, part]) => Object.hasOwn(checks, name) && checks[name]!(part) && isShallow(part))
    const lost = entries.filter((entry) => !kept.includes(entry)).map(([name]) => name)
    if (lost.length) warn(problem('view', 'damaged-view_part', [lost.join(', ')]))
    return Object.fromEntries(kept)
  }
  const view = readable(parts, CHECKS)
  return { ...view, columns: readable(view.columns ?? {}, LAYOUT_CHECKS) }
}

/** Reads a view, or its JSON, against an engine's fields. It never throws: it opens what it can, and warns of the rest. */
export function openView(
  stored: unknown,
  engine: Pick<Engine, 'fields' | 'parse' | 'format'>,
): { state: ViewState<string>; warnings: Problem[] } {
  const warnings: Problem[] = []
  const view = decode(stored, (warning) => warnings.push(warning))
  const { formulas: storedFormulas = {} } = view
  const renaming = freeNames(storedFormulas, engine.fields)
  const formulas = renamedFormulas(storedFormulas, renaming, engine.fields)
  const nameNow = (field: string) => renaming.get(field) ?? field
  const names = new Set([...engine.fields.map(({ name }) => name), ...Object.keys(formulas)])
  const gone = new Set<string>()
  function exists(field: string): boolean {
    if (!names.has(field)) gone.add(field)
    return names.has(field)
  }
  const existing = <T>(entries: Record<string, T> = {}) => Object.entries(entries).filter(([field]) => exists(field))

  const profiles = Object.fromEntries(existing(view.profiles))
  const sorts = new Map(view.sort?.map((sort) => [nameNow(sort.slice(1)), sort[0] === '+']))
  const { order, hidden, pinned } = renamed(view.columns!, renaming)
  const widths = Object.fromEntries(
    Object.entries(view.columns!.widths ?? {}).map(([field, width]) => [nameNow(field), width]),
  )
  const context = { profiles, formulas: view.formulas }
  const { expression, errors } = engine.parse(view.filter ?? '', { ...context, portable: true })
  const summary = Object.fromEntries(partsUsedBy(view).map((name) => [name, view[name]])) as SummaryQuery
  summary.aggregates &&= withLocalConditions(summary.aggregates, engine, context, { renaming, formulas })
  const state = {
    // One that names a field which is gone stays too, and gets its error from the query.
    ...renamed(summary, renaming),
    ...(view.formulas && { formulas }),
    ...(view.chart && { chart: true }),
    // Where the filter no longer reads, the box must show that text to be mended.
    ...(view.question && !errors.length && !renaming.size && { question: view.question }),
    // A part that no longer reads stays in the text, where it is marked and can be mended.
    filter: engine.format(renamed(expression, renaming), { titles: true, formulas }),
    search: view.search ?? '',
    sortSpecification: [...sorts].flatMap(([field, isAscending]) => (exists(field) ? { field, isAscending } : [])),
    page: view.page ?? 1,
    itemsPerPage: view.itemsPerPage,
    profiles,
    columns: compactLayout({
      order: unique(order ?? []).filter(exists),
      hidden: unique(hidden ?? []).filter(exists),
      pinned: unique(pinned ?? []).filter(exists),
      widths: Object.fromEntries(existing(widths).map(([field, width]) => [field, clampWidth(width)])),
    }),
  }
  const unread = leavesOf(expression).flatMap((leaf) => (leaf.type === 'invalid' ? leaf.text : []))
  if (errors.length) warnings.push(problem('view', 'invalid-filter_view', [unread.join('; ') || view.filter]))
  if (gone.size) warnings.push(problem('view', 'unknown-field_view', [[...gone].join(', ')]))
  return { state, warnings }
}
