import type { exportRows, Engine, EngineOptions, Source, UnknownRecord } from '@frxt/core'
import { assistPart, Part } from '@frxt/core/internal'
import type { Component } from 'vue'

export type ExtraName =
  | 'ClauseEditor'
  | 'HelpPanel'
  | 'ColumnPanel'
  | 'TablePanel'
  | 'ColumnTotals'
  | 'GroupTable'
  | 'SummaryChips'
  | 'TotalsPanel'
  | 'GroupGrid'

interface Extras extends Record<ExtraName, Component> {
  exportRows: typeof exportRows
  frozenSource(engine: Engine, options: EngineOptions<UnknownRecord, string>, isLarge: boolean): Promise<Source>
}

export const extrasPart: Part<Extras> = /* @__PURE__ */ new Part(async () => {
  // The menus read and write filter text.
  const [extras] = await Promise.all([import('./index.js'), assistPart.load()])
  return extras
})
