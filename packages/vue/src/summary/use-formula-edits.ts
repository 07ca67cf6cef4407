import type { Formulas } from '@frxt/core'
import { withFormula, withoutFormula, type FormulaUses } from '@frxt/core/internal'
import { useStore } from '../store/index.js'
import { isSame, snapshot } from '../support/plain.js'

/** A formula as it should be, and the name that it had if it is no new one. */
interface FormulaEdit {
  name: string
  formula: Formulas[string]
  was?: string
}

/** Adds, edits and removes formulas, and keeps all that names them in step. */
export function useFormulaEdits() {
  const store = useStore()
  const parse = (text: string) => store.parse(text).expression
  const table = () => ({ fields: store.dataFields, parse })
  const uses = (): FormulaUses => ({
    formulas: snapshot(store.formulas),
    filter: store.isExpressionStale ? parse(store.filter) : store.expression,
    sortSpecification: snapshot(store.sortSpecification),
    summary: store.summary,
    columns: snapshot(store.columns),
  })

  function change(edit: (before: FormulaUses) => FormulaUses) {
    const before = uses()
    const after = edit(before)
    store.endQuestion()
    for (const name of ['formulas', 'sortSpecification', 'columns'] as const)
      if (!isSame(after[name], before[name])) Object.assign(store, { [name]: after[name] })
    if (!isSame(after.filter, before.filter)) store.setExpression(after.filter)
    // After the sort, whose change would make a limit keep its order under the old name.
    store.setSummary(after.summary)
  }

  return {
    /** The formulas as they would be after an edit. */
    formulasWith: (edit: FormulaEdit) => withFormula(uses(), edit, table()).formulas,
    setFormula(edit: FormulaEdit) {
      change((before) => withFormula(before, edit, table()))
      store.noteEditedFormula(edit.name)
    },
    removeFormula(name: string) {
      change((before) => withoutFormula(before, name, table()))
      store.noteEditedFormula(undefined)
    },
  }
}
