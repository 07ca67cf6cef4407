/** Thrown by work that needs a part which has not been loaded. Whoever catches it can load that and start again. */
export class PartMissing extends Error {
  constructor(readonly part: Part<unknown>) {
    super('[frxt] A part of the engine has not been loaded.')
  }
}

/**
 * Code that a page need not load until it is used. The package's own entries provide every part at once, so only the
 * table ever finds one missing.
 */
export class Part<T> {
  private code?: T

  constructor(private readonly importCode: () => Promise<T>) {}

  get isLoaded(): boolean {
    return !!this.code
  }

  provide(code: T): void {
    this.code = code
  }

  async load(): Promise<void> {
    this.code ??= await this.importCode()
  }

  get(): T {
    if (!this.code) throw new PartMissing(this)
    return this.code
  }
}
