import type { EngineOptions, UnknownRecord } from '@frxt/core'

export interface Dataset {
  title: string
  options: EngineOptions<UnknownRecord, string>
  examples: string[]
  credit: { text: string; url: string }
}
