const PLACEHOLDER =
  /^\s*(|[-–—?*.]{1,3}|n[./]?[ad]\.?|#n\/a|#[a-z/0]+[!?]|nan|nat|null|nil|none|undefined|unknown|missing|tb[acd]|k\. ?a\.|\\n|<na>|\((blank|null|none|empty)\)|invalid date(time)?|0000-00-00( 00:00:00)?)\s*$/i

/** Whether text is what people and programs write for "no value". It counts as that only among numbers, dates and flags. */
export const isPlaceholder = (value: unknown) => typeof value === 'string' && PLACEHOLDER.test(value)

/** Reads true, yes, Y and their opposites, and what spreadsheets write for them in some other languages. */
export function storedBoolean(value: unknown): boolean | undefined {
  const text = String(value).trim()
  return /^(true|yes|[ty]|ja|oui|s[íì]|sim|wahr|vrai)$/i.test(text)
    ? true
    : /^(false|no|[fn]|nein|ne[ej]|non|não|falsch|faux)$/i.test(text)
      ? false
      : undefined
}
