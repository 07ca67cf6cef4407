import { ref, watch } from 'vue'

function wordsAt(key: string): Record<string, string> {
  try {
    const entries = Object.entries<unknown>(JSON.parse(localStorage.getItem(key) ?? '{}'))
    return Object.fromEntries(entries.filter((entry): entry is [string, string] => typeof entry[1] === 'string'))
  } catch {
    return {}
  }
}

/** The words that were taught for one table, kept in the browser where it lets us. */
export function useKeptWords(name: string) {
  const key = `frxt-playground:words:${name}`
  const words = ref(wordsAt(key))
  watch(words, () => {
    try {
      localStorage.setItem(key, JSON.stringify(words.value))
    } catch {
      // They then last until the page is closed.
    }
  })
  return words
}
