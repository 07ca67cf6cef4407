import type { EngineOptions, Source, UnknownRecord } from '@frxt/core'

export interface Dataset {
  title: string
  load(): Promise<{ records?: UnknownRecord[]; source?: Source }>
  options: EngineOptions<UnknownRecord, string>
  examples: string[]
  credit: { text: string; url: string }
}

export const fetchRecords = async (name: string): Promise<UnknownRecord[]> => (await fetch(`data/${name}.json`)).json()
