export const limits = {
  /** Characters of filter text. */
  filterLength: 10_000,
  /** Characters of filter text that still get suggestions. Each keystroke costs several parses. */
  assistedLength: 2_000,
  /** Characters of a question. Longer text is read only as a filter. */
  questionLength: 500,
  /** Entries of `questionWords` that one question may bring to a server. */
  questionWords: 20,
  /** Characters of such an entry's words, and of its meaning. */
  questionWordLength: 300,
  /** Characters of a prompt for `askModel`. */
  promptLength: 16_000,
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
  /** Different statistics with `per` in a query that runs as SQL. */
  sqlGroupStatistics: 8,
  /** Entries of `formulas`. */
  formulas: 16,
  /** Characters of a formula. */
  formulaLength: 1_000,
  /** Characters of a formula's name. */
  formulaNameLength: 100,
  /** Fields, numbers and operations in a formula, counting those of the formulas that it names. */
  formulaSize: 60,
  /** Levels of operations, brackets and functions in a formula, counted likewise. */
  formulaDepth: 24,
  /** Entries of `groupBy`. */
  groupKeys: 8,
  /** Where lists multiply in one grouping: the combinations of their elements, for each matching row on average. */
  listPairsPerRow: 100,
  /** Such combinations in all. A hundredth of this is allowed however few the rows are. */
  listPairs: 10_000_000,
  /** Entries of `aggregates`, and of `having`. */
  aggregates: 32,
  /** Characters that the groups of one reply over HTTP may spend on their filters. */
  repeatedFilterLength: 1_000_000,
  /** Characters of a stored view. */
  viewLength: 100_000,
} as const
