import { resolveLanguage } from '../language/language.js'
import { resolveContext } from '../language/settings.js'
import type { Language } from '../model/language.js'
import type { AnyOptions } from '../model/options.js'
import type { FieldName, RecordId } from '../model/records.js'
import { copyPlain, memoize } from '../support/collections.js'
import { Vocabulary } from '../syntax/grammar.js'
import { findPath } from '../values/paths.js'
import type { ProfileResolver } from './profiles.js'
import { Columns } from './store/columns.js'
import { nameFields } from './store/fields.js'
import type { Table } from './store/table.js'

/** The options that a column's contents depend on. */
const SETTINGS = ['locale', 'timeZone', 'caseSensitive'] as const

/** Options may also come from a prototype, or from a class's getters. */
function withInherited(options: AnyOptions): AnyOptions {
  const names: string[] = []
  for (
    let holder: object | null = options;
    holder && Object.getPrototypeOf(holder);
    holder = Object.getPrototypeOf(holder) as object | null
  ) {
    names.push(...Object.getOwnPropertyNames(holder).filter((name) => name !== 'constructor'))
  }
  return { ...options, ...Object.fromEntries(names.map((name) => [name, options[name as keyof AnyOptions]])) }
}

/** An engine keeps a copy of its options, so that it can tell what has changed when it is given the same object again. */
export function copyOptions(options: AnyOptions, changes: AnyOptions = {}): AnyOptions {
  return {
    ...copyPlain({ ...withInherited(options), ...changes }),
    // Like the clock that it stands for, it is read each time.
    get now() {
      return options.now
    },
  }
}

/** One set of records under one set of options. It is replaced whole when either changes, with every stored result. */
export class Dataset {
  readonly language: Language
  readonly fields: FieldName[]
  readonly columns: Columns
  readonly vocabulary: Vocabulary

  constructor(
    readonly table: Table,
    readonly options: AnyOptions,
    readonly profileResolver: ProfileResolver,
    earlier?: { dataset: Dataset; changedIds: readonly RecordId[] },
    /** Set on the part of a dataset that is inside a scope. */
    readonly whole?: Dataset,
  ) {
    this.language = resolveLanguage(options)
    this.fields = nameFields(options, () => table.fieldNames)
    this.vocabulary = new Vocabulary(this.language, this.fields)

    const { dataset, changedIds = [] } = earlier ?? {}
    const columns = dataset?.columns
    const isIntact = columns?.table === table && SETTINGS.every((name) => dataset!.options[name] === options[name])
    const isKept = isIntact && columns.fieldCount >= this.fields.length
    this.columns = isKept ? columns : new Columns(table, resolveContext(options), this.fields.length)
    if (columns && !isKept) this.columns.inherit(columns, changedIds)
  }

  /** A scope with no rows can't say which fields there are without telling of other rows, so it calls none unknown. */
  get isEmptyScope(): boolean {
    return !!this.whole && !this.table.size && !this.whole.options.fieldOrder
  }

  /** Whether any record has this key or path. A computed field has neither. */
  readonly isStored: (field: string) => boolean = memoize(
    (field: string): boolean =>
      this.whole?.isStored(field) ??
      (this.table.fieldNames.includes(field) || findPath(this.table.records, field) === field),
    Infinity,
  )

  readonly findPath = memoize((path: string) => {
    const { fieldOrder, unlistedFields } = this.options
    if (unlistedFields?.includes(path)) return path
    return fieldOrder || !path.includes('.') ? undefined : findPath(this.table.records, path)
  })
}
