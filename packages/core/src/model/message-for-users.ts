import { problemMessages, type MessageKey } from './messages.js'
import { fillMessage } from './problems.js'
import type { Problem } from './query.js'

/** The messages whose last sentence asks for a change to the app's code or data, which its users can't make. */
const ADVISES_DEVELOPER =
  /^(assumed-format_(.*First|century|year|decimalMark|number|version)|ambiguous-number_date|skipped-values_.*|unknown-(conditional|function.*|profile)|no-sql-form|unsupported-query|invalid-filter|inexact-number)$/

/** In place of those that speak of the app's code from the start. */
const REWORDED: Partial<Record<MessageKey, string>> = {
  'skipped-values_declared': "'{0}' has values that cannot be read, such as '{1}', so they were passed over.",
  'override-failed': "Some cells of '{0}' could not be worked out, and are left blank.",
  'override-failed_profile': "The profile '{0}' of {1} could not be set up.",
  'unknown-function_profile': "The profile '{0}' of {1} could not be set up.",
}

/** What happened or was assumed, without what is meant for the developer. Undefined where the message has none of that. */
export function messageForUsers({ messageKey, messageValues }: Problem): string | undefined {
  const key = messageKey as MessageKey
  // The template is cut and not the message, whose values may have full stops of their own.
  const template = REWORDED[key] ?? (ADVISES_DEVELOPER.test(key) && problemMessages[key]?.replace(/(.*\.) .*/, '$1'))
  return template ? fillMessage(template, messageValues) : undefined
}
