import type { exportRows, Engine, EngineOptions, Source, UnknownRecord } from '@frxt/core'
import { Part } from '@frxt/core/internal'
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

export const extrasPart: Part<Extras> = /* @__PURE__ */ new Part(() => import('./index.js'))
