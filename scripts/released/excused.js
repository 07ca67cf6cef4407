const MISSPELT =
  'No promise: it wants an error for a misspelt field, and the box now reads such text as a question. ' +
  'The same test of 07e0521 runs, with questions turned off.'
const ROUNDED = 'Corrected: it wants totals rounded to 15 digits, such as 0.333333333333333 for a third.'

/**
 * The released tests that must fail today, each with its reason. There are two good ones: the test holds a wrong result
 * that has been corrected, or it pins something that was never promised. Any other failure is a break, to be mended.
 */
export const EXCUSED = {
  '07e0521/packages/core/test/summary.test.ts > groups, totals and limits agree with a naive evaluator, also over HTTP':
    ROUNDED,
  '07e0521/packages/core/test/pglite.test.ts > generated summaries are those of the naive evaluator': ROUNDED,
  '7a30a5e/packages/core/test/engine.test.ts > fields > string from [1,2,3,4,5,6,7,8,"n/a","n/a"]':
    'Corrected: a placeholder such as n/a no longer makes a column of numbers compare as text.',
  '7a30a5e/packages/vue/test/table.test.ts > filter > an error is explained, the rest applies, and the text stays':
    MISSPELT,
  "7a30a5e/packages/vue/test/data-table.test.ts > Vuetify's defaults and locale apply": MISSPELT,
}
