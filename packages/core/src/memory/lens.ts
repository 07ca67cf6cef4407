import { isBuiltInFunction } from '../language/language.js'
import { conditionalSeesText, functionSeesText } from '../language/notations/as-text.js'
import { needsTally } from '../language/notations/recognise.js'
import type { Clause } from '../model/expression.js'
import type { Problem, Profiles } from '../model/query.js'
import type { Field, FieldName, FieldType } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import type { Backend } from '../plan/plan.js'
import { own, perObject, RecentMap } from '../support/collections.js'
import type { Live } from '../support/live.js'
import { whenReady, type Supply } from '../support/when-ready.js'
import { finish, type Work } from '../support/work.js'
import type { Grammar, Vocabulary } from '../syntax/grammar.js'
import type { Dataset } from './dataset.js'
import type { Step, StepFunctions } from './profiles.js'
import { columnSchema } from './schema.js'
import type { Column } from './store/column.js'
import type { Reading } from './store/columns.js'
import type { Declaration } from './store/infer-type.js'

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

  /** The options describe the filter's values without a profile, and so the sort's only if they are the same. */
  private declaration(step: Step, field: string): Declaration {
    const { fieldTypes, fieldValueOrder } = this.dataset.options
    const isPlain = step === 'filter' ? !this.profileFunctions.get(field)?.filter : !this.override(step, field)
    return isPlain ? { declared: own(fieldTypes, field), order: own(fieldValueOrder, field) } : {}
  }

  column(step: Step, field: string): Live<Column> {
    return this.reading(step, field).column(this.declaration(step, field))
  }

  has(field: string): boolean {
    return this.vocabulary.fields.has(field) || (typeof field === 'string' && this.dataset.findPath(field) === field)
  }

  /** Runs the parser, or anything else that needs a grammar, and builds the columns that it asks about in slices. */
  withGrammar<T>(read: (grammar: Grammar) => T): Work<T> {
    const { language, vocabulary } = this.dataset
    return whenReady((supply) => read({ language, vocabulary, schema: this.schema(supply) }))
  }

  /** The filter's values after a function. */
  columnAfter(field: string, functionId: string): Work<Column> {
    return whenReady((supply) => this.demandColumn(supply, field, functionId))
  }

  /** The values that a clause's conditional gets. */
  *columnFor({ field, function: functionId, conditional }: Clause, isScope = false): Work<Column> {
    const column = yield* this.columnAfter(field, functionId)
    return conditionalSeesText(column, conditional, this.dataset.language, isScope) ? column.asText : column
  }

  private demandColumn({ demand, hold }: Supply, field: string, functionId?: string): Column {
    const { language } = this.dataset
    const column = demand(hold(`column ${field}`, () => this.column('filter', field)))
    if (!functionId || (functionId === 'identity' && isBuiltInFunction(language, functionId))) return column
    const given = functionSeesText(column.notation, functionId, language) ? column.asText : column
    return demand(hold(JSON.stringify([field, functionId]), () => given.through(language.functions.get(functionId)!)))
  }

  private schema(supply: Supply): Schema {
    const { dataset } = this
    return columnSchema(dataset, supply, (field, functionId) => this.demandColumn(supply, field, functionId))
  }

  *describe({ name, title }: FieldName): Work<Field> {
    const { declared, order } = this.declaration('filter', name)
    // A plain declared type needs no look at the values.
    if (declared && !order && !needsTally(declared)) return { name, title, type: declared as FieldType }
    const { type, notation } = yield* this.columnAfter(name, 'identity')
    const { kind, unit } = notation ?? {}
    return { name, title, type, ...(kind && { kind }), ...(unit && { unit }) }
  }

  *typedFields(): Work<Field[]> {
    const fields: Field[] = []
    for (const field of this.dataset.fields) fields.push(yield* this.describe(field))
    return fields
  }

  /** The fields, each of which works out its type when that is first read. */
  get lazyFields(): Field[] {
    return (this.described ??= this.dataset.fields.map((field) => {
      const part = (key: keyof Field) => ({ get: () => finish(this.describe(field))[key] })
      // Most fields have no kind and no unit, so those are not among a field's keys.
      const parts = { type: { ...part('type'), enumerable: true }, kind: part('kind'), unit: part('unit') }
      return Object.defineProperties({ ...field }, parts) as Field
    }))
  }
}
