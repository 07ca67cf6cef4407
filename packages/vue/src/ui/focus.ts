/** Where the focus goes, by preference. An input comes last, since it would bring up a phone's keyboard. */
const STOPS = ['.frxt-summary-chips button', '.frxt-controls__buttons button', 'button, input']

/** For a button that gives way to other contents of its panel. */
export const focusPanel = ({ target }: Event) => (target as Element).closest<HTMLElement>('.frxt-panel')?.focus()

/** For a control that a change of the summary takes away: the focus moves to the summary's chips, or near them. */
export function focusSummary(from: Element | null | undefined) {
  const around = from?.closest('.frxt-table:not(.frxt-group-contents *), .frxt-filter')
  // After the table is drawn again, and after a panel that closes has given the focus back.
  setTimeout(() => {
    const stops = STOPS.map((selector) => around?.querySelector<HTMLElement>(selector))
    stops.find(Boolean)?.focus({ preventScroll: true })
  })
}
