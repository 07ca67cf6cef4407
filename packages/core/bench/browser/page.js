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

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Gives a function that gives the milliseconds from an action until the frame in which `cell` shows its result is painted. */
function timerOf(cell) {
  const first = () => document.querySelector(cell)?.textContent.trim()
  return async (act, isDone = (now, before) => now && now !== before, pause = 300) => {
    await sleep(pause)
    // Straight after a frame, so that every action has the same wait for the next.
    await afterPaint()
    const [before, start] = [first(), performance.now()]
    act()
    for (let isShown = false; !isShown;) {
      requestAnimationFrame(() => (isShown = isDone(first(), before)))
      await afterPaint()
      if (performance.now() - start > 60_000) throw new Error(`The result of ${act} never showed, only ${first()}`)
    }
    return performance.now() - start
  }
}

const showSearch = () => document.querySelectorAll('.frxt-toggles button')[1]?.click()
const WORDS = ['wood', 'creek', 'beach', 'church', 'mouth', 'valley']
// While it loads, a table's first cell may hold a message.
const isFirstRow = (now) => now === rows[0].name
const hasWord = (word) => (now) => now?.toLowerCase().includes(word)

window.measure = async (name) => {
  const { render, header, cell } = tables[name]
  const time = timerOf(cell)
  const mount = [await time(() => show(render), isFirstRow)]
  // The others get their search text without showing an input, so showing this one is not timed.
  showSearch()
  const searches = []
  for (const word of WORDS) searches.push(await time(() => (search.value = word), hasWord(word)))
  await time(() => (search.value = ''))
  const sorts = []
  for (let click = 0; click < 6; click++) {
    const taken = await time(() => document.querySelector(header).click())
    // The third click turns sorting off in the tables that allow that.
    if (click % 3 < 2) sorts.push(taken)
  }
  return { mount, searches, sorts }
}

/** Each with the first row of its answer. */
const QUESTIONS = {
  'top 10 by population in Germany': 'Berlin',
  'highest population in Japan': 'Tokyo',
  'springfield with over 100k population': 'Springfield',
  'in France, sorted by population descending': 'Paris',
  'top 5 by population in Thailand': 'Bangkok',
}

/** The whole text comes at once, so no earlier key has built anything for it. */
const typing = (text) => (input) => {
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true }))
}

/** What a person reaches for, and each thing that they do there with the test of its result. */
const controls = {
  search: {
    selector: '.frxt-controls input:not([role=combobox])',
    steps: WORDS.map((word) => [typing(word), hasWord(word)]),
  },
  question: {
    selector: '.frxt-filter-input input',
    steps: Object.entries(QUESTIONS).map(([text, answer]) => [typing(text), (now) => now === answer]),
  },
  sort: { selector: tables.VRecordsTable.header, steps: Array(2).fill([(header) => header.click()]) },
}

/** Focuses a control of a fresh table, and uses it after `wait` milliseconds. Gives the time of that use and of later ones. */
window.measureReach = async (control, wait) => {
  const { selector, steps } = controls[control]
  const time = timerOf(tables.VRecordsTable.cell)
  await time(() => show(() => h(VRecordsTable, { records: rows, itemsPerPage: 25 })), isFirstRow)
  if (control === 'search') showSearch()
  await sleep(300)
  const element = document.querySelector(selector)
  if (wait) element.focus()
  const times = []
  for (const [use, isDone] of steps) {
    const act = () => {
      element.focus()
      use(element)
    }
    times.push(await time(act, isDone, times.length ? undefined : wait))
  }
  return times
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
    await sleep(300)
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
