import { camelize, computed, getCurrentInstance, ref, watchEffect } from 'vue'
import { useDefaults } from 'vuetify'
import type { RecordsTableProps, TableControl } from './table-api.js'
import { changeDefaults, injectDefaults } from '../support/defaults.js'
import { warnOnce } from '../support/warn.js'

declare const process: { env: { NODE_ENV?: string } }

type Props = RecordsTableProps<object, string, unknown, unknown>

const ALL_CONTROLS: TableControl[] = ['filter', 'search', 'sort', 'profiles', 'menu', 'columns', 'summary']
const PAGING_PROPS = ['page', 'itemsPerPage', 'itemsPerPageOptions', 'itemsLength'] as const
/** The longest of the usual pages. */
const LONG_LIST = 100

/** Props of Vuetify's tables that do nothing here, and why. */
const UNSUPPORTED: Record<string, string> = {
  ignoreAccents: 'The search always ignores accents.',
  itemKey: 'Rows are told apart by their item-value.',
  pageBy: 'A page counts the headers of groups and their open rows alike.',
}

/** The table's props with the app's defaults behind them, and what kind of table they describe. */
export function useSettings(given: Props) {
  const instance = getCurrentInstance()!
  const own: Props = useDefaults(given, 'VRecordsTable')
  const defaults = injectDefaults()
  /** A prop that is still undefined counts, as `items` often is until a request ends. */
  const isBound = (name: string) => Object.keys(instance.vnode.props ?? {}).some((key) => camelize(key) === name)

  const isAppPaged = computed(() => own.itemsLength !== undefined || isBound('itemsLength'))
  const hasItems = computed(() => own.items !== undefined || isBound('items') || isAppPaged.value)
  const followsVuetify = computed(() => hasItems.value || own.headers !== undefined)

  const usesItemRef = ref(false)
  const noteItemRef = () => void (usesItemRef.value = true)

  /**
   * Only v-data-table-virtual has `item-height`, and `itemRef` in its `item` slot. Without those, a renamed one leaves no
   * other trace than a height, a long list and no word of pages.
   */
  const isVirtual = computed<boolean>((wasVirtual) => {
    if (own.virtual !== undefined) return own.virtual
    if (own.itemHeight != null) return true
    const mayScroll = hasItems.value && !!own.height && !PAGING_PROPS.some(isBound) && !instance.slots.bottom
    return mayScroll && (wasVirtual || usesItemRef.value || (own.items?.length ?? 0) > LONG_LIST)
  })

  const inherited = computed((): Record<string, unknown> => {
    if (!followsVuetify.value) return {}
    const { VDataTable, VDataTableServer, VDataTableVirtual } = defaults.value ?? {}
    if (isAppPaged.value) return { ...VDataTable, ...VDataTableServer }
    return { ...VDataTable, ...(isVirtual.value && VDataTableVirtual) }
  })
  // The rows are drawn by a VDataTableServer, which takes from there all that is not read here.
  changeDefaults((all) => ({ ...all, VDataTableServer: { ...inherited.value, ...all.VRecordsTable } }))

  const props: Props = new Proxy(own, {
    get(target, name: keyof Props) {
      if (target[name] !== undefined) return target[name]
      if (name === 'itemsPerPage' && isVirtual.value) return -1
      if (name === 'hideDefaultFooter' && isVirtual.value) return true
      return inherited.value[name]
    },
  })

  /** Whether there are items, but no column finds data in them. The table says so once it has read its headers. */
  const lacksData = ref(false)

  /** On the app's own server, only what the app listens to can have any effect. */
  function works(control: TableControl): boolean {
    if (lacksData.value && ['filter', 'sort', 'summary'].includes(control)) return false
    // The app's own function or server may search what no column has.
    if (lacksData.value && control === 'search' && !props.customFilter && !props.noFilter && !isAppPaged.value)
      return false
    if (control === 'sort' && props.disableSort) return false
    if (!isAppPaged.value) return control !== 'search' || !props.noFilter || isBound('onUpdate:search')
    if (control === 'summary') return false
    if (control === 'search') return isBound('onUpdate:search')
    if (control === 'sort') return !!props.multiSort && hasFilter.value
    return hasFilter.value || Array.isArray(props.controls)
  }
  const hasFilter = computed(() => props.filter !== undefined || isBound('filter') || isBound('onUpdate:filter'))
  const controls = computed(() => {
    const { controls: asked = true } = props
    if (!asked) return []
    const offered = (asked === true ? ALL_CONTROLS : asked).filter(works)
    return isAppPaged.value && !hasFilter.value ? offered.filter((control) => control !== 'filter') : offered
  })

  // Spelled out, so that a production build drops these with their texts.
  if (process.env.NODE_ENV !== 'production') {
    watchEffect(() => {
      for (const [name, reason] of Object.entries(UNSUPPORTED)) {
        if (isBound(name) || name in inherited.value)
          warnOnce(instance, `The prop '${name}' is not supported. ${reason}`)
      }
      if (isAppPaged.value && Object.keys(props.formulas ?? {}).length)
        warnOnce(
          instance,
          'With items-length the app sorts and filters the rows, so formulas do nothing. Use a source.',
        )
      if (isAppPaged.value && (props.aggregates?.length || props.having?.length || props.limit != null)) {
        warnOnce(
          instance,
          'With items-length the table has only one page, so aggregates, having and limit do nothing. Use a source.',
        )
      }
    })
  }

  return {
    props,
    isBound,
    hasItems,
    followsVuetify,
    isAppPaged,
    isVirtual,
    noteItemRef,
    hasFilter,
    lacksData,
    controls,
  }
}

export type Settings = ReturnType<typeof useSettings>
