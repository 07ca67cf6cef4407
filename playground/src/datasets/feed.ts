import type { RecordId, UnknownRecord } from '@frxt/core'

export interface Changes {
  upserted: UnknownRecord[]
  removed: RecordId[]
}

/** Of each hundred changes, one adds a city and one removes a city. */
const ROUND = 100
/** A tenth of the edits go to this many of the first and of the largest cities, so that some are on the first page. */
const BUSY = 20
/** How many added cities there are before the oldest is removed. */
const SETTLEMENTS = 50

/** Gives a function that makes up the next changes to the cities. They are the same on every run. */
export function cityFeed(given: readonly UnknownRecord[]): (count: number) => Changes {
  const cities = [...given]
  const populationOf = (at: number) => cities[at]!.population as number
  const largest = [...cities.keys()].filter((at) => populationOf(at) > 5e6)
  const busy = [...Array(BUSY).keys(), ...largest.sort((a, b) => populationOf(b) - populationOf(a)).slice(0, BUSY)]
  let seed = 1
  const below = (limit: number) => (seed = (seed * 48271) % 0x7fffffff) % limit
  let [made, added, gone] = [0, 0, 0]

  function edit(): UnknownRecord {
    const at = below(10) ? below(cities.length) : busy[below(busy.length)]!
    const step = Math.ceil(populationOf(at) / 200) + 1
    return (cities[at] = { ...cities[at], population: Math.max(0, populationOf(at) + below(2 * step + 1) - step) })
  }

  function settlement(): UnknownRecord {
    const id = cities.length + added++
    return { ...cities[below(cities.length)], id, name: `New settlement ${added}`, population: below(1000) }
  }

  return (count) => {
    const upserted = new Map<unknown, UnknownRecord>()
    const removed: RecordId[] = []
    for (const end = made + count; made < end; made++) {
      if (made % ROUND === 1 && added - gone > SETTLEMENTS) removed.push(cities.length + gone++)
      else {
        const city = made % ROUND ? edit() : settlement()
        upserted.set(city.id, city)
      }
    }
    return { upserted: [...upserted.values()], removed }
  }
}
