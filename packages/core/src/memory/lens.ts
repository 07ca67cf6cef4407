import { isBuiltInFunction } from '../language/language.js'
import type { Grammar } from '../syntax/grammar.js'
import type { Column } from './store/column.js'
import type { Reading } from './store/columns.js'
import { distinctOf } from './store/distinct.js'
import { scalarsOf } from './store/scalars.js'
import type { Step, StepFunctions } from './profiles.js'
import { own } from '../support/collections.js'
import { finish, whenReady, type Lazy, type Work } from '../support/work.js'
import type { Problem, Profiles } from '../model/query.js'
import type { Field, FieldName } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import type { Dataset } from './dataset.js'

const OVERRIDES = {
  render: 'fieldRenderFunctions',
  filter: 'fieldFilterFunctions',
  sortBy: 'fieldSortByFunctions',
} as const

/** A dataset as seen under one choice of profiles. Its `Schema` methods must be called inside `whenReady`. */
export class Lens implements Schema {
  readonly fields: readonly FieldName[]
  readonly grammar: Grammar
  readonly profileErrors: Problem[]
  private readonly profileFunctions: Map<string, StepFunctions>

  constructor(
    readonly dataset: Dataset,
    profiles: Profiles | undefined,
  ) {
    const { functions, errors } = dataset.profileResolver.resolve(profiles, dataset.options)
    this.profileFunctions = functions
    this.profileErrors = errors
    this.fields = dataset.fields
    this.grammar = { language: dataset.language, vocabulary: dataset.vocabulary, schema: this }
  }

  private override(step: Step, field: string) {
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

  /** The filter's values after a function. */
  demandColumn(field: string, functionId: string): Column {
    const { language } = this.dataset
    const column = this.column('filter', field).demand()
    const isUnchanged = functionId === 'identity' && isBuiltInFunction(language, functionId)
    return isUnchanged ? column : column.through(language.functions.get(functionId)!).demand()
  }

  typeOf(field: string, functionId: string) {
    const declared = functionId === 'identity' ? this.declaredType('filter', field) : undefined
    const type = declared ?? this.demandColumn(field, functionId).type
    return type === 'undefined' ? (this.dataset.language.functions.get(functionId)!.returns ?? type) : type
  }

  valuesOf(field: string) {
    return distinctOf(this.column('filter', field).demand()).demand().values
  }

  commonValues(field: string, fragment: string, limit: number) {
    const column = this.column('filter', field).demand()
    return (column.isNumeric ? scalarsOf(column).demand() : this.valuesOf(field)).matching(fragment, limit)
  }

  findPath(path: string): string | undefined {
    return this.dataset.findPath(path)
  }

  /** Whether a program may name this field. */
  has(field: string): boolean {
    return this.dataset.vocabulary.fields.has(field) || (typeof field === 'string' && this.findPath(field) === field)
  }

  *typedFields(): Work<Field[]> {
    const fields: Field[] = []
    for (const field of this.fields)
      fields.push({ ...field, type: yield* whenReady(() => this.typeOf(field.name, 'identity')) })
    return fields
  }

  private described?: Field[]

  /** The fields, each of which works out its type when that is first read. */
  get lazyFields(): Field[] {
    const typeOf = (name: string) => finish(whenReady(() => this.typeOf(name, 'identity')))
    return (this.described ??= this.fields.map(({ name, title }) => ({
      name,
      title,
      get type() {
        return typeOf(name)
      },
    })))
  }
}
