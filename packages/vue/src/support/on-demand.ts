export class LoadError extends Error {}

/** Gives a failed `import()` as a `LoadError`, which the table words for the person. */
export const loading = <T>(code: Promise<T>) =>
  code.catch((cause: unknown) => {
    throw new LoadError('A part of the table could not be loaded. Check the connection.', { cause })
  })
