import type { Problem, Source } from '@frxt/core'
import { arePatternsLoaded, readsAsFilter } from '@frxt/core/internal'
import type { QuestionOptions } from '@frxt/core/question'
import { computed, shallowRef, watch } from 'vue'
import { LoadError } from '../../support/on-demand.js'
import { snapshot } from '../../support/plain.js'
import { useAnswer } from '../../support/use-answer.js'
import type { Data } from '../data.js'
import { loadPatterns } from '../patterns.js'
import { afterPause } from '../remote.js'
import type { Results } from '../results.js'
import type { State } from '../state.js'
import type { Summary } from '../summary.js'
import type { BoxState } from './box-state.js'
import type { BoxEvent } from './machine.js'
import { useModelAnswer } from './model-answer.js'
import { useQuestionEffects } from './question-effects.js'
import { builtInReader, checked, type QuestionReader } from './question-reader.js'
import { watchReading } from './reading-again.js'

/** What a query assumed about the values, or passed over. Its other warnings are about text that the person never typed. */
const isAboutData = ({ code }: Problem) => ['skipped-values', 'assumed-format', 'text-comparison'].includes(code)

/** Tells the box's machine what the table and the reader find, and reads the words that the machine wants read. */
export function useQuestion(box: BoxState, state: State, data: Data, results: Results, summary: Summary) {
  const { mode, words, choices, send } = box
  const { question, filter, draft } = state
  const { runEffect, ownFormulas } = useQuestionEffects(state, summary)
  box.onEffect(runEffect)
  const hasRead = shallowRef(false)

  const reader = computed(() => {
    const { questions = true, isAppPaged } = data.host.value
    if (!questions || isAppPaged) return
    if (typeof questions === 'function') return questions as QuestionReader<unknown>
    return !data.remote.value || data.remote.value.readQuestion ? builtInReader : undefined
  })
  const checker = computed(() =>
    results.hasRecords.value && !results.areFieldsStale.value ? results.standIn.value : undefined,
  )

  // The checker has no rows, so its warnings about values mean nothing.
  const isFilter = (text: string) =>
    readsAsFilter(
      text,
      { ...checker.value!.parse(text, { formulas: ownFormulas.value }), warnings: [] },
      results.labelsOf,
    )
  const canRead = () => !!reader.value && !!checker.value
  const isAnswered = () => results.answered.value?.filter === filter.value
  function hasPoorAnswer() {
    const { errors, warnings, pending, total } = results.result.value!
    return !total || !!pending || [...errors, ...warnings].some(({ source }) => source === 'filter')
  }
  function finding(): BoxEvent | undefined {
    if (mode.value === 'question' && !reader.value) return { type: 'readerMissing' }
    if (mode.value !== 'typed' || !canRead()) return
    if ((isAnswered() && hasPoorAnswer()) || !isFilter(filter.value)) return { type: 'doubted' }
  }
  watch(finding, (event) => event && send(event))

  /** Gives a function that reads some text, against the table as it is now. */
  function prepareReading(read: QuestionReader<unknown>, text: string, given: QuestionOptions) {
    const source = (data.remote.value ?? data.engine.value.sliced) as Source<unknown>
    const [fields, questionWords] = [checker.value!, snapshot(state.questionWords.value)]
    const fieldLabels = data.host.value.slotLabels?.()
    const options: QuestionOptions = {
      profiles: snapshot(state.profiles.value),
      ...(ownFormulas.value && { formulas: ownFormulas.value }),
      ...(Object.keys(questionWords).length && { questionWords }),
      ...(fieldLabels && { fieldLabels }),
      // A server's model is asked apart, so that the reader's own reading shows meanwhile.
      ...(data.remote.value && !given.draft && { useModel: 'never' }),
      ...given,
    }
    const over = { changeCount: data.changeCount(), size: data.remote.value ? 0 : data.engine.value.size }
    const isPlain = read === builtInReader && !options.askModel
    return async () => {
      // An app's own reader, or its model, may ask the engine anything.
      if (!isPlain && !data.remote.value && !arePatternsLoaded()) await loadPatterns()
      const reading = read(source, text, options)
      const calm = await (isPlain ? data.undisturbed(reading) : reading)
      return { text, over, isDraft: !!given.draft, ...checked(calm, fields, options.formulas) }
    }
  }

  const again = shallowRef(0)
  const answer = useAnswer(
    ({ signal }) => {
      const [text, read] = [words.value, reader.value]
      if (!text.trim() || !read || !checker.value) return null
      // A page rendered on a server shows the loading state, which is also where its hydration starts.
      if (typeof window === 'undefined') return new Promise<never>(() => {})
      const isDraft = draft.value === text
      const ask = prepareReading(read, text, { signal, draft: isDraft, choices: snapshot(choices.value) })
      const isCostly = !!data.remote.value || read !== builtInReader
      return isCostly && isDraft ? afterPause({ signal }, ask) : ask()
    },
    () => again.value,
  )
  const model = useModelAnswer({
    own: computed(() => (answer.value.value?.text === words.value ? answer.value.value : undefined)),
    hasModel: () => !!data.host.value.askModel,
    basis: () =>
      checker.value &&
      JSON.stringify([checker.value.fields, state.profiles.value, state.questionWords.value, ownFormulas.value]),
    arrangement: () => JSON.stringify([state.sortSpecification.value, summary.summary.value]),
    ask(text, run) {
      const { askModel, sendValues } = data.host.value
      return prepareReading(builtInReader, text, { ...run, askModel, sendValues, useModel: 'always' })()
    },
  })
  const shown = computed(() => model.reading.value ?? answer.value.value)
  // A server, or an app's own reader, may charge for each reading.
  const isFree = () => reader.value === builtInReader && !data.remote.value
  watchReading(
    data,
    () => (isFree() ? answer.value.value : undefined),
    () => again.value++,
  )
  watch(
    // A faulty filter may yet be a question to the model.
    () =>
      answer.isPending.value || (shown.value?.isFilter && model.state.value === 'working') ? undefined : shown.value,
    (read) => {
      if (!read) return
      hasRead.value = true
      const { text, query, parts, expression, formulas } = read
      if (read.isFilter) return send({ type: 'readAsFilter', text })
      const asked = { query, named: parts.flatMap(({ field }) => field ?? []) }
      const written = results.writer().format(expression, { titles: true, formulas })
      send({ type: 'readAsQuestion', text, filter: written, asked })
    },
  )

  const boxText = computed(() => question.value || filter.value)
  const reading = computed(() => (mode.value === 'question' ? (shown.value ?? undefined) : undefined))
  const isCurrent = computed(() => reading.value?.text === question.value && !answer.isPending.value)
  const isReading = computed(() => mode.value === 'question' && !isCurrent.value && !answer.failure.value)

  /** The first reading waits for the reader to load. Until then, what is wrong with the text as a filter is no news. */
  const awaitsReader = computed(() => mode.value === 'doubted' && !hasRead.value && answer.isPending.value)

  /** The filter's own problems have positions in text that the box does not show. */
  const unplaced = (problem: Problem) => ({ ...problem, start: 0, end: 0, suggestion: undefined })

  return {
    question: {
      /** Whether the box takes questions. */
      takesQuestions: computed(() => !!reader.value),
      /** What the box holds. */
      boxText,
      /** The newest reading of a question. It stays while the next is on its way. */
      reading,
      /** Why the question could not be read. */
      readingFailure: computed(() =>
        question.value || answer.failure.value instanceof LoadError ? answer.failure.value : undefined,
      ),
      isReading,
      awaitsReader,
      isTyping: computed(() => draft.value !== null && draft.value === boxText.value),
      /** The problems of what the box holds, with positions in that text. */
      boxProblems: computed(() => {
        const own = results.problemsOf('filter')
        if (!question.value) return isAnswered() && !awaitsReader.value ? own : { errors: [], warnings: [] }
        const { errors = [], warnings = [] } = isCurrent.value ? reading.value! : {}
        const ofData = isAnswered() ? own.warnings.filter(isAboutData).map(unplaced) : []
        return {
          errors: [...errors, ...(isAnswered() ? own.errors.map(unplaced) : [])],
          warnings: [...warnings, ...ofData],
        }
      }),

      /** Sets the box's text as typing does. */
      typeInBox(text: string) {
        data.noteTyping()
        // Until the reader has loaded, the rows follow the text as a filter.
        const isReady = canRead() && (hasRead.value || !!data.remote.value)
        send({ type: 'typed', text, canRead: canRead(), isQuestion: isReady && !isFilter(text) })
      },
      /** Settles what some words of the question mean. */
      chooseMeaning: (words: string, id: string) => send({ type: 'meaningChosen', words, id }),
      /** What the app's model is doing about the words in the box. Undefined where it can't be asked. */
      modelState: model.state,
      /** Asks the model, or with `false` stops it and goes back to the reader's own reading. */
      wantModel: model.want,
      /** Reads some text apart from the box. */
      readText: (text: string, options: QuestionOptions) => prepareReading(builtInReader, text, options)(),
      /** Keeps the question's effects, with the strict text in the box. */
      endQuestion: () => send({ type: 'questionEnded' }),
    },
    /** Whether the rows leave out part of the question. */
    isPartial: computed(() => {
      const { errors = [], warnings = [], pending } = reading.value ?? {}
      const isStuck = !!question.value && !!answer.failure.value
      return (
        isReading.value ||
        awaitsReader.value ||
        isStuck ||
        !!pending ||
        errors.length > 0 ||
        warnings.some(({ code }) => code === 'unread-words')
      )
    }),
    /** Puts a view's words in the box, once its other parts are in place. */
    show: (text = '') => send({ type: 'viewOpened', text }),
  }
}

export type Question = ReturnType<typeof useQuestion>
