import { createEngine, type Problem, type Query, type Source } from '@frxt/core'

interface Book {
  id: number
  title: string
  year: number
}

const options = { fieldOrder: ['title', 'year'], fieldTypes: { title: 'string', year: 'number' } } as const
// An engine with no records still knows the fields.
const { fields } = createEngine<Book>([], options)

function cannot(source: Problem['source'], message: string): Problem {
  return { source, code: 'unsupported', message, messageKey: 'unsupported', messageValues: [], start: 0, end: 0 }
}

/** The API is `GET url?q=&sort=&offset=&limit=`. It answers with some books, and with how many match. */
export function createBookSource(url: string): Source<Book> {
  async function load(query: Query, page: number, signal?: AbortSignal) {
    const { search, sortSpecification: [sort] = [], itemsPerPage = -1, window } = query
    const size = itemsPerPage >= 1 ? itemsPerPage : Infinity
    const from = window?.from ?? 0
    const offset = (page > 1 ? (page - 1) * size : 0) + from
    const limit = Math.max(0, Math.min(size, window?.to ?? size) - from)

    const params = new URLSearchParams({ q: search ?? '', offset: String(offset) })
    if (limit < Infinity) params.set('limit', String(limit))
    if (sort) params.set('sort', (sort.isAscending ? '' : '-') + sort.field)
    const response = await fetch(`${url}?${params}`, { signal })
    if (!response.ok) throw new Error('The books could not be loaded.')
    const { books, total } = (await response.json()) as { books: Book[]; total: number }

    const pageCount = Math.max(1, Math.ceil(total / size))
    if (page > pageCount) return load(query, pageCount, signal)
    return { books, total, page, pageCount, offset }
  }

  return {
    fields,
    async query(query = {}, { signal } = {}) {
      const errors: Problem[] = []
      if (query.filter) errors.push(cannot('filter', 'Books have no filter. Use the search.'))
      if (query.sortSpecification?.[1]) errors.push(cannot('sort', 'Books are sorted by one field at a time.'))
      const { books, ...paging } =
        errors.length && !query.lenient
          ? { books: [], total: 0, page: 1, pageCount: 1, offset: 0 }
          : await load(query, Math.max(1, query.page ?? 1), signal)
      // An engine over this page alone makes its cells.
      const { display } = createEngine(books, options).query({ display: query.display })
      return { ids: books.map(({ id }) => id), items: books, ...paging, errors, warnings: [], display }
    },
    suggest: () => [],
    facets(field) {
      const type = fields.find(({ name }) => name === field)?.type ?? 'undefined'
      return { field, type, total: 0, blanks: 0, errors: [] }
    },
  }
}
