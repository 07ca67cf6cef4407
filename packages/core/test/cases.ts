// Small inputs and their right results. A check is [query, want]; a bare string is a filter.
// `want` lists ids in order, or is { error: code, at?: the marked text, ids? }, { warning: code }, or parts of the result.
const up = (field) => ({ field, isAscending: true })
const down = (field) => ({ field, isAscending: false })
const sort = (...sortSpecification) => ({ sortSpecification })
const column = (field, ...values) =>
  Object.fromEntries(values.map((v, i) => ['abcdefghij'[i], v === undefined ? {} : { [field]: v }]))

export default [
  {
    name: 'aliases',
    records: { banana: { fruit: 'banana' }, pear: { fruit: 'pear' }, apple: { fruit: 'apple' } },
    options: { tknFieldMap: { Type: 'fruit' }, configFieldMap: { fruit: 'Kind of Fruit' } },
    checks: [
      ['fruit is banana or type contains app', 'banana apple'],
      ['kind of fruit is PEAR', 'pear'],
      ['fruit!=pear', 'banana apple'],
      ['fruit is banana.', 'banana'],
      ['fruit:pear', 'pear'],
      ['nan', 'banana'],
      ['', 'banana pear apple'],
      ['fruit does not contain p', 'banana'],
      ['fruit starts with p', 'pear'],
      ['fruit matches "^(a|b)"', 'banana apple'],
      ['fruit is pear or apple', 'pear apple'],
      ['fruit is not pear or apple', 'banana'],
      ['fruit in (pear, apple)', 'pear apple'],
      ['friut is pear', { error: 'unknown-field', at: 'friut' }],
      ['fruit is', { error: 'missing-value' }],
      ['fruit is pear and colr is red', { error: 'unknown-field', at: 'colr', ids: '' }],
      [
        { filter: 'fruit is pear and colr is red', lenient: true },
        { error: 'unknown-field', ids: 'pear' },
      ],
      ['fruit is paer', { warning: 'unknown-value', ids: '' }],
      ['fruit is pear and apple', { warning: 'unknown-value' }],
      ['fruit is pear and', { error: 'missing-clause', at: 'and' }],
      ['fruit is "pe', { error: 'unclosed-quote' }],
      ['(fruit is pear', { error: 'unbalanced-bracket' }],
      ['mean fruit > 2', { error: 'type-mismatch' }],
    ],
  },
  {
    name: 'grouping',
    records: { a: { k: 'fig', n: 1 }, b: { k: 'fig', n: 9 }, c: { k: 'yam', n: 9 }, d: { k: 'yam', n: 1 } },
    checks: [
      ['k is fig or k is yam and n > 5', 'b c'],
      ['k is fig and n > 5 or n < 2', 'a b'],
      ['k is fig or (k is yam and n > 5)', 'a b c'],
      ['k is fig and n > 5 or k is yam and n < 5', { warning: 'mixed-logic' }],
      ['not (k is fig and n > 5)', 'a c d'],
      ['k is fig, n > 5', 'b'],
      ['n > 5 k is yam', 'c'],
      ['n > 0 and < 5', 'a d'],
      ['n is greater than or equal to 9', 'b c'],
      ['n between 1 and 5 and k is fig', 'a'],
      ['n not in 1,2', 'b c'],
      [
        {
          filter: [
            { field: 'k', conditional: 'eq', input: 'fig' },
            { logic: 'or', field: 'n', conditional: 'gt', input: 5 },
          ],
        },
        'a b c',
      ],
    ],
  },
  {
    name: 'numbers',
    records: column('t', 4, -12, -3, 1e-7, 25000),
    checks: [
      ['t < -5', 'b'],
      ['t>=-3', 'a c d e'],
      ['abs t > 10', 'b e'],
      ['t > 10k', 'e'],
      ['t is 25,000', 'e'],
      ['t at least $4', 'a e'],
      ['t > 1,5', { error: 'not-a-number', at: '1,5' }],
      ['t > many', { error: 'not-a-number' }],
      [sort(up('t')), 'b c d a e'],
    ],
  },
  {
    name: 'German numbers',
    records: column('t', 1.2, 1.7, 1500),
    options: { locale: 'de' },
    checks: [
      ['t > 1,5', 'b c'],
      ['t is 1.500', 'c'],
    ],
  },
  {
    name: 'numbers held as text',
    records: column('p', '2.5', '2.125', '10', '-1'),
    checks: [
      ['p > 2.2', 'a c'],
      [sort(up('p')), 'd b a c'],
    ],
  },
  {
    name: 'codes are text',
    records: column('zip', '00501', '501', '10001'),
    checks: [
      ['zip is 00501', 'a'],
      ['zip starts with 00', 'a'],
    ],
  },
  {
    name: 'zero and false are values',
    records: { a: { n: 0, ok: false }, b: { n: 5, ok: true }, c: { n: null, ok: null }, d: { n: '', ok: '' } },
    checks: [
      ['n is 0', 'a'],
      ['n < 1', 'a'],
      ['ok is false', 'a'],
      ['ok is yes', 'b'],
      ['n is empty', 'c d'],
      ['n is not empty', 'a b'],
      ['n is not 5', 'a c d'],
      ['not n < 1', 'b c d'],
      [{ search: 'null' }, ''],
    ],
  },
  {
    name: 'blank first row',
    records: column('port', undefined, 'Cádiz', 'Bergen'),
    checks: [
      ['port is cadiz', 'b'],
      [{ search: 'cad' }, 'b'],
    ],
  },
  {
    name: 'lists',
    records: {
      a: { tags: ['art', 'map'], scores: [3, 4, 11] },
      b: { tags: ['cart'], scores: [1] },
      c: { tags: [], scores: [] },
    },
    checks: [
      ['tags includes art', 'a'],
      ['tags includes art and map', 'a'],
      ['tags does not contain art', 'b c'],
      ['mean scores >= 6', 'a'],
      ['average of scores < 2', 'b'],
      ['median(scores) = 4', 'a'],
      ['min scores < 99', 'a b'],
      ['len tags is 0', 'c'],
      ['scores > 2', { error: 'type-mismatch' }],
    ],
  },
  {
    name: 'field names',
    records: {
      a: { 'p.adj': 0.01, length: 3, 'Mass (g)': 10, maxSpeed: 5, 'Box Rating': 1, 'Lid Rating': 1 },
      b: { 'p.adj': 0.4, length: 9, 'Mass (g)': 20, maxSpeed: 7, 'Box Rating': 2, 'Lid Rating': 2 },
    },
    checks: [
      ['p.adj < 0.05', 'a'],
      ['length > 5', 'b'],
      ['Mass (g) > 15', 'b'],
      ['mass > 15', 'b'],
      ['max speed < 6', 'a'],
      ['rating > 1', { error: 'ambiguous-field', at: 'rating' }],
    ],
  },
  {
    name: 'fieldOrder narrows',
    records: { a: { w: 'oat', secret: 'rye' }, b: { w: 'rye', secret: 'x' } },
    options: { fieldOrder: ['w'] },
    checks: [
      ['secret is x', { error: 'unknown-field' }],
      [{ search: 'rye' }, 'b'],
    ],
  },
  {
    name: 'values that look like syntax',
    records: column('s', 'salt and pepper', 'OR', 'C++', "O'Hare", 'now or never', 'Lot (2)', 'now', '12" pipe'),
    checks: [
      ['s is salt and pepper', 'a'],
      ['s is "OR"', 'b'],
      ['s contains ++', 'c'],
      ["s is O'Hare", 'd'],
      ['s is now or never', 'e'],
      ['s is Lot (2)', 'f'],
      ['s is “now”', 'g'],
      ['s is "12\\" pipe"', 'h'],
      ['s is salt and pepper or s is now', 'a g'],
      [{ search: 'C++' }, 'c'],
      [{ search: 'lot (' }, 'f'],
      [{ search: 'Lot (2)' }, 'f'],
      [{ search: '^now$' }, 'g'],
      [{ search: '(?=now)' }, { error: 'unsupported-regex' }],
    ],
  },
  {
    name: 'values that look like conditionals',
    records: column('s', 'Not Sure', 'In Stock', 'Sure', "'s Morgens", 'C#', 'C'),
    checks: [
      ['s is Not Sure', 'a'],
      ['s is not "Sure"', 'a b d e f'],
      ['s is In Stock', 'b'],
      ["s is 's Morgens", 'd'],
      ['s contains C#', 'e'],
    ],
  },
  {
    name: 'accents',
    records: column('w', 'cr\u00e8me', 'cre\u0300me', 'cream', 'İncir'),
    checks: [
      [{ search: 'creme' }, 'a b'],
      [{ search: 'incir' }, 'd'],
      [{ search: '^crè.e$' }, 'a b'],
    ],
  },
  ...['Pacific/Honolulu', 'UTC', 'Pacific/Auckland'].map((timeZone) => ({
    name: `calendar dates in ${timeZone}`,
    records: column('due', '2025-06-14', '2025-06-15', '2025-07-01', null),
    options: { timeZone },
    checks: [
      ['due is 2025-06-15', 'b'],
      ['due is 15 June 2025', 'b'],
      ['due after June 2025', 'c'],
      ['due in 2025', 'a b c'],
      ['due before Jun 15, 2025', 'a'],
      ['due > 03/04/2025', { error: 'ambiguous-date' }],
      ['due is 2025-02-30', { error: 'not-a-date' }],
    ],
  })),
  {
    name: 'instants',
    records: column('at', new Date('2025-01-10T03:00Z'), new Date('2025-01-10T12:00Z'), new Date('2025-01-01T12:00Z')),
    options: { timeZone: 'America/New_York', now: new Date('2025-01-10T18:00Z') },
    checks: [
      ['at is today', 'b'],
      ['at is yesterday', 'a'],
      ['at in last 7 days', 'a b'],
      [sort(up('at')), 'c a b'],
    ],
  },
  {
    name: 'blanks sort last',
    records: column('kg', 7, null, 2, undefined, 0),
    checks: [
      [sort(up('kg')), 'e c a b d'],
      [sort(down('kg')), 'a c e b d'],
    ],
  },
  {
    name: 'ties',
    records: { a: { g: 1, h: 2 }, b: { g: 2, h: 1 }, c: { g: 1, h: 1 }, d: { g: 2, h: 1 } },
    checks: [
      [sort(down('g')), 'b d a c'],
      [sort(up('g'), up('h')), 'c a b d'],
    ],
  },
  {
    name: 'natural order',
    records: column('bin', 'row10', 'rowB', 'row9', '3row'),
    checks: [[sort(up('bin')), 'd c a b']],
  },
  {
    name: 'Norwegian order',
    records: column('w', 'ås', 'zebra', 'øl', 'ære'),
    options: { locale: 'nb' },
    checks: [[sort(up('w')), 'b d c a']],
  },
  {
    name: 'each override has its own step',
    records: column('cents', 250, 90),
    options: {
      fieldRenderFunctions: { cents: (id, f, r) => (r[f] > 100 ? 'dear' : 'cheap') },
      fieldFilterFunctions: { cents: (id, f, r) => r[f] / 100 },
      fieldSortByFunctions: { cents: (id, f, r) => -r[f] },
    },
    checks: [
      ['cents > 2', 'a'],
      [{ search: 'cheap' }, 'b'],
      [{ search: '90' }, ''],
      [sort(down('cents')), 'b a'],
    ],
  },
  {
    name: 'profiles',
    records: column('m', 2000, 500),
    options: {
      configOptions: {
        m: {
          km: { filterConfig: { functionName: 'scaled', params: { by: 1000 } } },
          broken: { filterConfig: { functionName: 'constructor' } },
        },
      },
      functionLookup: {
        scaled:
          ({ by }) =>
          (id, f, r) =>
            r[f] / by,
      },
    },
    checks: [
      ['m > 1', 'a b'],
      [{ filter: 'm > 1', profiles: { m: 'km' } }, 'a'],
      ['m > 1', 'a b'],
      [{ filter: 'm > 1', profiles: { m: 'miles' } }, { error: 'unknown-profile' }],
      [{ filter: 'm > 1', profiles: { m: 'broken' } }, { error: 'unknown-function' }],
    ],
  },
  {
    name: 'own words and tests',
    records: column('n', 3, 4, 2048),
    options: {
      configCNFConditionals: { div: { display: '|', types: ['number'], conditional: (a, b) => a % b === 0 } },
      configTKNConditionalMap: { 'divisible by': 'div' },
      configCNFExtractors: { n: (text) => parseFloat(text) * (/kib$/i.test(text) ? 1024 : 1) },
    },
    checks: [
      ['n divisible by 2', 'b c'],
      ['n is 2 KiB', 'c'],
    ],
  },
  {
    name: 'pages',
    records: column('n', 1, 2, 3, 4, 5, 6, 7),
    checks: [
      [
        { page: 3, itemsPerPage: 3 },
        { ids: 'g', total: 7, pageCount: 3 },
      ],
      [
        { filter: 'n < 3', page: 3, itemsPerPage: 3 },
        { ids: 'a b', page: 1 },
      ],
      [{ ...sort(down('n')), page: 2, itemsPerPage: 3 }, 'd c b'],
    ],
  },
]
