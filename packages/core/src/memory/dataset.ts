import { resolveLanguage, type Language } from '../language/language.js'
import { resolveContext } from '../language/settings.js'
import { Vocabulary } from '../syntax/grammar.js'
import { Columns } from './store/columns.js'
import { nameFields } from './store/fields.js'
import { findPath } from '../values/paths.js'
import type { Table } from './store/table.js'
import type { ProfileResolver } from './profiles.js'
import { memoize, RecentMap } from '../support/collections.js'
import type { AnyOptions } from '../model/options.js'
import type { Profiles } from '../model/query.js'
import type { FieldName, RecordId } from '../model/records.js'
import { Lens } from './lens.js'

/** The options that a column's contents depend on. */
const SETTINGS = ['locale', 'timeZone', 'caseSensitive'] as const

/** One set of records under one set of options. It is replaced whole when either changes, with every stored result. */
export class Dataset {
  readonly language: Language
  readonly fields: FieldName[]
  readonly columns: Columns
  readonly vocabulary: Vocabulary
  private readonly lenses = new RecentMap<string, Lens>(2)

  constructor(
    readonly table: Table,
    readonly options: AnyOptions,
    readonly profileResolver: ProfileResolver,
    earlier?: { dataset: Dataset; changedIds: readonly RecordId[] },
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

  readonly findPath = memoize((path: string) =>
    this.options.fieldOrder || !path.includes('.') ? undefined : findPath(this.table.records, path),
  )

  private exactTwin?: Dataset

  /** The same records with case and accents told apart, and all their fields on offer. */
  get exact(): Dataset {
    const fieldOrder = this.options.fieldOrder && [...this.options.fieldOrder, ...this.table.fieldNames]
    return (this.exactTwin ??= new Dataset(
      this.table,
      { ...this.options, fieldOrder, caseSensitive: true },
      this.profileResolver,
    ))
  }

  lens(profiles: Profiles | undefined): Lens {
    return this.lenses.remember(JSON.stringify(profiles ?? {}), () => new Lens(this, profiles))
  }
}
