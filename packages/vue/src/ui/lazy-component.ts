import { defineComponent, h, ref, shallowRef, type Component } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { useText } from '../locale/use-text.js'

/**
 * A component whose code is loaded when it is first drawn, or by `loadAhead`. Until then it says that it is loading, or
 * that it could not be loaded and offers to try again. `placeholderClass` styles those messages.
 */
export function lazyComponent<C extends Component>(importIt: () => Promise<{ default: C }>, placeholderClass?: string) {
  const loaded = shallowRef<Component>()
  const load = async () => void (loaded.value ??= (await importIt()).default)

  const lazy = defineComponent({
    inheritAttrs: false,
    setup(_, { attrs, slots }) {
      const { text, vuetifyText } = useText()
      const hasFailed = ref(false)
      function tryToLoad() {
        hasFailed.value = false
        load().catch(() => (hasFailed.value = true))
      }
      tryToLoad()
      const retry = { class: 'frxt-button', variant: 'tonal', size: 'small', onClick: tryToLoad } as const
      return () => {
        if (loaded.value) return h(loaded.value, attrs, slots)
        if (!hasFailed.value) return h('div', { class: [placeholderClass, 'frxt-muted'] }, vuetifyText('loading'))
        return h('div', { class: placeholderClass, role: 'alert' }, [
          `${text('loadFailed')} `,
          h(VBtn, retry, () => text('retry')),
        ])
      }
    },
  })
  return Object.assign(lazy as unknown as C, {
    /** It never fails. A failure is reported when the component is really needed. */
    loadAhead: () => load().catch(() => {}),
    supply: (component: C) => void (loaded.value = component),
  })
}
