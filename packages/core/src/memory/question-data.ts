import type { Source } from '../model/engine.js'
import type { QuestionData, QuestionOptions } from '../model/question.js'
import { QUESTION_DATA, unwrappedTest, type OffersQuestionData } from '../model/wrappers.js'
import { perObject } from '../support/collections.js'
import { overSteadyRows, perVersion } from '../support/live.js'
import { finishInTurns, nextTask, TURN_MS, type Work } from '../support/work.js'
import { assistPart } from './assist/part.js'
import type { Dataset } from './dataset.js'
import { Lens } from './lens.js'
import { QueryRun } from './run-query.js'

/** Up to this many records are surveyed again in a moment. */
const QUICKLY_LEARNT = 20_000

const versionOf = /* @__PURE__ */ perObject((lens: Lens) => perVersion(lens.dataset.table.log, () => ({})))

/** Lets the reader see a source's dataset, for as long as the source has the calls that it has now. */
export function offeringData<S extends Source<unknown>>(current: () => Dataset, source: S): S {
  const isUnwrapped = unwrappedTest(source)
  const offer: OffersQuestionData = {
    [QUESTION_DATA]: (asked, options) => ({
      language: current().language,
      data: isUnwrapped(asked) ? questionDataOf(current(), options) : undefined,
    }),
  }
  return Object.assign(source, offer)
}

/** Shows a dataset to the reader of questions. Whatever has to be built for it is built in slices. */
function questionDataOf(dataset: Dataset, { profiles }: QuestionOptions): QuestionData {
  const lens = Lens.of(dataset, profiles)
  let turnStart = performance.now()
  // The reader keeps what it learns for the next question, so this work is never cut short.
  async function run<T>(work: () => Work<T>): Promise<T> {
    // Many short steps in a row would hold the page as one long step does.
    if (performance.now() - turnStart > TURN_MS) {
      await nextTask()
      turnStart = performance.now()
    }
    return finishInTurns(overSteadyRows(() => ({ log: dataset.table.log, work: work() })))
  }
  return {
    language: dataset.language,
    profiles,
    version: versionOf(lens)(),
    lineage: dataset.table.count > QUICKLY_LEARNT ? lens : undefined,
    fields: () => run(() => lens.typedFields()),
    parse: (text) => run(() => lens.withGrammar((grammar) => assistPart.get().readFilter(text, grammar))),
    totals: (aggregates) =>
      run(() => QueryRun.result(dataset, { aggregates, profiles, itemsPerPage: 1, lenient: true })),
    commonValues: (field, fragment, limit) =>
      run(() => lens.withGrammar(({ schema }) => schema.commonValues(field, fragment, limit))),
  }
}
