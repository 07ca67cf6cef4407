import type { FacetOptions } from '../model/assist.js'
import type { Query } from '../model/query.js'

interface PageWindow {
  page: number
  pageCount: number
  /** The places of the page's rows, or groups, among all that match; `to` is exclusive. */
  from: number
  to: number
}

export function pageWindow({ page = 1, itemsPerPage = -1, window }: Query, total: number): PageWindow {
  const size = Math.min(itemsPerPage >= 1 ? Math.floor(itemsPerPage) : Infinity, Math.max(total, 1))
  const pageCount = Math.max(1, Math.ceil(total / size))
  const clamped = Math.min(pageCount, Math.max(1, Math.floor(page) || 1))
  const [start, end] = [(clamped - 1) * size, Math.min(total, clamped * size)]
  const place = (within: number, least: number) => Math.max(least, Math.min(end, start + (Math.floor(within) || 0)))
  const from = place(window?.from ?? 0, start)
  return { page: clamped, pageCount, from, to: place(window?.to ?? size, from) }
}

export const facetLimit = ({ limit = 20 }: FacetOptions) => Math.max(1, Math.floor(limit) || 1)
