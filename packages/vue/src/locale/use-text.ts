import { fillMessage, type Problem } from '@frxt/core'
import { languageTag, messageForUsers } from '@frxt/core/internal'
import { getCurrentInstance } from 'vue'
import { useLocale } from 'vuetify'
import { isDevelopment, warnOnce } from '../support/warn.js'
import { firstEnglish } from './en-first.js'

type Groups = typeof firstEnglish
type TextKey<Messages> = { [K in keyof Messages]: Messages[K] extends string ? K : never }[keyof Messages]

const at = (messages: unknown, path: string[]) =>
  path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], messages)

/** `de-AT`, then `de`. vue-i18n's fallback may also be a list, or lists by locale. */
function localesFor(current: string, fallback: unknown): string[] {
  const byLocale = fallback as Record<string, unknown> | undefined
  const isMap = typeof fallback === 'object' && !Array.isArray(fallback)
  const fallbacks = isMap ? [byLocale?.[current], byLocale?.default] : [fallback]
  const withParents = (name: string) =>
    name.split(/(?=[-_])/).map((_, at, parts) => parts.slice(0, parts.length - at).join(''))
  return [current, ...fallbacks.flat()].flatMap((name) => (typeof name === 'string' ? withParents(name) : []))
}

/** An app may name its locales anything. */
function countIn(locale: string, count: number): string {
  try {
    return count.toLocaleString(languageTag(locale))
  } catch {
    return count.toLocaleString('en')
  }
}

/** The components' strings: the app's translation where it has one, else English. */
export const useText = () => textsWith({})

export function textsWith<More>(more: More) {
  const locale = useLocale()
  const instance = getCurrentInstance()!

  // Looked up first, because asking Vuetify for a key that it lacks logs a warning.
  function translate(path: string[], values: unknown[]): string | undefined {
    const [found] = localesFor(locale.current.value, locale.fallback.value)
      // vue-i18n keeps Vuetify's messages under `$vuetify`.
      .flatMap((name) => [[name], [name, '$vuetify']])
      .map((root) => at(locale.messages.value, [...root, 'frxt', ...path]))
      .filter(Boolean)
    // Vuetify's own adapter would not look in the parent of a locale.
    if (typeof found === 'string' && locale.name === 'vuetify') return fillMessage(found, values)
    if (found) return locale.t(`$vuetify.frxt.${path.join('.')}`, ...values)
    const english = at(firstEnglish, path) ?? at(more, path)
    return typeof english === 'string' ? fillMessage(english, values) : undefined
  }

  return {
    text: (key: TextKey<Groups & More> & string, ...values: unknown[]) => translate([key], values)!,
    /** An entry of one of the groups, such as a type's name. Undefined for one that an app added. */
    grouped: (group: Exclude<keyof Groups, TextKey<Groups>>, key: string, ...values: unknown[]) =>
      translate([group, key], values),
    count: (count: number) => countIn(locale.current.value, count),
    /** A problem as the app's users are told it. Advice for the developer goes to the console. */
    explain(problem: Problem): string {
      const path = ['problems', problem.messageKey]
      const told = translate(path, problem.messageValues) ?? problem.message
      const forUsers = messageForUsers(problem)
      // Profiles and sources may be replaced, so the developer sees a fault there for as long as it lasts.
      const isOfSetUp = problem.source === 'profiles' || problem.code === 'unsupported-query'
      if (!forUsers || (isOfSetUp && isDevelopment())) return told
      warnOnce(instance, problem.message)
      // An app's own wording stands.
      return told === fillMessage(at(firstEnglish, path) as string, problem.messageValues) ? forUsers : told
    },
    /** One of Vuetify's own messages, which it ships in many languages. */
    vuetifyText: (key: string, ...values: unknown[]) => locale.t(`$vuetify.${key}`, ...values),
  }
}
