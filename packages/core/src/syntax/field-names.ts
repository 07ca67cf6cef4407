import type { Words } from '../model/language.js'
import type { FieldName } from '../model/records.js'
import { unique } from '../support/collections.js'
import { fold } from '../values/fold.js'
import { nearest } from '../values/spelling.js'
import { tokenize, type Token } from './lexer.js'

export interface FieldMatch {
  /** More than one if the words are ambiguous. */
  fields: string[]
  /** False when only some of the name's words were typed. */
  isWholeName: boolean
  next: number
}

const isSeparator = (token: Token) => '_-.'.includes(token.key)
const joinKeys = (tokens: Token[]) => tokens.map((token) => token.key).join('')
const wordsOf = (name: string) => tokenize(name).flatMap((token) => (token.isWord ? [token.key] : []))

/** `IMDBRating2` becomes `IMDB Rating 2`. */
const splitCamelCase = (name: string) =>
  name.replace(/(\p{Ll})(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll})|(\p{L})(?=\p{N})/gu, '$1$2$3 ')

class Index<T> extends Map<string, T[]> {
  add(key: string, value: T): void {
    const values = this.get(key)
    if (!values) this.set(key, [value])
    else if (!values.includes(value)) values.push(value)
  }
}

/** Finds fields by their names, titles and aliases, from the exact spelling down to some of the words. */
export class FieldNames {
  private readonly exact = new Index<string>()
  private readonly caseless = new Index<string>()
  private readonly withoutSeparators = new Index<string>()
  private readonly withoutMarks = new Index<string>()
  private readonly byWord = new Index<{ field: string; words: string[] }>()
  private readonly titles: Map<string, string>
  /** The characters in the longest name, title or alias. */
  longestName = 0

  constructor(fields: readonly FieldName[], aliases: Words) {
    this.titles = new Map(fields.map(({ name, title }) => [name, title]))
    const spellings = [
      ...fields.flatMap(({ name, title }) => unique([name, title]).map((spelling) => [spelling, name] as const)),
      ...[...aliases].filter(([, field]) => this.titles.has(field)),
    ]
    for (const [spelling, field] of spellings) {
      const tokens = tokenize(spelling)
      // A name in the record always means its own field: that is what makes canonical text stable.
      this.exact.add(spelling, this.titles.has(spelling) ? spelling : field)
      this.caseless.add(fold(spelling), field)
      this.withoutSeparators.add(joinKeys(tokens.filter((token) => !isSeparator(token))), field)
      this.withoutMarks.add(joinKeys(tokens.filter((token) => token.isWord)), field)
      for (const words of unique([spelling, splitCamelCase(spelling)]).map(wordsOf)) {
        const entry = { field, words }
        for (const word of words) this.byWord.add(word, entry)
      }
      this.longestName = Math.max(this.longestName, spelling.length)
    }
  }

  get names(): string[] {
    return [...this.titles.keys()]
  }

  has(field: string): boolean {
    return this.titles.has(field)
  }

  titleOf(field: string): string {
    return this.titles.get(field) ?? field
  }

  /** The fields that this text names in full. */
  named(text: string): string[] | undefined {
    return this.exact.get(text) ?? this.caseless.get(fold(text))
  }

  /** The names that start at token `at`, longest first. Part of a name can't start or end with a keyword. */
  matchesAt(text: string, tokens: readonly Token[], at: number, isKeyword: (key: string) => boolean): FieldMatch[] {
    const first = tokens[at]
    if (!first) return []
    const matches: FieldMatch[] = []
    let partial = isKeyword(first.key) ? [] : (this.byWord.get(first.key) ?? []).map((entry) => ({ ...entry, used: 0 }))
    let key = ''
    for (let end = at; tokens[end] && tokens[end]!.end - first.start <= this.longestName * 2 + 2; end++) {
      const token = tokens[end]!
      let fields = this.named(text.slice(first.start, token.end))
      if (!isSeparator(token)) {
        key += token.key
        if (!isSeparator(first)) fields ??= this.withoutSeparators.get(key) ?? this.withoutMarks.get(key)
        for (const entry of partial) entry.used = entry.words.indexOf(token.key, entry.used) + 1
        partial = partial.filter(({ used }) => used > 0)
      }
      if (fields) matches.unshift({ fields, isWholeName: true, next: end + 1 })
      else if (partial.length && token.isWord && !isKeyword(token.key)) {
        matches.unshift({ fields: unique(partial.map(({ field }) => field)), isWholeName: false, next: end + 1 })
      }
    }
    return matches
  }

  /** The fields with a name that starts like `typed`, then those with a later word that does. */
  startingWith(typed: string): string[] {
    const key = wordsOf(typed).join('')
    if (!key) return /^["']?$/.test(typed) ? [...this.titles.keys()] : []
    const byName = [...this.withoutMarks].flatMap(([name, fields]) => (name.startsWith(key) ? fields : []))
    const byLaterWord = [...this.byWord].flatMap(([word, entries]) => {
      if (!word.startsWith(key) && !key.startsWith(word)) return []
      return entries.filter(({ words }) => words.slice(words.indexOf(word)).join('').startsWith(key))
    })
    return unique([...byName, ...byLaterWord.map(({ field }) => field)])
  }

  /** The field that `typed` most likely misspells, in whole or by one word. */
  nearest(typed: string, { wholeNameOnly = false } = {}): string | undefined {
    const key = wordsOf(typed).join('')
    const closest = <T>(index: Index<T>) => {
      const keys = [...index.keys()]
      return index.get(key) ?? index.get(keys[nearest(key, keys)] ?? ' ')
    }
    return closest(this.withoutMarks)?.[0] ?? (wholeNameOnly ? undefined : closest(this.byWord)?.[0]?.field)
  }
}
