import { isBuiltInFunction } from '../language/language.js'
import { takes } from '../language/types/field-types.js'
import type { Problem, Profiles } from '../model/query.js'
import type { Field, FieldType } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import type { Backend } from '../plan/plan.js'
import { own, perObject, RecentMap } from '../support/collections.js'
import { finish, whenReady, type Hold, type Lazy, type Work } from '../support/work.js'
import type { Grammar, Vocabulary } from '../syntax/grammar.js'
import type { Dataset } from './dataset.js'
import type { Step, StepFunctions } from './profiles.js'
import type { Column } from './store/column.js'
import type { Reading } from './store/columns.js'
import { distinctOf } from './store/distinct.js'
import { scalarsOf } from './store/scalars.js'

const OVERRIDES = {
  render: 'fieldRenderFunctions',
  filter: 'fieldFilterFunctions',
  sortBy: 'fieldSortByFunctions',
} as const

const lensesOf = /* @__PURE__ */ perObject<Dataset, RecentMap<string, Lens>>(() => new RecentMap(2))

/** A dataset as seen under one choice of profiles. */
export class Lens implements Backend {
  readonly vocabulary: Vocabulary
  readonly profileErrors: Problem[]
  private readonly profileFunctions: Map<string, StepFunctions>
  private described?: Field[]

  private constructor(
    readonly dataset: Dataset,
    profiles: Profiles | undefined,
  ) {
    const { functions, errors } = dataset.profileResolver.resolve(profiles, dataset.options)
    this.profileFunctions = functions
    this.profileErrors = errors
    this.vocabulary = dataset.vocabulary
  }

  static of(dataset: Dataset, profiles?: Profiles): Lens {
    return lensesOf(dataset).remember(JSON.stringify(profiles ?? {}), () => new Lens(dataset, profiles))
  }

  override(step: Step, field: string) {
    return this.profileFunctions.get(field)?.[step] ?? own(this.dataset.options[OVERRIDES[step]], field)
  }

  reading(step: Step, field: string): Reading {
    return this.dataset.columns.reading(field, this.override(step, field))
  }

  /** `fieldTypes` describes the filter's values without a profile, and so the sort's only if they are the same. */
  private declaredType(step: Step, field: string) {
    const override = this.override(step, field)
    const isPlain = step === 'filter' ? !this.profileFunctions.get(field)?.filter : !override
    return isPlain ? own(this.dataset.options.fieldTypes, field) : undefined
  }

  column(step: Step, field: string): Lazy<Column> {
    return this.reading(step, field).column(this.declaredType(step, field))
  }

  has(field: string): boolean {
    return this.vocabulary.fields.has(field) || (typeof field === 'string' && this.dataset.findPath(field) === field)
  }

  /** Runs the parser, or anything else that needs a grammar, and builds the columns that it asks about in slices. */
  withGrammar<T>(read: (grammar: Grammar) => T): Work<T> {
    const { language, vocabulary } = this.dataset
    return whenReady((hold) => read({ language, vocabulary, schema: this.schema(hold) }))
  }

  /** The filter's values after a function. */
  columnAfter(field: string, functionId: string): Work<Column> {
    return whenReady((hold) => this.demandColumn(hold, field, functionId))
  }

  private demandColumn(hold: Hold, field: string, functionId?: string): Column {
    const { language } = this.dataset
    const column = hold(`column ${field}`, () => this.column('filter', field)).demand()
    if (!functionId || (functionId === 'identity' && isBuiltInFunction(language, functionId))) return column
    return hold(JSON.stringify([field, functionId]), () => column.through(language.functions.get(functionId)!)).demand()
  }

  private schema(hold: Hold): Schema {
    const { dataset } = this
    const valuesOf = (field: string) => distinctOf(this.demandColumn(hold, field)).demand().values
    return {
      fields: dataset.fields,
      findPath: (path) => hold(`path ${path}`, () => dataset.findPath(path)),
      typeOf: (field, functionId) => {
        const config = dataset.language.functions.get(functionId)!
        // The clause will be refused, so running the function over every row would be wasted.
        if (config.types && !takes(config, this.demandColumn(hold, field).type)) return config.returns ?? 'undefined'
        const declared = functionId === 'identity' ? this.declaredType('filter', field) : undefined
        const type = declared ?? this.demandColumn(hold, field, functionId).type
        return type === 'undefined' ? (config.returns ?? type) : type
      },
      valuesOf,
      commonValues: (field, fragment, limit) => {
        const column = this.demandColumn(hold, field)
        return (column.isNumeric ? scalarsOf(column).demand() : valuesOf(field)).matching(fragment, limit)
      },
    }
  }

  typeOf(field: string): Work<FieldType> {
    return this.withGrammar(({ schema }) => schema.typeOf(field, 'identity'))
  }

  *typedFields(): Work<Field[]> {
    const fields: Field[] = []
    for (const field of this.dataset.fields) fields.push({ ...field, type: yield* this.typeOf(field.name) })
    return fields
  }

  /** The fields, each of which works out its type when that is first read. */
  get lazyFields(): Field[] {
    const typeOf = (name: string) => finish(this.typeOf(name))
    return (this.described ??= this.dataset.fields.map(({ name, title }) => ({
      name,
      title,
      get type() {
        return typeOf(name)
      },
    })))
  }
}
