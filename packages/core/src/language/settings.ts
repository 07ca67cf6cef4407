import type { ConditionalContext, LanguageOptions } from '../model/options.js'

export function resolveContext({
  locale = 'en',
  timeZone,
  caseSensitive = false,
}: LanguageOptions): ConditionalContext {
  try {
    let zone = timeZone === undefined ? undefined : zoneNamed(timeZone)
    return {
      locale: Intl.getCanonicalLocales(languageTag(locale))[0]!,
      // Asking for the runtime's zone loads its calendars, which takes longer than most first queries.
      get timeZone() {
        return (zone ??= zoneNamed(undefined))
      },
      caseSensitive,
    }
  } catch (cause) {
    throw new RangeError(
      `[frxt] Unknown locale '${locale}' or timeZone '${timeZone}'. Use names such as 'en-GB' and 'Europe/London'.`,
      { cause },
    )
  }
}

function zoneNamed(timeZone: string | undefined): string {
  return new Intl.DateTimeFormat('en', { timeZone }).resolvedOptions().timeZone
}

/** Apps also name locales as POSIX and Vuetify do: `pt_BR`, `zhHans`. */
export function languageTag(locale: string): string {
  return typeof locale === 'string' ? locale.replaceAll('_', '-').replace(/^([a-z]{2})(?=[A-Z])/, '$1-') : locale
}
