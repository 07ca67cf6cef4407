import 'vuetify/styles'
import '@frxt/vue/style.css'
import { VRecordsTable } from '@frxt/vue'
import { AllCommunityModule, ModuleRegistry } from 'ag-grid-community'
import { AgGridVue } from 'ag-grid-vue3'
import { createApp, h, markRaw, ref, shallowRef } from 'vue'
import { createVuetify } from 'vuetify'
import { VDataTable } from 'vuetify/components/VDataTable'

ModuleRegistry.registerModules([AllCommunityModule])
const show = (render) => createApp({ render }).use(createVuetify()).mount('#app')
const rows = await (await fetch('rows.json')).json()
const fields = Object.keys(rows[0])
const search = ref('')

const frxt = (records) => () => h(VRecordsTable, { records: records.value, search: search.value, itemsPerPage: 25 })
const tables = {
  VRecordsTable: { render: frxt(shallowRef(rows)), header: '.frxt-header__sort', cell: 'tbody td' },
  'VRecordsTable, plain ref': { render: frxt(ref(rows)), header: '.frxt-header__sort', cell: 'tbody td' },
  'v-data-table': {
    render: () => h(VDataTable, { items: rows, search: search.value, itemsPerPage: 25, mustSort: true }),
    header: 'th',
    cell: 'tbody td:not([colspan])',
  },
  'AG Grid': {
    render: () => h(AgGridVue, { ...gridProps, quickFilterText: search.value }),
    header: '.ag-header-cell-label',
    cell: '[row-index="0"] [col-id="name"]',
  },
}
const gridProps = {
  rowData: rows,
  columnDefs: fields.map((field) => ({ field })),
  pagination: true,
  paginationPageSize: 25,
  paginationPageSizeSelector: false,
  animateRows: false,
  style: 'height: 1200px',
}

const afterPaint = () =>
  new Promise((resolve) =>
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel()
      port1.onmessage = resolve
      port2.postMessage(null)
    }),
  )

/** Milliseconds from an action until the frame in which the first cell shows its result has been painted. */
window.measure = async (name, words) => {
  const { render, header, cell } = tables[name]
  const first = () => document.querySelector(cell)?.textContent.trim()
  async function time(act, isDone = (now, before) => now && now !== before) {
    await new Promise((resolve) => setTimeout(resolve, 300))
    // Straight after a frame, so that every action has the same wait for the next.
    await afterPaint()
    const [before, start] = [first(), performance.now()]
    act()
    for (let isShown = false; !isShown;) {
      requestAnimationFrame(() => (isShown = isDone(first(), before)))
      await afterPaint()
      if (performance.now() - start > 60_000) throw new Error(`${name} never showed the result of ${act}`)
    }
    return performance.now() - start
  }

  const mount = [await time(() => show(render))]
  // The others get their search text without showing an input, so showing this one is not timed.
  document.querySelectorAll('.frxt-toggles button')[1]?.click()
  const searches = []
  for (const word of words)
    searches.push(
      await time(
        () => (search.value = word),
        (now) => now?.toLowerCase().includes(word),
      ),
    )
  await time(() => (search.value = ''))
  const sorts = []
  for (let click = 0; click < 6; click++) {
    const taken = await time(() => document.querySelector(header).click())
    // The third click turns sorting off in the tables that allow that.
    if (click % 3 < 2) sorts.push(taken)
  }
  return { mount, searches, sorts }
}

/**
 * Sends each table 100 changed rows at a time, under a search and a sort, as a transaction or an upsert. Gives the
 * milliseconds until each is painted.
 */
window.measureUpdates = async (name) => {
  const records = rows.map((row, id) => ({ id, ...row }))
  const table = shallowRef()
  const live = {
    VRecordsTable: {
      render: () =>
        h(VRecordsTable, {
          ref: table,
          records,
          search: 'an',
          itemsPerPage: 25,
          sortSpecification: [{ field: 'population', isAscending: false }],
        }),
      update: (changed) => table.value.upsertRecords(changed),
      cell: 'tbody td:nth-child(2)',
    },
    'AG Grid': {
      render: () =>
        h(AgGridVue, {
          ...gridProps,
          rowData: markRaw(records),
          columnDefs: fields.map((field) => ({ field, sort: field === 'population' ? 'desc' : undefined })),
          quickFilterText: 'an',
          deltaSort: true,
          getRowId: ({ data }) => String(data.id),
          onGridReady: ({ api }) => (table.value = api),
        }),
      update: (changed) => table.value.applyTransaction({ update: changed }),
      cell: tables['AG Grid'].cell,
    },
  }
  const { render, update, cell } = live[name]
  const first = () => document.querySelector(cell)?.textContent.trim()
  show(render)
  while (!first() || !table.value) await afterPaint()

  const times = []
  for (let round = 0; round < 21; round++) {
    await new Promise((resolve) => setTimeout(resolve, 300))
    const changed = Array.from({ length: 100 }, (_, at) => {
      const record = records[((round * 100 + at) * 104_729) % records.length]
      // One of them becomes the first row.
      return at ? { ...record, population: at * 977 } : { ...record, name: `Grand ${round}`, population: 1e8 + round }
    })
    await afterPaint()
    const start = performance.now()
    update(changed)
    for (let isShown = false; !isShown;) {
      requestAnimationFrame(() => (isShown = first() === `Grand ${round}`))
      await afterPaint()
      if (performance.now() - start > 60_000) throw new Error(`${name} never showed the update`)
    }
    times.push(performance.now() - start)
  }
  return times
}
