import type { Source } from '../model/engine.js'
import type { QuestionOptions } from '../model/question.js'
import type { Aggregate } from '../model/summary.js'
import { QUESTION_DATA, unwrappedTest, type OffersQuestionData } from '../model/wrappers.js'
import { planSummary } from '../plan/summary.js'
import type { DataToLearn } from '../question/table/facts.js'
import { perObject } from '../support/collections.js'
import { perVersion } from '../support/live.js'
import { finish, nextTask, TURN_MS } from '../support/work.js'
import { readFilter } from '../syntax/parse/read-filter.js'
import type { Dataset } from './dataset.js'
import { summaryOf } from './group/summary.js'
import { Lens } from './lens.js'
import { inTurns, type Runner } from './turns.js'

export interface ReadingOptions extends QuestionOptions {
  /** Set for a reading that only prepares for others. */
  runAhead?: Runner
}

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

/** Runs a reading's many steps. The reader keeps what it learns for the next question, so they are never cut short. */
function stepRunner(dataset: Dataset): Runner {
  let turnStart = performance.now()
  return async (work) => {
    // Many short steps in a row would hold the page as one long step does.
    if (performance.now() - turnStart > TURN_MS) {
      await nextTask()
      turnStart = performance.now()
    }
    return inTurns(() => dataset, work)
  }
}

/** Not a query, and over a list of rows of its own, so that it pushes out none of the results that are kept. */
function* totalsOf(lens: Lens, aggregates: Aggregate[]) {
  const plan = yield* lens.withGrammar((grammar) => planSummary({ aggregates }, grammar))
  const rows = lens.dataset.table.allRows.subarray()
  return { total: rows.length, totals: yield* summaryOf(lens, rows).totals(plan) }
}

/** Shows a dataset to the reader of questions. Whatever has to be built for it is built in slices. */
function questionDataOf(dataset: Dataset, { profiles, formulas, runAhead }: ReadingOptions): DataToLearn {
  const lens = finish(Lens.for(dataset, { profiles, formulas }))
  const run = runAhead ?? stepRunner(dataset)
  const version = versionOf(lens)()
  const lineage = dataset.table.count > QUICKLY_LEARNT ? lens : undefined
  return {
    language: dataset.language,
    profiles,
    ...(runAhead ? { ahead: { version, run } } : { version, lineage }),
    fields: () => run(() => lens.typedFields()),
    parse: (text) => run(() => lens.withGrammar((grammar) => readFilter(text, grammar))),
    totals: (aggregates) => run(() => totalsOf(lens, aggregates)),
    commonValues: (field, fragment, limit) =>
      run(() => lens.withGrammar(({ schema }) => schema.commonValues(field, fragment, limit))),
  }
}
