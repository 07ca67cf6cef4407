import type { Engine } from '../model/engine.js'
import type { Formulas } from '../model/formula.js'
import type { Profiles } from '../model/query.js'
import type { Aggregate } from '../model/summary.js'
import { renamed, type Renaming } from './rename-formulas.js'

// An aggregate's `where` may be text, and `price > 1.500` means one thing in Berlin and another in Boston. A view holds such
// text in portable form, as it does the filter. Text that reads the same either way is left as it was typed.

type Reader = Pick<Engine, 'parse' | 'format'>
interface Context {
  profiles?: Profiles
  formulas?: Formulas
}

const withTexts = (aggregates: readonly Aggregate[], reword: (text: string) => string) =>
  aggregates.map((one) => (typeof one?.where === 'string' ? { ...one, where: reword(one.where) } : one))

function readings(text: string, engine: Reader, context: Context) {
  const [local, portable] = [false, true].map((portable) => engine.parse(text, { ...context, portable }).expression)
  const [written, other] = [local!, portable!].map((tree) => engine.format(tree, { ...context, portable: true }))
  return { portable: portable!, written: written!, areAlike: written === other }
}

export const withPortableConditions = (aggregates: readonly Aggregate[], engine: Reader, context: Context) =>
  withTexts(aggregates, (text) => {
    const { written, areAlike } = readings(text, engine, context)
    return areAlike ? text : written
  })

/** `context` has the formulas as they were stored, and `formulas` has them under their new names. */
export function withLocalConditions(
  aggregates: readonly Aggregate[],
  engine: Reader,
  context: Context,
  { renaming, formulas }: { renaming: Renaming; formulas: Formulas },
) {
  return withTexts(aggregates, (text) => {
    const { portable, areAlike } = readings(text, engine, context)
    return areAlike && !renaming.size ? text : engine.format(renamed(portable, renaming), { titles: true, formulas })
  })
}
