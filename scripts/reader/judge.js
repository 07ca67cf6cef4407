// Says whether a query gives a labelled case's answer. A case has a `kind` (rows, totals or groups) and an `answer`, which is a list
// of rows. `columns` names the fields of a list of records, with `#` for a record's place. `runs` are the lengths of the
// stretches that may come in any order.

const MOST_EXTRA_COLUMNS = 4

/** Equal values get the same text, however SQL or the engine writes them. */
function spell(value) {
  const text = value instanceof Date ? value.toISOString() : String(value ?? '').trim()
  if (text === '') return ''
  const number = typeof value === 'boolean' ? Number(value) : Number(text)
  if (!Number.isNaN(number)) return String(+number.toPrecision(7))
  const [, year, month, day = '01', time = '00:00:00'] =
    /^(\d{4})[-/](\d\d)(?:[-/](\d\d)(?:[T ]([\d:]{8}))?)?/.exec(text) ?? []
  if (!year) return text.toLowerCase()
  return month + day + time === '010100:00:00' ? year : `${year}-${month}-${day} ${time}`
}

function areSameRows(rows, { answer, runs, distinct }) {
  let [found, wanted] = [rows, answer].map((list) => list.map((row) => row.map(spell).join('|')))
  const withoutRepeats = [...new Set(wanted)]
  if (distinct && withoutRepeats.length < wanted.length) [wanted, runs] = [withoutRepeats, undefined]
  if (distinct === 'implied') found = [...new Set(found)]
  if (found.length !== wanted.length) return false
  return (runs ?? [wanted.length]).every(
    (length) => String(found.splice(0, length).sort()) === String(wanted.splice(0, length).sort()),
  )
}

/** Whether the answer is some of the columns of `rows`. */
function showsAnswer(rows, labelled) {
  const [first] = labelled.answer
  if (!rows.length || rows[0].length > first.length + MOST_EXTRA_COLUMNS) return false
  let choices = [[]]
  for (const at of first.keys()) {
    const values = new Set(labelled.answer.map((row) => spell(row[at])))
    const places = [...rows[0].keys()].filter((place) => values.has(spell(rows[0][place])))
    choices = choices.flatMap((chosen) => places.map((place) => [...chosen, place])).slice(0, 64)
  }
  return choices.some((places) =>
    areSameRows(
      rows.map((row) => places.map((place) => row[place])),
      labelled,
    ),
  )
}

/** Whether a query adds aggregates or an order that the labelled SQL lacks. */
function addsTo({ sql = '', whole, calculation }, { aggregates = [], sortSpecification }) {
  const allowed = sql.split(/\b(?:sum|avg|min|max)\s*\(|\bdistinct\b|\blimit 1$/i).length - 1
  return (
    !calculation &&
    (aggregates.filter((one) => one.function !== 'count').length > allowed || (whole && !!sortSpecification))
  )
}

/** `places` gives each record's place in its table. */
export function givesAnswer(labelled, query, engine, places) {
  const { kind, columns, sql = '', calculation, keyless, distinct, answer } = labelled
  const listsDuplicates = calculation === 'duplicates' && kind === 'rows'
  const mayGroup = kind === 'groups' || distinct || listsDuplicates || /^select count\W+distinct/i.test(sql)
  if (addsTo(labelled, query) || (query.groupBy ? !mayGroup : kind === 'groups' && !keyless)) return false
  const { items, groups, total, totals = [], errors } = engine.query(query)
  if (errors.length) return false
  const showsRecords = (records) =>
    areSameRows(
      records.map((record) => columns.map((name) => (name === '#' ? places.get(record) : record[name]))),
      labelled,
    )

  if (groups && listsDuplicates)
    return (
      groups.reduce((sum, { count }) => sum + count, 0) === answer.length &&
      showsRecords(groups.flatMap(({ filter }) => engine.query({ filter }).items))
    )
  if (groups)
    return showsAnswer(
      kind === 'totals' ? [[groups.length]] : groups.map(({ keys, count, values }) => [...keys, count, ...values]),
      labelled,
    )
  if (keyless)
    return showsAnswer(
      totals.map((value) => [value]),
      labelled,
    )
  if (kind === 'rows')
    return showsRecords(items) || (columns[0] !== '#' && totals.length > 0 && showsAnswer([totals], labelled))
  const isInRow = items.length === 1 && answer[0].length === 1 && /^select m(ax|in)/i.test(sql)
  // Rows come with their number, but a question that asks for it should get a count.
  return (
    showsAnswer([totals.length ? [total, ...totals] : []], labelled) ||
    (isInRow && Object.values(items[0]).map(spell).includes(spell(answer[0][0])))
  )
}
