import type { Answer, Question } from './types.js'

const CHIPS = 4

/** Asks which sheet or list to show, if there is more than one. */
export function partQuestion(text: string, parts: Answer[], chosen?: string): Question | undefined {
  if (parts.length < 2) return
  return { key: 'part', text, answers: parts.slice(0, CHIPS), others: parts.slice(CHIPS), chosen }
}
