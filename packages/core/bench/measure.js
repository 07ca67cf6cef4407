export const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1]

export const ms = (time) => (time < 10 ? time.toFixed(1) : Math.round(time).toLocaleString('en'))

export function timed(work) {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

/** Megabytes in use, counting typed arrays. Needs --expose-gc. */
export async function megabytes() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc()
    await new Promise((resolve) => setTimeout(resolve, 20))
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

export function printTable(head, rows) {
  for (const cells of [head, head.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`)
  console.log()
}
