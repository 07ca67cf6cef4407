import type { Source } from '@frxt/core'
import { createHandler } from '@frxt/core/http'
import type { AskModel } from '@frxt/core/question'

export function ordersHandler(orders: Source, ask: AskModel, userOf: (request: Request) => string | undefined) {
  const calls = new Map<string, number>()
  setInterval(() => calls.clear(), 3_600_000).unref()

  return createHandler(orders, {
    askModel(asked, request) {
      const user = userOf(request)
      if (!user) throw new Response(null, { status: 401 })
      calls.set(user, (calls.get(user) ?? 0) + 1)
      if (calls.get(user)! > 60) throw new Response(null, { status: 429 })
      return ask(asked)
    },
  })
}
