/** The films of vega-datasets were listed in 2010, with a few that were due in the next year. */
const LAST_YEAR = 2011

/** Its older films once had two-digit years, and were given the wrong century: "Dec 31 2046" is of 1946. */
export function inTrueCentury(date: string): string {
  return date.replace(/\d{4}$/, (year) => (Number(year) > LAST_YEAR ? String(Number(year) - 100) : year))
}
