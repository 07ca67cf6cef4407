// Runs the property tests for longer and on new seeds: `pnpm fuzz [minutes]`. A failure prints its seed and input.
import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'

const deadline = Date.now() + Number(process.argv[2] ?? 10) * 60_000
const files = ['any-input', 'caches', 'round-trips', 'naive-twin', 'filter-lists', 'fast-paths', 'typing']
do {
  const env = { ...process.env, FUZZ_SEED: String(randomInt(2 ** 31)), FUZZ_SCALE: '10' }
  console.log(`FUZZ_SEED=${env.FUZZ_SEED} FUZZ_SCALE=${env.FUZZ_SCALE}`)
  const { status } = spawnSync('npx', ['vitest', 'run', '--project', 'core', ...files], {
    env,
    stdio: 'inherit',
    shell: process.platform === 'win32',
  })
  if (status !== 0) process.exit(1)
} while (Date.now() < deadline)
