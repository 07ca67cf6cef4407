import type { Problem, Source } from '@frxt/core'
import { arePatternsLoaded } from '@frxt/core/internal'
import { computed, ref, shallowRef, watch } from 'vue'
import { snapshot } from '../../support/plain.js'
import type { Data } from '../data.js'
import { LoadError } from '../../support/on-demand.js'
import { loadPatterns } from '../patterns.js'
import { useQuestionEffects } from './question-effects.js'
import { builtInReader, checked, looksLikeFilter, type QuestionReader } from './question-reader.js'
import { watchReading } from './reading-again.js'
import { afterPause, standInFor } from '../remote.js'
import type { Results } from '../results.js'
import type { State } from '../state.js'
import type { Summary } from '../summary.js'
import { useAnswer } from '../../support/use-answer.js'

/** What a query assumed about the values, or passed over. Its other warnings are about text that the person never typed. */
const isAboutData = ({ code }: Problem) => ['skipped-values', 'assumed-format', 'text-comparison'].includes(code)

/**
 * The box holds either filter text or a question. Typed text starts out as a filter, and becomes a question once the
 * reader says that it is one:
 *
 *     year > 1990     a filter, which the reader never sees
 *     genre is drma   a filter at first. No row has that value, so the reader is asked
 *     90s dramas      `question` has the words, and `filter` gets their meaning as strict text
 */
