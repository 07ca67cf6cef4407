export const limits = {
  /** Characters of filter text. */
  filterLength: 10_000,
  /** Characters of filter text that still get suggestions. Each keystroke costs several parses. */
  assistedLength: 2_000,
  /** Characters of a question. Longer text is read only as a filter. */
  questionLength: 500,
  /** Characters of a search, or of a pattern after `matches`. */
  searchLength: 1_000,
  /** Levels of brackets and `not`. */
  depth: 64,
  /** Filters in the list from `extractFiltersFromText`, once brackets are multiplied out. */
  filterCount: 1_000,
  /** Instructions in a compiled pattern. Matching costs up to this many steps for each character. */
  patternSize: 5_000,
  /** Characters of an unquoted value that are looked up in the data. */
  unquotedValueLength: 1_000,
  /** Clauses and bare words in a filter that runs as SQL. */
  sqlConditions: 100,
  /** Entries of `groupBy`. */
  groupKeys: 8,
  /** Entries of `groupBy` that are lists. A row is in a group for each combination of their elements. */
  listKeys: 2,
  /** Such combinations, over all matching rows, where two keys are lists. */
  listPairs: 1_000_000,
  /** Entries of `aggregates`, and of `having`. */
  aggregates: 32,
  /** Characters of a stored view. */
  viewLength: 100_000,
} as const
