import type { EngineOptions, Query, Source, UnknownRecord } from '@frxt/core'
import type { Changes } from './feed.js'

export interface SummaryExample extends Pick<
  Query,
  'groupBy' | 'aggregates' | 'having' | 'groupSort' | 'limit' | 'sortSpecification'
> {
  title: string
  chart?: boolean
}

export interface Dataset {
  title: string
  load(): Promise<{ records?: UnknownRecord[]; source?: Source }>
  /** For records that keep changing: gives a function that makes the next changes. */
  feed?(records: readonly UnknownRecord[]): (count: number) => Changes
  options: EngineOptions<UnknownRecord, string>
  /** These and `chartQuestion` are offered at first, and must fit on one line. */
  questions: string[]
  /** A question whose groups are shown as a chart. */
  chartQuestion: string
  /** In the strict language. */
  filters: string[]
  summaries: SummaryExample[]
  credit: { text: string; url: string }
}

export const fetchRecords = async (name: string): Promise<UnknownRecord[]> => (await fetch(`data/${name}.json`)).json()
