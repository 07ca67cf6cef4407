import type { Suggestion } from '../../model/assist.js'
import type { Grammar } from '../grammar.js'

/** Text cut in two: what the parser reads as it stands, and what a suggestion would complete. */
export interface Place {
  before: string
  fragment: string
  grammar: Grammar
}

export type Offer = Omit<Suggestion, 'start' | 'end'> & { start?: number }
