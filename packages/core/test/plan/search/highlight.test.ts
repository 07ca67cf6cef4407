import { createHighlighter } from '@frxt/core'
import { expect, test } from 'vitest'

test.each([
  ['sao', 'São Paulo', '[São] Paulo'],
  ['sao', 'Sa\u0303o', '[Sa\u0303o]'],
  ['sse', 'Straße 1', 'Stra[ße] 1'],
  ['stanbul', 'İstanbul', 'İ[stanbul]'],
  ['e 1', 'Æß e 1', 'Æß [e 1]'],
  ['stra.e$', 'Straße', '[Straße]'],
  ['\\d+', '😀a12b3', '😀a[12]b[3]'],
  ['x*', 'abc', 'abc'],
  ['f(', 'f(x)', '[f(]x)'],
])('searching %s marks %s as %s', (search, text, wanted) => {
  expect(
    createHighlighter(search)(text)
      .map((piece) => (piece.isMatch ? `[${piece.text}]` : piece.text))
      .join(''),
  ).toBe(wanted)
})
