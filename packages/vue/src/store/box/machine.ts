import type { Query } from '@frxt/core'

/**
 * What the box holds.
 *
 *     filter     strict text from an app, a view or a chip. It is never read as a question
 *     typed      text that a person typed, which is a filter so far: `year > 1990`
 *     doubted    typed text that is still the filter, while the reader looks at it: `genre is drma`
 *     question   words such as `90s dramas`. `filter` has the meaning of the last words that were read
 *     shown      a view's words. Their meaning is in place already, so they are not read
 */
export type Mode = 'filter' | 'typed' | 'doubted' | 'question' | 'shown'

/** A reading's query, and the fields that its words name. */
export interface Asked {
  query: Query
  named: string[]
}

/** What happens to the formulas, the sort, the summary and the columns that a question sets. */
export type Effect = 'keep' | 'undo' | 'adopt' | Asked

export interface Box {
  mode: Mode
  filter: string
  /** Empty unless the mode is `question` or `shown`. */
  question: string
  /** The text as it was last typed. It is a draft until Enter, blur or any other change. */
  draft: string | null
  /** What the person chose for words with several meanings. It lasts as long as the question. */
  choices: Record<string, string>
  /** What the step into this state calls for. */
  effect?: Effect
}

export type BoxEvent =
  /** `isQuestion` says that the text is known to be no filter, and can go to the reader at once. */
  | { type: 'typed'; text: string; canRead: boolean; isQuestion: boolean }
  | { type: 'set'; name: 'filter' | 'question'; text: string }
  | { type: 'set'; name: 'draft'; text: string | null }
  | { type: 'doubted' }
  | { type: 'readAsQuestion'; text: string; filter: string; asked: Asked }
  | { type: 'readAsFilter'; text: string }
  | { type: 'readerMissing' }
  | { type: 'meaningChosen'; words: string; id: string }
  | { type: 'questionEnded' }
  | { type: 'viewOpened'; text: string }

export const emptyBox = (): Box => ({ mode: 'filter', filter: '', question: '', draft: null, choices: {} })

/** The text that the reader should read now, if any. */
export const wordsToRead = ({ mode, question, filter }: Box) =>
  mode === 'question' ? question : mode === 'doubted' ? filter : ''

/** The box after an event. It is the same object where the event does not apply. */
export function nextBox(box: Box, event: BoxEvent): Box {
  const change = transition(box, event)
  return change ? { ...box, effect: undefined, ...change } : box
}

function transition(box: Box, event: BoxEvent): Partial<Box> | false {
  const { mode } = box
  /** Ends any question, whose other effects are kept or undone. */
  const toFilter = (filter: string, effect: 'keep' | 'undo'): Partial<Box> => ({
    mode: 'filter',
    filter,
    ...(box.question && { question: '', choices: {}, effect }),
  })

  switch (event.type) {
    case 'typed': {
      const { text, canRead, isQuestion } = event
      // A question stays one until the reader says otherwise, so that the rows don't jump with each key.
      if (canRead && text.trim() && (box.question || isQuestion))
        return { mode: text === box.question ? mode : 'question', question: text, draft: text }
      const isStillDoubted = mode === 'doubted' && text === box.filter
      return { ...toFilter(text, 'undo'), mode: isStillDoubted ? mode : 'typed', draft: text }
    }
    case 'set':
      if (event.text === box[event.name]) return false
      if (event.name === 'draft') return { draft: event.text }
      if (event.name === 'filter') return toFilter(event.text, 'keep')
      // A clearable field's v-model gives null.
      return event.text?.trim() ? { mode: 'question', question: event.text } : toFilter('', 'undo')
    case 'doubted':
      return mode === 'typed' && { mode: 'doubted' }
    case 'readAsQuestion': {
      const { text, filter, asked } = event
      return !!text && text === wordsToRead(box) && { mode: 'question', question: text, filter, effect: asked }
    }
    // Doubted text stays so, since Enter or new rows may give it another reading.
    case 'readAsFilter':
      return mode === 'question' && event.text === box.question && toFilter(box.question, 'undo')
    case 'readerMissing':
      return mode === 'question' && toFilter(box.question, 'undo')
    case 'meaningChosen':
      return { choices: { ...box.choices, [event.words]: event.id } }
    case 'questionEnded':
      return !!box.question && toFilter(box.filter, 'keep')
    case 'viewOpened':
      if (!event.text) return toFilter(box.filter, 'keep')
      return { mode: 'shown', question: event.text, choices: {}, effect: 'adopt' }
  }
}
