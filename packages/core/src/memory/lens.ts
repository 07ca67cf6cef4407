import { isBuiltInFunction } from '../language/language.js'
import { conditionalSeesText, functionSeesText } from '../language/notations/as-text.js'
import { needsTally } from '../language/notations/recognise.js'
import type { Clause } from '../model/expression.js'
import type { Formulas } from '../model/formula.js'
import { limits } from '../model/limits.js'
import type { Problem, Profiles } from '../model/query.js'
import type { Field, FieldName, FieldType } from '../model/records.js'
import type { Schema } from '../model/schema.js'
import { notationOfLooks } from '../plan/formula-looks.js'
import {
  fieldOfFormula,
  NO_FORMULAS,
  planFormulas,
  usesNow,
  withFormulaFields,
  type FormulaPlan,
  type FormulasPlan,
} from '../plan/formulas.js'
import type { Backend } from '../plan/plan.js'
import { copyPlain, isObject, own, perObject, RecentMap } from '../support/collections.js'
import { Live } from '../support/live.js'
import { whenReady, type Supply } from '../support/when-ready.js'
import { finish, type Work } from '../support/work.js'
import { Vocabulary, type Grammar } from '../syntax/grammar.js'
import type { Dataset } from './dataset.js'
import { formulaColumn } from './formula/column.js'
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

/** A dataset as seen under one choice of profiles, and perhaps with some formulas as further fields. */
export class Lens implements Backend {
  readonly vocabulary: Vocabulary
  readonly profileErrors: Problem[]
  private readonly profileFunctions: Map<string, StepFunctions>
  private described?: Field[]
  /** The dataset's fields, and those of the formulas. */
  readonly fields: readonly FieldName[]
  private readonly plans = new RecentMap<string, Live<FormulasPlan>>(3)
  private readonly withSomeFormulas = new RecentMap<string, Lens>(3)
  private readonly formulaColumns = new RecentMap<string, { now: number; column: Live<Column> }>(limits.formulas)
  private readonly clock = new RecentMap<number, number>(1)
  private readonly calculated: ReadonlyMap<string, Live<Column>>

  private constructor(
    readonly dataset: Dataset,
    private readonly profiles: Profiles | undefined,
    readonly formulas: FormulasPlan = NO_FORMULAS,
    columnOf?: (formula: FormulaPlan) => Live<Column>,
  ) {
    const { functions, errors } = dataset.profileResolver.resolve(profiles, dataset.options)
    this.profileFunctions = functions
    this.profileErrors = errors
    const added = formulas.formulas
    this.fields = added.length ? withFormulaFields(dataset.fields, added) : dataset.fields
    this.vocabulary = added.length ? new Vocabulary(dataset.language, this.fields) : dataset.vocabulary
    this.calculated = new Map(added.map((formula) => [formula.name, columnOf!(formula)]))
  }

  static of(dataset: Dataset, profiles?: Profiles): Lens {
    return lensesOf(dataset).remember(JSON.stringify(profiles ?? {}), () => new Lens(dataset, profiles))
  }

  /** The lens for a query, or for a call's options. With `portable`, a formula hides a field that has gained its name. */
  static *for(
    dataset: Dataset,
    asked: { profiles?: Profiles; formulas?: Formulas; portable?: boolean } = {},
  ): Work<Lens> {
    const plain = Lens.of(dataset, asked.profiles)
    if (asked.formulas == null) return plain
    const plan = yield* plain.planned(asked.formulas, asked.portable)
    return plan.formulas.length || plan.errors.length ? plain.withFormulas(plan) : plain
  }

  /** Text is parsed once for each state of the rows. A tree may be any object, and so makes no key. */
  private planned(given: Formulas, hidesFields = false): Work<FormulasPlan> {
    const isText = isObject(given) && Object.values(given).every((formula) => typeof formula === 'string')
    // What is kept may be planned again, after the caller has changed its object.
    const formulas = isText ? copyPlain(given) : given
    const work = () => this.withGrammar((grammar) => planFormulas(formulas, grammar, { hidesFields }))
    if (!isText) return work()
    return this.plans
      .remember(JSON.stringify([formulas, hidesFields]), () => new Live(this.dataset.table.log, work))
      .get()
  }

  /** A formula's results are kept by what it says, so that they outlast its name and the other formulas. */
  private withFormulas(plan: FormulasPlan): Lens {
    const { dataset } = this
    // The clock is read once a minute, so that pages fit together and every formula has the same `now`.
    const time = +dataset.language.now()
    const now = this.clock.remember(Math.floor(time / 60_000), () => time)
    const columnOf = (formula: FormulaPlan) => {
      const key = JSON.stringify(formula.node ?? null)
      if (usesNow(formula) && this.formulaColumns.get(key)?.now !== now) this.formulaColumns.delete(key)
      const make = () => formulaColumn(formula.node, now, dataset, (field) => this.column('filter', field).get())
      return this.formulaColumns.remember(key, () => ({ now, column: make() })).column
    }
    const key = JSON.stringify([plan, plan.formulas.some(usesNow) && now])
    return this.withSomeFormulas.remember(key, () => new Lens(dataset, this.profiles, plan, columnOf))
  }

  formulaOf(field: string): FormulaPlan | undefined {
    return this.formulas.formulas.find(({ name }) => name === field)
  }

  override(step: Step, field: string) {
    if (this.calculated.has(field)) return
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
    return this.calculated.get(field) ?? this.reading(step, field).column(this.declaration(step, field))
  }

  has(field: string): boolean {
    return this.vocabulary.fields.has(field) || (typeof field === 'string' && this.dataset.findPath(field) === field)
  }

  /** Runs the parser, or anything else that needs a grammar, and builds the columns that it asks about in slices. */
  withGrammar<T>(read: (grammar: Grammar) => T): Work<T> {
    const { vocabulary } = this
    const { language } = this.dataset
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
    const schema = columnSchema(dataset, supply, (field, functionId) => this.demandColumn(supply, field, functionId))
    const notationOf: Schema['notationOf'] = (field, functionId = 'identity') => {
      const formula = functionId === 'identity' && this.formulaOf(field)
      return formula ? notationOfLooks(formula, schema) : schema.notationOf(field, functionId)
    }
    return { ...schema, fields: this.fields, notationOf }
  }

  *describe({ name, title }: FieldName): Work<Field> {
    const formula = this.formulaOf(name)
    if (formula) return fieldOfFormula(formula)
    const { declared, order } = this.declaration('filter', name)
    const labels = own(this.dataset.options.fieldLabels, name)
    const named = { name, title, ...(labels && { labels }) }
    // A plain declared type needs no look at the values.
    if (declared && !order && !needsTally(declared)) return { ...named, type: declared as FieldType }
    const { type, notation } = yield* this.columnAfter(name, 'identity')
    const { kind, unit } = notation ?? {}
    return { ...named, type, ...(kind && { kind }), ...(unit && { unit }) }
  }

  *typedFields(): Work<Field[]> {
    const fields: Field[] = []
    for (const field of this.fields) fields.push(yield* this.describe(field))
    return fields
  }

  /** The fields, each of which works out its type when that is first read. */
  get lazyFields(): Field[] {
    return (this.described ??= this.dataset.fields.map((field) => {
      const part = (key: keyof Field) => ({ get: () => finish(this.describe(field))[key] })
      // Most fields have no kind and no unit, so those are not among a field's keys.
      const parts = {
        type: { ...part('type'), enumerable: true },
        kind: part('kind'),
        unit: part('unit'),
        labels: part('labels'),
      }
      return Object.defineProperties({ ...field }, parts) as Field
    }))
  }
}
