import { computed, inject, provide, ref, type InjectionKey, type Ref } from 'vue'

/** `{ component: { prop: value } }`. */
type Defaults = Record<string, Record<string, unknown> | undefined>

// VDefaultsProvider does the same, but only around a template, and only by adding to what is there.
const DEFAULTS = Symbol.for('vuetify:defaults') as InjectionKey<Readonly<Ref<Defaults | undefined>>>

export const injectDefaults = () => inject(DEFAULTS, ref())

/** Changes the app's Vuetify defaults for the components below this one. */
export function changeDefaults(change: (defaults: Defaults) => Defaults): void {
  const defaults = injectDefaults()
  provide(
    DEFAULTS,
    computed(() => change(defaults.value ?? {})),
  )
}
