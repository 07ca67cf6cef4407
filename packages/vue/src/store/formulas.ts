import type { Formulas } from '@frxt/core'
import { withFormula, withoutFormula, type FormulaUses } from '@frxt/core/internal'
import { computed, shallowRef } from 'vue'
import { isSame, snapshot } from '../support/plain.js'
import type { useFilterText } from './box/filter-text.js'
import type { Question } from './box/question.js'
import type { Results } from './results.js'
import type { State } from './state.js'
import type { Summary } from './summary.js'

/** A formula as it should be, and the name that it had if it is no new one. */
interface FormulaEdit {
  name: string
  formula: Formulas[string]
  was?: string
}

/** Adds, edits and removes formulas, and keeps all that names them in step. */
export function useFormulas(
  state: State,
  results: Results,
  { summary, setSummary }: Summary,
  filterText: ReturnType<typeof useFilterText>,
  { question }: Question,
) {
  const lastEdited = shallowRef<string>()
  const parse = (text: string) => results.writer().parse(text, results.fieldOptions()).expression
  const table = () => ({ fields: results.dataFields.value, parse })
  const uses = (): FormulaUses => ({
    formulas: snapshot(state.formulas.value),
    filter: filterText.isExpressionStale.value ? parse(state.filter.value) : filterText.expression.value,
    sortSpecification: snapshot(state.sortSpecification.value),
    summary: summary.value,
    columns: snapshot(state.columns.value),
  })

  function change(edit: (before: FormulaUses) => FormulaUses) {
    const before = uses()
    const after = edit(before)
    question.endQuestion()
    for (const name of ['formulas', 'sortSpecification', 'columns'] as const)
      if (!isSame(after[name], before[name])) Object.assign(state[name], { value: after[name] })
    if (!isSame(after.filter, before.filter)) filterText.setExpression(after.filter)
    // After the sort, whose change would make a limit keep its order under the old name.
    setSummary(after.summary)
  }

  return {
    /** The formula that a person last added or edited. */
    editedFormula: computed(() => lastEdited.value),
    /** The formulas as they would be after an edit. */
    formulasWith: (edit: FormulaEdit) => withFormula(uses(), edit, table()).formulas,
    setFormula(edit: FormulaEdit) {
      change((before) => withFormula(before, edit, table()))
      lastEdited.value = edit.name
    },
    removeFormula(name: string) {
      change((before) => withoutFormula(before, name, table()))
      lastEdited.value = undefined
    },
  }
}
