import { readFile } from '../src/files/read-file.js'

export const read = (content, options?) => readFile(Buffer.from(content), options)

export const namesOf = ({ fieldOrder, records }) => fieldOrder ?? Object.keys(records[0])

/** The names and then each row as one line of text, so that a test holds whatever type a cell is given. */
export const linesOf = (table) =>
  [namesOf(table), ...table.records.map((record) => namesOf(table).map((name) => record[name]))].map((cells) =>
    cells.join('|'),
  )

export const asked = ({ questions }, key) => questions.find((question) => question.key === key)

export function refusalOf(content, options?) {
  try {
    read(content, options)
  } catch (thrown) {
    return thrown
  }
  throw new Error('The file was read.')
}
