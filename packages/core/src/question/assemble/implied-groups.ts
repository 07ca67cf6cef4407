import { PEOPLE, PLACES } from '../english/measures.js'
import { hasWord } from '../table/field-facts.js'
import { keysOf } from '../terms/term.js'
import { takeKey } from './groups.js'
import { naturalAggregate } from './likely-fields.js'
import { picksValues } from './logic.js'
import { placesBetween, type Sketch } from './sketch.js'

/** The places of the fields that a question only names. Of "the names of the cities", that is the cities. */
function shownPlaces(sketch: Sketch): number[] {
  const places = [...sketch.each('field', 'period')]
  const isLabelOfNext = (at: number) =>
    /^(names?|ids?|codes?|types?|kinds?)$/.test(sketch.terms[at]!.words) &&
    sketch.says(at + 1, 'of') &&
    sketch.is(sketch.after(at + 1, 'distinct'), 'field')
  // In "most borrowed title", the verb names no key.
  const isVerb = (at: number) => /ed$/.test(sketch.terms[at]!.words) && places.length > 1 && sketch.terms[at]!.gain < 1
  return places.filter(
    (at) => !isLabelOfNext(at) && !isVerb(at) && !(sketch.is(at, 'period') && places.includes(at - 1)),
  )
}

/** The fields of the first list in a question: "the first and last name", "the city, state". */
function firstList(sketch: Sketch, places: number[]): number[] {
  const isListed = (at: number, index: number) =>
    index === 0 ||
    (sketch.before(at, 'and', 'comma', 'distinct', 'record') === places[index - 1] &&
      (at > places[index - 1]! + 1 || sketch.isTerse))
  const end = places.findIndex((at, index) => !isListed(at, index))
  return end < 0 ? places : places.slice(0, end)
}

const isRepeated = (sketch: Sketch, at: number) =>
  !sketch.fieldAt(at)?.isUnique && sketch.fieldAt(at)?.role !== 'measure'

/** In "who sold the most", `who` stands for a field of people. */
function takeAskedKey(sketch: Sketch): void {
  if (!sketch.says(0, 'who', 'whos', 'where')) return
  const names = sketch.says(0, 'where') ? PLACES : PEOPLE
  const options = sketch.table.fields.filter(
    (field) => field.role === 'text' && field.distinct < sketch.table.size / 2 && hasWord(field, names),
  )
  const field = sketch.guess(
    0,
    options.map((option) => ({ field: option, score: 1 })),
  )?.field
  if (!field) return
  sketch.keys.push({ field, at: 0 })
  sketch.take('group', field, 0)
}

