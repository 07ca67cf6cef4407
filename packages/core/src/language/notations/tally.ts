/**
 * Counts what a column's values look like. Each value has some traits: `$1,200` has `number`, `currency:$` and `mark:?`.
 * A notation is chosen from these counts alone, so the order of the rows has no say.
 */
export class Tally {
  /** The values that are not blank. */
  total = 0
  /** Set if counting stopped early, once the column could only be text. */
  isPartial = false
  private readonly counts = new Map<string, number>()
  private readonly examples = new Map<string, unknown>()

  add(value: unknown, traits: readonly string[], count: number): void {
    this.total += count
    for (const trait of traits) {
      const before = this.counts.get(trait)
      if (!before) this.examples.set(trait, value)
      this.counts.set(trait, (before ?? 0) + count)
    }
  }

  count(trait: string): number {
    return this.counts.get(trait) ?? 0
  }

  has(trait: string): boolean {
    return this.count(trait) > 0
  }

  /** A value that has the trait, for a message. */
  example(trait: string): string {
    return String(this.examples.get(trait))
  }

  /** What follows `prefix` in the traits that have it, the commonest first. */
  variants(prefix: string): string[] {
    const traits = [...this.counts.keys()].filter((trait) => trait.startsWith(prefix) && this.has(trait))
    return traits
      .sort((a, b) => this.count(b) - this.count(a) || (a < b ? -1 : 1))
      .map((trait) => trait.slice(prefix.length))
  }

  /** The values that are not placeholders either. */
  get filled(): number {
    return this.total - this.count('placeholder')
  }

  /** Nine in ten make a type. The rest are misfits. */
  isMost(count: number, among = this.filled): boolean {
    return count > 0 && count * 10 >= among * 9
  }

  /** Six in ten will do for values such as `$5` that plainly are of a kind, if the others are words such as `Free`. */
  isEnough(count: number): boolean {
    const evident = count - this.count('plain:number') - this.count('plain:date')
    return this.isMost(count) || (evident * 10 >= this.filled * 6 && count + this.count('no digit') === this.filled)
  }
}
