import type { Expression } from '../../model/expression.js'
import { clauseOf, join } from '../../model/tree.js'
import type { FieldFacts } from '../table/field-facts.js'
import type { Evidence } from '../table/look-up.js'
import type { Term } from '../terms/term.js'
import { placesBetween, type Sketch } from './sketch.js'

/** Whether a row has something in a field. For an amount, such as a discount, zero is nothing too. */
function presenceOf(field: FieldFacts): Expression {
  if (field.flag) return clauseOf(field.name, 'eq', field.flag.yes)
  return field.role === 'measure' && field.min === 0 ? clauseOf(field.name, 'gt', 0) : clauseOf(field.name, 'notEmpty')
}

function absenceOf(field: FieldFacts, table: Evidence): Expression {
  if (field.flag)
    return field.blanks ? clauseOf(field.name, 'neq', field.flag.yes) : clauseOf(field.name, 'eq', field.flag.no)
  const nothing =
    field.role === 'measure' && field.min === 0
      ? 0
      : ['none', 'no'].flatMap(table.values.equalTo).find((value) => value.field === field)?.value
  const empty = clauseOf(field.name, 'empty')
  return nothing === undefined ? empty : join('or', [clauseOf(field.name, 'eq', nothing), field.blanks ? empty : null])!
}

const mayLack = (field: FieldFacts) => field.blanks > 0 || (field.role === 'measure' && field.min === 0)

/** Whether a field stands in a list of fields to show, as in "the name and phone of". */
function isListed(sketch: Sketch, at: number): boolean {
  const isShown = (place: number) => !!sketch.fieldAt(place) && !sketch.fieldAt(place)!.flag
  const [before, after] = [sketch.before(at, 'and', 'comma'), sketch.after(at, 'and', 'comma')]
  return (before < at - 1 && isShown(before)) || (after > at + 1 && isShown(after))
}

/** "No director", "email is missing", "with a discount", "unshipped", and a yes-or-no field by itself. */
export function readPresence(sketch: Sketch): void {
  for (const at of sketch.each('blank', 'present', 'truth')) {
    const [before, after] = [sketch.before(at, 'is', 'not', 'with', 'link'), sketch.after(at, 'link', 'or', 'blank')]
    const subject = [...(before < at - 1 ? [before] : []), after, before].find(
      (place) => sketch.fieldAt(place) && (!sketch.is(at, 'truth') || (place < at && sketch.fieldAt(place)!.flag)),
    )
    if (subject === undefined || (sketch.says(at, 'on') && !sketch.is(at + 1, 'end', 'comma', 'and', 'stop'))) continue
    const field = sketch.fieldAt(subject)!
    const { sign, kind } = sketch.terms[at]!
    const expression = sign
      ? clauseOf(field.name, 'eq', field.flag![sign > 0 ? 'yes' : 'no'])
      : clauseOf(field.name, kind === 'blank' ? 'empty' : 'notEmpty')
    // In "no director listed" the last word adds nothing, and the `no` still denies the whole.
    sketch.addCondition(expression, field, at, subject, ...(subject > at ? placesBetween(at, subject) : []))
    sketch.score += 0.1
    // "Missing phone or email".
    const other =
      subject > at && !sign && sketch.is(subject + 1, 'or', 'and') && !sketch.is(subject + 3, 'is', 'blank')
        ? sketch.fieldAt(subject + 2)
        : undefined
    if (other) sketch.addCondition({ ...expression, field: other.name }, other, subject + 2)
  }
  for (const at of sketch.each('field')) {
    const { field, isLacking, words } = sketch.terms[at] as Term & { field: FieldFacts }
    const denial = sketch.before(at, 'with', 'is', 'link', 'record')
    const continues = sketch.conditions.find(
      (condition) => condition.to === at - 2 && sketch.is(at - 1, 'or') && sketch.terms[condition.from]!.kind === 'not',
    )
    // The minus of "sort by -price" denies nothing.
    const isDenied = sketch.is(denial, 'not') && !sketch.is(sketch.before(denial, 'is'), 'by', 'sort')
    // "Speed was not recorded".
    const later = sketch.after(at, 'is')
    const isDeniedLater = sketch.is(later, 'not') && sketch.is(later + 1, 'end', 'stop', 'comma', 'and')
    if (isLacking || isDenied || isDeniedLater || continues) {
      const isUnrecorded = isDeniedLater && !isDenied && field.role === 'measure'
      sketch.addCondition(
        isUnrecorded ? clauseOf(field.name, 'empty') : absenceOf(field, sketch.table),
        field,
        at,
        ...(isLacking ? [] : [continues ? at - 1 : isDenied ? denial : later]),
      )
      sketch.score += mayLack(field) || field.flag ? 0.1 : -0.2
      continue
    }
    const user = sketch.before(at, 'link', 'distinct')
    const isUsed =
      sketch.is(user, 'by', 'each', 'group', 'sort', 'aggregate', 'common', 'direction') ||
      (sketch.is(user, 'most', 'top') && !field.flag) ||
      sketch.is(at + 1, 'direction', 'count')
    const isNamedAgain = sketch.fieldAt(sketch.after(at, 'is', 'not')) === field
    if (isUsed || isNamedAgain || sketch.is(at - 1, 'distinct')) continue
    const isHad =
      (sketch.says(at - 1, 'with', 'has', 'have', 'having', 'had', 'got') ||
        (sketch.says(at - 1, 'in') && sketch.says(at, 'stock')) ||
        (sketch.wordBefore(at) === 'any' && field.role === 'measure') ||
        (sketch.says(at - 2, 'has') && sketch.says(at - 1, ':'))) &&
      !/^(the|their|its)$/.test(sketch.wordBefore(at))
    const isParticiple =
      /(ed|paid|sent|sold)$/.test(words) &&
      !field.names.some(([first]) => first!.key === words && field.role === 'measure')
    const isAsked = field.flag
      ? (sketch.isTerse || !isListed(sketch, at)) && !sketch.says(at + 1, 'of')
      : mayLack(field) && (isHad || (isParticiple && !sketch.is(at + 1, 'link', 'by', 'most', 'first')))
    if (!isAsked) continue
    sketch.addCondition(presenceOf(field), field, at)
  }
}
