import { provideEngineParts } from '@frxt/core/internal'
import ClauseEditor from './box/editor/ClauseEditor.vue'
import HelpPanel from './box/HelpPanel.vue'
import * as box from './box/lazy.js'
import ModelStatus from './box/ModelStatus.vue'
import OtherMeanings from './box/OtherMeanings.vue'
import QuestionSorts from './box/QuestionSorts.vue'
import TeachingForm from './box/TeachingForm.vue'
import ColumnTotals from './grid/ColumnTotals.vue'
import { GroupGrid } from './grid/groups/GroupGrid.js'
import GroupTable from './grid/groups/GroupTable.vue'
import * as grid from './grid/lazy.js'
import ColumnPanel from './menus/ColumnPanel.vue'
import * as menus from './menus/lazy.js'
import TablePanel from './menus/TablePanel.vue'
import { ProfilesDrawer } from './profiles/lazy.js'
import VConfig from './profiles/VConfig.vue'
import { SortPanel } from './sort/lazy.js'
import VTimSort from './sort/VTimSort.vue'
import FormulaEditor from './summary/FormulaEditor.vue'
import * as editors from './summary/lazy-editors.js'
import * as summary from './summary/lazy.js'
import PartEditor from './summary/PartEditor.vue'
import SummaryChips from './summary/SummaryChips.vue'
import TotalsPanel from './summary/TotalsPanel.vue'
import SuggestionMenu from './ui/SuggestionMenu.vue'

/** Has all but the reader, the chart and export there at once, where a bundle's size is no matter. */
export function supplyEverything(): void {
  provideEngineParts()
  box.ClauseEditor.supply(ClauseEditor)
  box.HelpPanel.supply(HelpPanel)
  box.ModelStatus.supply(ModelStatus)
  box.TeachingForm.supply(TeachingForm)
  box.OtherMeanings.supply(OtherMeanings)
  box.QuestionSorts.supply(QuestionSorts)
  box.SuggestionMenu.supply(SuggestionMenu)
  menus.ColumnPanel.supply(ColumnPanel)
  menus.TablePanel.supply(TablePanel)
  editors.FormulaEditor.supply(FormulaEditor)
  editors.PartEditor.supply(PartEditor)
  summary.SummaryChips.supply(SummaryChips)
  summary.TotalsPanel.supply(TotalsPanel)
  grid.ColumnTotals.supply(ColumnTotals)
  grid.GroupGrid.supply(GroupGrid)
  grid.GroupTable.supply(GroupTable)
  ProfilesDrawer.supply(VConfig)
  SortPanel.supply(VTimSort)
}
