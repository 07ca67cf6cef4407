import * as frxt from '@frxt/core'

const json = { banana: { fruit: 'banana' }, pear: { fruit: 'pear' }, apple: { fruit: 'apple' } }

const [valid, errors] = frxt.extractFiltersFromText({
  input: 'fruit is banana or type contains app',
  tknFieldMap: { fruit: 'fruit', type: 'fruit' },
})
if (errors[0]) throw new Error(errors[0].message)

const passing = frxt.conjunctiveNormalFormFilter(
  json,
  valid.map(({ filter }) => filter),
)
export const ids = frxt.timsort(json, [{ field: 'fruit', isAscending: true }], passing) // ['apple', 'banana']
