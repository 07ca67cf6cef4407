import { computed, shallowReactive } from 'vue'
import { useTask } from '../../support/use-task.js'
import { rowsShownIn, type GroupLine } from '../../store/group-lines.js'
import type { RecordsStore } from '../../store/index.js'
import type { ItemValues } from '../../vuetify/item-values.js'
import type { Selection } from '../selection.js'

/** From a server, the rows of a larger group are fetched only when its tick box is clicked. */
const FETCHED_UNASKED = 1000

/** The tick boxes of groups. Each stands for its group's rows, which have to be fetched to know its state. */
export function useGroupSelection(store: RecordsStore, selection: Selection, values: ItemValues) {
  type Members = ReturnType<ItemValues['internalItemOf']>[]
  const task = useTask()
  /** By group. They stay while the rows are updated, so that a box does not lose its tick until the next have come. */
  const lastKnown = computed(() => ({ for: store.answeredBy, members: shallowReactive(new Map<string, Members>()) }))
  const known = computed(() => ({
    for: store.countsVersion,
    asked: new Map<string, Promise<Members>>(),
    members: lastKnown.value.members,
  }))

  function membersOf({ id, group }: GroupLine): Promise<Members> {
    const { asked, members } = known.value
    async function fetch() {
      const rows = await store.rowsOfGroups([group])
      const found = Array.from(rows, ([rowId, item]) => values.internalItemOf(store.asGiven(item), rowId))
      members.set(
        id,
        found.filter(({ selectable }) => selectable),
      )
      return members.get(id)!
    }
    if (!asked.has(id)) asked.set(id, fetch())
    return asked.get(id)!
  }

  return {
    stateOf(line: GroupLine) {
      const disabled = store.isPartial
      if (!store.selected.length) return { checked: false, disabled }
      if (selection.isAll.value && !known.value.members.has(line.id)) return { checked: true, disabled }
      // A failure shows when the box is clicked.
      if (line.group.count <= FETCHED_UNASKED || !store.hasSource) membersOf(line).catch(() => {})
      const members = known.value.members.get(line.id)
      const checked = !!members?.length && members.every(selection.has)
      const shown = () => rowsShownIn([line]).map(({ id, item }) => values.internalItemOf(store.asGiven(item), id))
      return { checked, mixed: !checked && (members ?? shown()).some(selection.has), disabled }
    },
    toggle: (line: GroupLine) =>
      task.run(async ({ signal }) => {
        store.flushChanges()
        if (!store.hasSource) known.value.asked.delete(line.id)
        const members = await membersOf(line).catch((failure: unknown) => {
          known.value.asked.delete(line.id)
          throw failure
        })
        if (!signal.aborted) selection.actions.select(members, !members.every(selection.has))
      }),
    header: () => ({
      checked: selection.isAll.value,
      mixed: !selection.isAll.value && selection.isSome.value,
      disabled: selection.isAllDisabled.value,
    }),
    toggleAll: () => selection.actions.selectAll(),
    failure: task.failure,
  }
}

export type GroupSelection = ReturnType<typeof useGroupSelection>
