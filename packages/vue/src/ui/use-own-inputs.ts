import { provide } from 'vue'
import { changeDefaults } from '../support/defaults.js'

/** The defaults that change only how a component looks. */
const LOOKS = ['color', 'baseColor', 'bgColor', 'itemColor', 'rounded', 'ripple', 'theme']

/**
 * Keeps the table's own inputs as they were designed. An app's `VForm` would reset, lock or validate them, and a default
 * such as `clearable` or `returnObject` would change what they emit. The inputs in the table's slots are left alone.
 */
export function useOwnInputs(): void {
  provide(Symbol.for('vuetify:form'), null)
  const looksOf = (props: object = {}) =>
    Object.fromEntries(Object.entries(props).filter(([name]) => LOOKS.includes(name)))
  changeDefaults((all) => Object.fromEntries(Object.entries(all).map(([name, props]) => [name, looksOf(props ?? {})])))
}
