import type { AddedColumn, Dialect } from './dialect.js'
import type { Statement } from './select.js'

/** These follow the table's name until the statement is complete, and it is known which columns it reads. */
export const WITH_FORMULAS = '/* frxt: formulas */'
export const WITH_ALL_COLUMNS = '/* frxt: all columns */'

/** A formula that is named this seldom is best left to the planner, which may then work it out only for a page's rows. */
const FEW_USES = 4

export const formulaColumn = (at: number) => `frxt_formula${at}`

/** The columns that one statement adds to the table's rows, so that its size does not multiply with their uses. */
export class AddedColumns {
  private readonly others = new Map<string, AddedColumn>()

  constructor(
    private readonly dialect: Dialect,
    /** Each writes one formula. */
    private readonly formulas: readonly (() => string)[],
  ) {}

  /** The name of a column, which is written the first time that its `key` is asked for. It may read formulas. */
  add(key: string, write: () => string): string {
    const { others } = this
    if (!others.has(key)) others.set(key, { sql: write(), name: `frxt_added${others.size}`, isShared: true })
    return others.get(key)!.name
  }

  complete([cells, rest]: Statement): Statement {
    const { dialect } = this
    const text = [...cells, rest, ...[...this.others.values()].map(({ sql }) => sql)].join(' ')
    const uses = text.match(/\bfrxt_formula\d+\b/g) ?? []
    const formulas = this.formulas.flatMap((write, at): AddedColumn[] => {
      const name = formulaColumn(at)
      const count = uses.filter((use) => use === name).length
      return count ? [{ name, sql: write(), isShared: count > FEW_USES }] : []
    })
    const joining = (sql: string, mark: string, columns: AddedColumn[]) =>
      sql.split(` ${mark}`).join(columns.map((column) => ` ${dialect.joinColumn(column)}`).join(''))
    const others = [...this.others.values()].map((one) => ({ ...one, sql: joining(one.sql, WITH_FORMULAS, formulas) }))
    const all = [...formulas, ...others]
    const head = dialect.head?.(all, [text, ...formulas.map(({ sql }) => sql)].join(' '))
    return [cells, joining(rest, WITH_ALL_COLUMNS, all), head]
  }
}