/** Finds the keys that no `by` names: the "city" of "which city has the most shops" and of "list the different cities". */
export function readImpliedGroups(sketch: Sketch): void {
  if (sketch.keys.length) return
  const shown = shownPlaces(sketch)
  const take = (places: number[]) => places.forEach((at) => takeKey(sketch, at))
  const repeated = shown.filter((at) => isRepeated(sketch, at))
  // "Which cities are there?" asks for each one once.
  const asksWhatExists = (at: number) =>
    sketch.is(at - 1, 'ask') &&
    sketch.isPluralAt(at) &&
    shown.length === 1 &&
    isRepeated(sketch, at) &&
    /^(are there|do we have|exist|are available|are (listed|represented))/.test(
      keysOf(sketch.pieces, sketch.terms[at]!.to, Infinity),
    )
  const isAllThatIsAsked = (at: number) =>
    sketch.terms.every(({ kind }, place) => place === at || kind === 'link' || kind === 'stop') &&
    sketch.pieces.length <= 4 &&
    sketch.wordBefore(at) !== 'the' &&
    sketch.isPluralAt(at) &&
    isRepeated(sketch, at) &&
    sketch.fieldAt(at)?.role === 'text'
  const distinct = shown.filter(
    (at) =>
      asksWhatExists(at) ||
      isAllThatIsAsked(at) ||
      sketch.is(sketch.before(at, 'record', 'taken', 'link'), 'distinct') ||
      sketch.is(at + 1, 'distinct'),
  )
  const pick = sketch.orders.find(({ picks }) => picks)

  if (sketch.having.length || sketch.orders.some(({ summed }) => summed)) {
    if (!shown.length) takeAskedKey(sketch)
    const afterCommon =
      pick && sketch.terms[pick.at]!.kind === 'common'
        ? shown.filter((at) => at === sketch.after(pick.at, 'record', 'taken'))
        : []
    return take(
      firstList(
        sketch,
        afterCommon.length ? shown.filter((at) => at >= afterCommon[0]!) : repeated.length ? repeated : shown,
      ),
    )
  }
  // "Average pay, men vs women", "how many are open and how many are closed".
  const isContrast =
    sketch.aggregates.filter(({ field }) => !field).length > 1 ||
    sketch.terms.some(({ words }) => /^(vs|versus)$/.test(words))
  const twice = sketch.conditions.find(
    (one) =>
      one.field &&
      picksValues(one.expression) &&
      sketch.conditions.some((other) => other !== one && other.field === one.field),
  )
  if (sketch.aggregates.length && isContrast && twice) sketch.keys.push({ field: twice.field!, at: twice.at })
  else if (sketch.aggregates.length) {
    // A field beside an aggregate is its key, but not in "the average age of people in all cities".
    const isJoined = (first: number, last: number) =>
      placesBetween(first, last).some((at) => sketch.is(at, 'and', 'comma', 'stop'))
    const isBeside = (at: number) =>
      (sketch.isTerse && sketch.terms[at]!.gain > 0.9) ||
      sketch.aggregates.some(({ at: from, to }) =>
        at < from
          ? isJoined(at, from) || sketch.is(from - 1, 'with')
          : sketch.is(sketch.before(at, 'record'), 'and', 'comma', 'stop') && at > to,
      )
    const isFree = (at: number) =>
      sketch.fieldAt(at)?.role !== 'measure' &&
      !sketch.aggregates.some(({ field }) => field && field === sketch.fieldAt(at))
    const beside = shown.filter((at) => isBeside(at) && isFree(at) && (isRepeated(sketch, at) || !repeated.length))
    const isOneRow =
      sketch.aggregates.length === 1 &&
      /min|max/.test(sketch.aggregates[0]!.function) &&
      !beside.some((at) => isRepeated(sketch, at))
    return take(distinct.length ? distinct : isOneRow ? [] : firstList(sketch, beside))
  }
  if (distinct.length && sketch.fieldAt(distinct[0]!)?.isUnique && sketch.orders.length) return
  const compared = sketch.conditions.find(
    ({ from }) => sketch.is(from - 1, 'distinct') && sketch.terms[from]!.kind === 'field',
  )
  if (compared && !shown.length) sketch.keys.push({ field: compared.field!, at: compared.from })
  if (distinct.length)
    return take(
      firstList(
        sketch,
        shown.filter((at) => at >= distinct[0]!),
      ),
    )

  // "Top 5 customers by sales" ranks customers, where "top 5 orders by sales" ranks rows.
  if (pick?.field?.role === 'measure') {
    const hasRecord = sketch.terms.some(({ kind }, at) => kind === 'record' && sketch.is(at, 'record'))
    const head = repeated.find((at) =>
      sketch.terms[at]!.kind === 'period' ? sketch.terms[at]!.period !== 'day' : true,
    )
    const isHead =
      head !== undefined &&
      (shown.length === 1 || head < pick.at) &&
      shown.every((at) => isRepeated(sketch, at) || sketch.fieldAt(at) === pick.field)
    const addsUp =
      pick.addsUp &&
      !(head !== undefined && head < pick.at && !/^(most|least|fewest)$/.test(sketch.terms[pick.at]!.words))
    const isAboutRow = sketch.table.fields.some(
      (field) => field.role === 'text' && field.distinct > sketch.table.size * 0.8 && hasWord(field, PEOPLE),
    )
    if (
      !shown.length &&
      !isAboutRow &&
      /^(most|least)$/.test(sketch.terms[pick.at]!.words) &&
      naturalAggregate(pick.field) === 'sum'
    )
      takeAskedKey(sketch)
    if (isHead && !hasRecord && (addsUp || sketch.is(head, 'period'))) take([head])
  }
}
