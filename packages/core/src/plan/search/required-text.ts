import { foldPattern } from '../../values/pattern-text.js'

/** Text to look for, already in its comparable form, and the ends of a text that it must touch. */
export interface Needle {
  text: string
  atStart?: boolean
  atEnd?: boolean
}

/** The needles that a pattern of plain words stands for exactly, such as `^san ` or `burg$|berg$`. */
export function exactNeedles(source: string, locale: string): Needle[] | undefined {
  const parts = foldPattern(source, locale)
    .split('|')
    .map((part) => /^(\^?)([a-z\d ]+)(\$?)$/i.exec(part))
  if (parts.includes(null)) return
  return parts.map((part) => ({ text: part![2]!.toLowerCase(), atStart: !!part![1], atEnd: !!part![3] }))
}

const TOKEN = /\\.|\[\^?\]?(?:\[:\^?\w+:\]|\\.|[^\]])*\]|\{[\d,]*\}|\(\?:|./gs
/** Escapes and groups whose letters are not text. */
const UNREAD_SYNTAX = /\\[xpPQ\d]|\(\?(?!:)/

/** Texts of which every match of a valid pattern contains at least one. Undefined where it can't tell. */
export function requiredTexts(source: string, locale: string): string[] | undefined {
  if (UNREAD_SYNTAX.test(source)) return
  const tokens = foldPattern(source, locale).match(TOKEN) ?? []
  const shortest = (texts: string[]) => Math.min(...texts.map((text) => text.length))
  let at = 0

  function sequence(): string[] {
    let best = ['']
    let run = ''
    const consider = (texts: string[]) => {
      if (shortest(texts) > shortest(best)) best = texts
    }
    while (at < tokens.length && tokens[at] !== '|' && tokens[at] !== ')') {
      const token = tokens[at++]!
      const group = token[0] === '(' ? alternatives() : undefined
      const mayBeAbsent = /^[?*{]/.test(tokens[at] ?? '')
      if (group && !mayBeAbsent) consider(group)
      run = /^[a-z\d ]$/i.test(token) && !mayBeAbsent ? run + token.toLowerCase() : ''
      consider([run])
    }
    return best
  }
  function alternatives(): string[] {
    const texts = [...sequence()]
    while (tokens[at++] === '|') texts.push(...sequence())
    return texts
  }

  const texts = alternatives()
  return shortest(texts) > 0 && texts.length <= 16 ? texts : undefined
}

/** The plain text that a pattern has at either anchor, which every match has too: `n` at the end for `berg.*n$`. */
export function requiredEnds(source: string, locale: string): Needle[] {
  const folded = foldPattern(source, locale)
  if (UNREAD_SYNTAX.test(source) || folded.includes('|')) return []
  const tokens = folded.match(TOKEN) ?? []
  const plainRun = (run: string[]) =>
    run.slice(
      0,
      [...run, ''].findIndex((token) => !/^[a-z\d ]$/i.test(token)),
    )
  const start = tokens[0] === '^' ? plainRun(tokens.slice(1)) : []
  if (/^[?*{]/.test(tokens[start.length + 1] ?? '')) start.pop()
  const end = tokens.at(-1) === '$' ? plainRun(tokens.slice(0, -1).reverse()).reverse() : []
  const needles = [
    { text: start.join('').toLowerCase(), atStart: true },
    { text: end.join('').toLowerCase(), atEnd: true },
  ]
  return needles.filter(({ text }) => text)
}
