import { resolveLanguage } from '../language/language.js'
import { resolveContext } from '../language/settings.js'
import type { Language } from '../model/language.js'
import type { AnyOptions } from '../model/options.js'
import type { FieldName, RecordId } from '../model/records.js'
import { copyPlain, memoize } from '../support/collections.js'
import { perVersion } from '../support/live.js'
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

/** One set of records under one set of options. It is replaced whole when the options or the fields change. */
export class Dataset {
  readonly language: Language
  readonly fields: FieldName[]
  readonly columns: Columns
  readonly vocabulary: Vocabulary
  private readonly storedPaths: () => (path: string) => string | undefined

  constructor(
    readonly table: Table,
    readonly options: AnyOptions,
    readonly profileResolver: ProfileResolver,
    earlier?: { dataset: Dataset; changedIds: readonly RecordId[] },
    /** Set on the part of a dataset that is inside a scope. */
    readonly whole?: Dataset,
  ) {
    this.storedPaths = perVersion(table.log, () => memoize((path: string) => findPath(table.records, path), 1000))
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
    return !!this.whole && !this.table.count && !this.whole.options.fieldOrder
  }

  /** Whether the records still have the fields that it offers. */
  get hasSameFields(): boolean {
    const names = this.options.fieldOrder ? undefined : this.table.fieldNames
    return !names || (names.length === this.fields.length && this.fields.every(({ name }, at) => name === names[at]))
  }

  /** Whether any record has this key or path. A computed field has neither. */
  isStored(field: string): boolean {
    return (
      this.whole?.isStored(field) ??
      (this.table.fieldNames.includes(field) || (field.includes('.') && this.storedPaths()(field) === field))
    )
  }

  readonly findPath = (path: string): string | undefined => {
    const { fieldOrder, unlistedFields } = this.options
    if (unlistedFields?.includes(path)) return path
    return fieldOrder || !path.includes('.') ? undefined : this.storedPaths()(path)
  }
}
