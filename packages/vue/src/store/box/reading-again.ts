import type { Problem } from '@frxt/core'
import { clockStamp } from '@frxt/core/internal'
import { watch } from 'vue'
import { usePace } from '../../support/pace.js'
import { watchClock } from '../clock.js'
import type { Data } from '../data.js'

/** Each reading of changed rows surveys the whole table. */
const GAP_MS = { small: 250, large: 10_000 }

interface Reading {
  errors: Problem[]
  warnings: Problem[]
  pending?: unknown
  /** The data when the reading was begun. */
  over: { changeCount: number; size: number }
}

const lacksData = ({ errors, warnings, pending }: Reading) =>
  !!pending || errors.length > 0 || warnings.some(({ code }) => code === 'unread-words' || code === 'unknown-value')

/**
 * Says when to read the same words again: when rows have changed that might explain what was not
 * understood, and at midnight, after which `since Monday` may name another day.
 */
export function watchReading(data: Data, latest: () => Reading | null | undefined, readAgain: () => void) {
  const isOutdated = () => {
    const reading = latest()
    if (!reading || reading.over.changeCount === data.changeCount()) return false
    // What words were taken for in the first few rows may be wrong for the rest.
    return lacksData(reading) || data.engine.value.size > reading.over.size * 2
  }
  const readIfOutdated = () => isOutdated() && readAgain()
  const [soon, later] = [usePace(GAP_MS.small, readIfOutdated), usePace(GAP_MS.large, readIfOutdated)]
  watch([data.countsVersion, latest], () => isOutdated() && (data.hasFewCells() ? soon() : later()))
  watchClock(() => (latest() ? clockStamp('today', data.engine.value.language) : undefined), readAgain)
}