export function useQuestion(state: State, data: Data, results: Results, summary: Summary) {
  const { question, filter, draft } = state
  const effects = useQuestionEffects(state, summary)
  /** The filter text that a person typed, as opposed to one that a program set. Only that may turn out to be a question. */
  const typed = ref<string>()
  /** Words from a view, whose meaning is already in place. */
  const shownOnly = ref<string>()
  const choices = ref<Record<string, string>>({})
  const hasRead = ref(false)

  const reader = computed(() => {
    const { questions = true, isAppPaged } = data.host.value
    if (!questions || isAppPaged) return
    if (typeof questions === 'function') return questions as QuestionReader<unknown>
    return !data.remote.value || data.remote.value.readQuestion ? builtInReader : undefined
  })
  const described = computed(() => {
    const { fields, locale } = results.result.value?.display ?? {}
    return fields && results.hasRecords.value && !results.areFieldsStale.value && JSON.stringify({ fields, locale })
  })
  const checker = computed(() =>
    described.value ? standInFor(JSON.parse(described.value), data.options.value) : undefined,
  )

  /** Typed filter text that may be a question after all. */
  const suspect = shallowRef<string>()
  watch([typed, results.result], ([text, result]) => {
    if (text === undefined || !checker.value || !reader.value) return
    const isAnswered = results.answered.value?.filter === text && result
    const hasProblem = isAnswered && [...result.errors, ...result.warnings].some(({ source }) => source === 'filter')
    if (hasProblem || (isAnswered && (result.pending || !result.total)) || !looksLikeFilter(text, checker.value))
      suspect.value = text
  })
  const words = computed(() => question.value || (suspect.value === typed.value && suspect.value) || '')

  const again = shallowRef(0)
  const answer = useAnswer(
    ({ signal }) => {
      const [text, read, fields] = [words.value, reader.value, checker.value]
      if (!text.trim() || text === shownOnly.value || !read || !fields) return null
      // A page rendered on a server shows the loading state, which is also where its hydration starts.
      if (typeof window === 'undefined') return new Promise<never>(() => {})
      const source = (data.remote.value ?? data.engine.value.sliced) as Source<unknown>
      const options = {
        signal,
        draft: draft.value === text,
        choices: snapshot(choices.value),
        profiles: snapshot(state.profiles.value),
      }
      const over = { changeCount: data.changeCount(), size: data.remote.value ? 0 : data.engine.value.size }
      const readCalmly = () =>
        read === builtInReader ? data.undisturbed(read(source, text, options)) : read(source, text, options)
      async function ask() {
        // An app's own reader may ask the engine anything.
        if (read !== builtInReader && !data.remote.value && !arePatternsLoaded()) await loadPatterns()
        return { text, over, ...checked(await readCalmly(), fields!) }
      }
      const isCostly = !!data.remote.value || read !== builtInReader
      return isCostly && options.draft ? afterPause({ signal }, ask) : ask()
    },
    () => again.value,
  )
  // A server, or an app's own reader, may charge for each reading.
  const isFree = () => reader.value === builtInReader && !data.remote.value
  watchReading(
    data,
    () => (isFree() ? answer.value.value : undefined),
    () => again.value++,
  )
  const reading = computed(() =>
    question.value && question.value !== shownOnly.value ? (answer.value.value ?? undefined) : undefined,
  )

  let isOwnChange = false
  function change(update: () => void) {
    isOwnChange = true
    update()
    isOwnChange = false
  }

  function holdFilter(text: string) {
    change(() => {
      question.value = ''
      filter.value = text
      effects.undo()
    })
  }

  watch(
    () => (answer.isPending.value ? undefined : answer.value.value),
    (read) => {
      if (!read || read.text !== words.value) return
      hasRead.value = true
      if (read.isFilter) return question.value ? holdFilter(read.text) : undefined
      change(() => {
        question.value = read.text
        typed.value = undefined
        filter.value = results.writer().format(read.expression, { titles: true })
        effects.apply(
          read.query,
          read.parts.flatMap(({ field }) => field ?? []),
        )
      })
    },
  )

  /** Keeps the question's effects, with the strict text in the box. */
  function endQuestion() {
    effects.keep()
    change(() => (question.value = ''))
  }

  watch(
    filter,
    (text) => {
      if (isOwnChange) return
      if (text !== typed.value) typed.value = undefined
      if (question.value) endQuestion()
    },
    { flush: 'sync' },
  )
  watch(
    question,
    (text) => {
      if (text !== shownOnly.value) shownOnly.value = undefined
      if (!text) choices.value = {}
      if (isOwnChange) return
      typed.value = undefined
      if (!text.trim()) holdFilter('')
    },
    { flush: 'sync' },
  )
  // With no reader, the words can only be a filter.
  watch([question, reader], ([text, read]) => text && !read && text !== shownOnly.value && holdFilter(text), {
    immediate: true,
  })

  const isCurrent = computed(() => reading.value?.text === question.value && !answer.isPending.value)
  const isReading = computed(
    () => !!question.value && question.value !== shownOnly.value && !isCurrent.value && !answer.failure.value,
  )

  /** The first reading waits for the reader to load. Until then, what is wrong with the text as a filter is no news. */
  const awaitsReader = computed(() => !hasRead.value && !question.value && !!words.value && answer.isPending.value)

  /** The filter's own problems have positions in text that the box does not show. */
  const unplaced = (problem: Problem) => ({ ...problem, start: 0, end: 0, suggestion: undefined })

  return {
    question: {
      /** Whether the box takes questions. */
      takesQuestions: computed(() => !!reader.value),
      /** What the box holds. */
      boxText: computed(() => question.value || filter.value),
      /** The newest reading of a question. It stays while the next is on its way. */
      reading,
      /** Why the question could not be read. */
      readingFailure: computed(() =>
        question.value || answer.failure.value instanceof LoadError ? answer.failure.value : undefined,
      ),
      isReading,
      awaitsReader,
      isTyping: computed(() => draft.value !== null && draft.value === (question.value || filter.value)),
      /** The problems of what the box holds, with positions in that text. */
      boxProblems: computed(() => {
        const own = results.problemsOf('filter')
        const isAnswered = results.answered.value?.filter === filter.value
        if (!question.value) return isAnswered && !awaitsReader.value ? own : { errors: [], warnings: [] }
        const { errors = [], warnings = [] } = isCurrent.value ? reading.value! : {}
        const ofData = isAnswered ? own.warnings.filter(isAboutData).map(unplaced) : []
        return {
          errors: [...errors, ...(isAnswered ? own.errors.map(unplaced) : [])],
          warnings: [...warnings, ...ofData],
        }
      }),

      /** Sets the box's text as typing does. */
      typeInBox(text: string) {
        data.noteTyping()
        draft.value = text
        const mayBeQuestion = !!reader.value && !!checker.value && !!text.trim()
        const isReady = hasRead.value || !!data.remote.value
        if (mayBeQuestion && (question.value || (isReady && !looksLikeFilter(text, checker.value!)))) {
          question.value = text
          return
        }
        typed.value = text
        holdFilter(text)
      },
      /** Settles what some words of the question mean. */
      chooseMeaning(of: string, id: string) {
        choices.value = { ...choices.value, [of]: id }
      },
      endQuestion,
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
    show(text = '') {
      endQuestion()
      typed.value = undefined
      shownOnly.value = text || undefined
      change(() => (question.value = text))
      if (text) effects.adopt()
    },
  }
}

export type Question = ReturnType<typeof useQuestion>
