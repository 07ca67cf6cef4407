// A module of its own, so that `import()` loads only this much of core.
export { exportRows } from '@frxt/core'
