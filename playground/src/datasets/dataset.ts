import type { EngineOptions, Query, Source, UnknownRecord } from '@frxt/core'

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
  options: EngineOptions<UnknownRecord, string>
  questions: string[]
  /** Filters in the strict language. */
  examples: string[]
  summaries: SummaryExample[]
  credit: { text: string; url: string }
}

export const fetchRecords = async (name: string): Promise<UnknownRecord[]> => (await fetch(`data/${name}.json`)).json()
