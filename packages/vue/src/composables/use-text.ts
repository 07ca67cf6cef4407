import { fillMessage, type Problem } from '@frxt/core'
import { useLocale } from 'vuetify'
import { en, type Messages } from '../locale/en.js'

type TextKey = { [K in keyof Messages]: Messages[K] extends string ? K : never }[keyof Messages]

const at = (messages: unknown, path: string[]) =>
  path.reduce((holder, key) => (holder as Record<string, unknown> | undefined)?.[key], messages)

/** The components' strings: the app's translation where it has one, else English. */
export function useText() {
  const locale = useLocale()

  // Looked up first, because asking Vuetify for a key that it lacks logs a warning.
  function translate(path: string[], values: unknown[]): string | undefined {
    const isTranslated = [locale.current.value, locale.fallback.value].some((name) =>
      // vue-i18n keeps Vuetify's messages under `$vuetify`.
      [[name], [name, '$vuetify']].some((root) => at(locale.messages.value, [...root, 'frxt', ...path])),
    )
    if (isTranslated) return locale.t(`$vuetify.frxt.${path.join('.')}`, ...values)
    const english = at(en, path)
    return typeof english === 'string' ? fillMessage(english, values) : undefined
  }

  return {
    text: (key: TextKey, ...values: unknown[]) => translate([key], values)!,
    /** An entry of one of the groups, such as a type's name. Undefined for one that an app added. */
    grouped: (group: Exclude<keyof Messages, TextKey>, key: string, ...values: unknown[]) =>
      translate([group, key], values),
    count: (count: number) => count.toLocaleString(locale.current.value.replace(/^([a-z]{2})(?=[A-Z])/, '$1-')),
    explain: (problem: Problem) =>
      translate(['problems', problem.messageKey], problem.messageValues) ?? problem.message,
    /** One of Vuetify's own messages, which it ships in many languages. */
    vuetifyText: (key: string, ...values: unknown[]) => locale.t(`$vuetify.${key}`, ...values),
  }
}
