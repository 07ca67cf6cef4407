import { createHighlighter } from '@frxt/core'
import { describe, expect, test } from 'vitest'
import { checkAll, column } from '../fixtures/helpers.js'

describe('nested data', () => {
  const issues = {
    a: {
      user: { login: 'ann', site_admin: false, id: 1 },
      labels: [
        { id: 1, name: 'bug' },
        { id: 2, name: 'ui' },
      ],
    },
    b: { user: { login: 'admin2', site_admin: true, id: 2 }, labels: [{ id: 3, name: 'docs' }] },
  }
  checkAll(issues, {}, [
    ['user contains admin', 'b'],
    ['user does not contain admin', 'a'],
    ['user is ann', { ids: 'a', warnings: [] }],
    ['login is ann', 'a'],
    ['login is ann or site_admin is true', 'a b'],
    ['id is 1', { error: 'ambiguous-field' }],
    ['labels includes bug', { ids: 'a', warnings: [] }],
    ['labels excludes bug', 'b'],
    ['labels includes name', { ids: '', warning: 'unknown-value' }],
    ['labels is "id: 3, name: docs"', 'b'],
    [{ search: 'login' }, ''],
    [{ search: 'docs' }, 'b'],
  ])
})

describe.each([
  ['nb', 'får', 'far'],
  ['sv', 'Höra', 'hora'],
  ['es', 'año', 'ano'],
  ['pl', 'łaska', 'laska'],
  ['tr', 'SIRA', 'sira'],
  ['ru', 'мой', 'мои'],
])('under %s, %s is not %s', (locale, word, other) => {
  const checks = (ofWord, ofOther) =>
    [
      [word, ofWord],
      [other, ofOther],
    ].flatMap(([text, ids]) => [
      [`w is ${text}`, ids],
      [`w contains ${text}`, ids],
      [`w matches "^${text}.?"`, ids],
      [{ search: text }, ids],
    ])
  checkAll(column('w', word, other), { locale }, checks('a', 'b'))
  describe('but it is in English', () => checkAll(column('w', word, other), {}, checks('a b', 'a b')))
})

describe('other accents are still ignored', () =>
  checkAll(column('w', 'Café Å'), { locale: 'nb' }, [['w is cafe å', 'a']]))

describe('vowel marks and widths', () => {
  checkAll(column('w', 'مُحَمَّد', 'ｶﾒﾗ', 'ﾊﾞｽ', 'ＡＢ１'), {}, [
    [{ search: 'محمد' }, 'a'],
    [{ search: 'カメラ' }, 'b'],
    ['w is バス', 'c'],
    ['w is ab1', 'd'],
  ])
})

describe('classes in patterns', () => {
  checkAll(column('w', 'Smith', 'café', 'abc', 'Søren', 'ÉÈ'), {}, [
    ['w matches "[à-ÿ]"', 'b d e'],
    ['w matches "[æø]"', 'd'],
    ['w matches "^[^à-ÿ]+$"', 'a c'],
    ['w matches "^e[à-ÿ]"', 'e'],
    ['w matches "^cafe"', 'b'],
    ['w matches "^[a-z]+$"', 'a b c d e'],
    [{ search: 'caf[éè]' }, 'b'],
  ])
  test('are highlighted as they match', () => {
    expect(createHighlighter('[à-ÿ]')('café').map(({ text, isMatch }) => isMatch && text)).toEqual([false, 'é'])
  })
})

describe('a value that is a word of the language', () => {
  checkAll(column('country', 'IN', 'US', 'OR'), {}, [
    ['country is IN or country is OR', 'a c'],
    ['country is OR or country is IN', 'a c'],
    ['country is not IN and country is not OR', 'b'],
  ])
})
