import type { ConditionalContext, LanguageOptions } from '../types/options.js'

export interface Settings extends ConditionalContext {
  now(): Date
}

export function resolveSettings({ locale = 'en', timeZone, caseSensitive = false, now }: LanguageOptions): Settings {
  try {
    return {
      locale: Intl.getCanonicalLocales(locale)[0]!,
      timeZone: zoneNamed(timeZone),
      caseSensitive,
      now: () => now ?? new Date(),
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
