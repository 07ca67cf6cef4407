/** How much an element is drawn enlarged or shrunk, as it is while a dialog opens. Layout knows nothing of that. */
export const scaleOf = (element: HTMLElement) => element.getBoundingClientRect().width / element.offsetWidth || 1
