import { provideParts } from '@frxt/core/internal'
import * as extras from './index.js'
import { extrasPart } from './part.js'

export function provideEverything(): void {
  provideParts()
  extrasPart.provide(extras)
}
