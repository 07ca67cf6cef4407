import { providePatterns } from '@frxt/core/internal'
import ClauseEditor from './box/editor/ClauseEditor.vue'
import HelpPanel from './box/HelpPanel.vue'
import * as box from './box/lazy.js'
import ColumnPanel from './menus/ColumnPanel.vue'
import * as menus from './menus/lazy.js'
import TablePanel from './menus/TablePanel.vue'
import FormulaEditor from './summary/FormulaEditor.vue'
import * as summary from './summary/lazy.js'
import PartEditor from './summary/PartEditor.vue'

/** Has patterns, menus and editors there at once, where a bundle's size is no matter. */
export function supplyEverything(): void {
  providePatterns()
  box.ClauseEditor.supply(ClauseEditor)
  box.HelpPanel.supply(HelpPanel)
  menus.ColumnPanel.supply(ColumnPanel)
  menus.TablePanel.supply(TablePanel)
  summary.FormulaEditor.supply(FormulaEditor)
  summary.PartEditor.supply(PartEditor)
}
