import type { CountedValue } from '../model/assist.js'
import type { ValuesAsked } from '../model/question.js'
import { memoize } from '../support/collections.js'
import { equalityKey } from '../values/fold.js'
import { countValuesOfEach } from './count-values.js'
import type { ScopedTable } from './scoped-table.js'

/** The lists of values that one request asks for. All that are wanted at one time are fetched by one statement. */
export class ValueLists {
  private readonly fetched = new Map<string, { limit: number; values: CountedValue[] }>()
  private readonly expected = new Map<string, ValuesAsked>()
  private fetching = Promise.resolve()

  /** `learnt` gives all of a field's values, the commonest first, where they are at hand. */
  constructor(
    private readonly table: ScopedTable,
    private readonly learnt?: (field: string) => readonly CountedValue[] | undefined,
  ) {}

  private keyOf(text: string): string {
    return equalityKey(text, this.table.database.language)
  }

  private nameOf({ field, fragment }: ValuesAsked): string {
    return JSON.stringify([field, this.keyOf(fragment)])
  }

  private readonly keyedValuesOf = memoize(
    (field: string) => this.learnt?.(field)?.map(({ value, count }) => ({ value, count, key: this.keyOf(value) })),
    Infinity,
  )

  /** Whether a value is among those that were learnt. */
  wasLearnt(field: string, key: string): boolean {
    return !!this.keyedValuesOf(field)?.some((value) => value.key === key)
  }

  /** The list, if it takes no statement. */
  peek(asked: ValuesAsked): CountedValue[] | undefined {
    const all = this.keyedValuesOf(asked.field)
    if (!all) {
      const list = this.fetched.get(this.nameOf(asked))
      return list && list.limit >= asked.limit ? list.values.slice(0, asked.limit) : undefined
    }
    const part = this.keyOf(asked.fragment)
    const closeness = ({ key }: { key: string }) => (part ? Number(key === part) + Number(key.startsWith(part)) : 0)
    return all
      .filter(({ key }) => key.includes(part))
      .sort((a, b) => closeness(b) - closeness(a))
      .slice(0, asked.limit)
      .map(({ value, count }) => ({ value, count }))
  }

  /** Notes lists that may be asked for, so that they come with the next one that is. */
  expect(asks: readonly ValuesAsked[]): void {
    for (const asked of asks) {
      const name = this.nameOf(asked)
      if (asked.limit > (this.expected.get(name)?.limit ?? 0)) this.expected.set(name, asked)
    }
  }

  async get(asked: ValuesAsked): Promise<CountedValue[]> {
    const known = this.peek(asked)
    if (known) return known
    this.expect([asked])
    await (this.fetching = this.fetching.then(() => this.fetchExpected()))
    return this.peek(asked)!
  }

  private async fetchExpected(): Promise<void> {
    const asks = [...this.expected.values()].filter((asked) => !this.peek(asked))
    this.expected.clear()
    const lists = await countValuesOfEach(this.table, asks)
    asks.forEach((asked, at) => this.fetched.set(this.nameOf(asked), { limit: asked.limit, values: lists[at]! }))
  }
}
