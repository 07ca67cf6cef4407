import type { ComponentInternalInstance } from 'vue'

declare const process: { env: { NODE_ENV?: string } }

const warned = new WeakMap<object, Set<string>>()

export const isDevelopment = () => process.env.NODE_ENV !== 'production'

/** Tells the developer, once for each app. */
export function warnOnce({ appContext }: ComponentInternalInstance, message: string): void {
  if (!isDevelopment()) return
  const said = warned.get(appContext) ?? new Set()
  if (!said.has(message)) console.warn(`[frxt] ${message}`)
  warned.set(appContext, said.add(message))
}
