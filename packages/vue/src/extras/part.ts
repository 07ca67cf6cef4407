import type { allPages, Engine, EngineOptions, exportRows, openView, Source, UnknownRecord } from '@frxt/core'
import { assistPart, Part } from '@frxt/core/internal'
import type { Component } from 'vue'
import type { allRowsOf } from '../store/all-rows.js'
import type { readPageRows } from '../store/page-rows.js'

export type ExtraName =
  | 'ClauseEditor'
  | 'HelpPanel'
  | 'OtherMeanings'
  | 'QuestionSorts'
  | 'ColumnPanel'
  | 'TablePanel'
  | 'ColumnTotals'
  | 'GroupTable'
  | 'SummaryChips'
  | 'TotalsPanel'
  | 'GroupGrid'

interface Extras extends Record<ExtraName, Component> {
  allPages: typeof allPages
  allRowsOf: typeof allRowsOf
  readPageRows: typeof readPageRows
  openView: typeof openView
  exportRows: typeof exportRows
  frozenSource(engine: Engine, options: EngineOptions<UnknownRecord, string>, isLarge: boolean): Promise<Source>
}

export const extrasPart: Part<Extras> = /* @__PURE__ */ new Part(async () => {
  // The menus read and write filter text.
  const [extras] = await Promise.all([import('./index.js'), assistPart.load()])
  return extras
})
