export interface Point {
  label: string
  value: number | null
  /** The value in words. */
  text: string
  /** For a period, where it lies in time. */
  time: number
}

/** Round ticks that cover the values, and where a value lies between the first and the last, from 0 to 1. */
export function valueScale(values: number[], fromZero: boolean) {
  const known = fromZero || !values.length ? [0, ...values] : values
  const [min, max] = [Math.min(...known), Math.max(...known)]
  const rough = (max - min || Math.abs(max) || 1) / 5
  const power = 10 ** Math.floor(Math.log10(rough))
  const least = values.every(Number.isInteger) ? 1 : 0
  const step = Math.max(
    least,
    [1, 2, 5, 10].map((digit) => digit * power).find((size) => size >= rough)!,
  )
  const first = Math.floor(min / step)
  const count = Math.max(1, Math.ceil(max / step) - first)
  const ticks = Array.from({ length: count + 1 }, (_, at) => Number(((first + at) * step).toPrecision(12)))
  return { ticks, placeOf: (value: number) => (value - ticks[0]!) / (step * count) }
}

export const percent = (share: number) => `${share * 100}%`

/** When a period starts, near enough to space its points: `1999`, `1999-Q2`, `1999-W14`, `1999-04`, `1999-04-09`. */
export function timeOf(period: string): number {
  const [year = '', part = '1', day = '1'] = period.split('-')
  if (part.startsWith('Q')) return Number(year) + (Number(part.slice(1)) - 1) / 4
  if (part.startsWith('W')) return Number(year) + (Number(part.slice(1)) - 1) / 53
  return Number(year) + (Number(part) - 1) / 12 + (Number(day) - 1) / 372
}

/** One stop for Tab: the arrow keys move between the buttons inside. */
export function moveFocus(event: KeyboardEvent): void {
  const buttons = [...(event.currentTarget as HTMLElement).querySelectorAll('button')]
  const at = buttons.indexOf(event.target as HTMLButtonElement)
  const to = {
    ArrowUp: at - 1,
    ArrowLeft: at - 1,
    ArrowDown: at + 1,
    ArrowRight: at + 1,
    Home: 0,
    End: buttons.length - 1,
  }[event.key]
  if (to === undefined) return
  event.preventDefault()
  buttons[to]?.focus()
}
