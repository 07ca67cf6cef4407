import { memoize, perObject } from '../../support/collections.js'
import { hashOf } from '../english/word-forms.js'

/** Notes a feature, which is a subject and a detail, and how much of it there is. */
export type Note = (subject: string, detail: string, amount?: number) => void
/** By `featureKey`. */
export type Weights = Map<number, number>

/** Features are shipped by number, since their names would be twice the size. */
export const featureKey = (subject: string, detail: string) => hashOf(`${subject}\t${detail}`) >>> 9

/** Reads lines such as `-35 a0 1c 9z`: a weight in hundredths, and then the steps from each key that has it to the next. */
export function weightsIn(text: string): Weights {
  const weights: Weights = new Map()
  for (const [weight, ...steps] of text.split('\n').map((line) => line.split(' '))) {
    let key = 0
    for (const step of steps) weights.set((key += parseInt(step, 36)), Number(weight) / 100)
  }
  return weights
}

/** Gives the sum of the weights of the features that some function notes. */
export const weigher = perObject((weights: Weights) => {
  const weightsOf = memoize(
    (subject: string) => memoize((detail: string) => weights.get(featureKey(subject, detail)) ?? 0, 2000),
    Infinity,
  )
  let sum = 0
  const note: Note = (subject, detail, amount = 1) => void (sum += weightsOf(subject)(detail) * amount)
  return (describe: (note: Note) => void) => {
    sum = 0
    describe(note)
    return sum
  }
})
export type Weigh = ReturnType<typeof weigher>
