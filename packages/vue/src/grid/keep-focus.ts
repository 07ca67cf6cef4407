import { onMounted } from 'vue'

/** The same order as `insertBefore` gives, reached by moving the siblings of a node that holds the focus. */
function insertAroundFocus<T extends Node>(this: Element, node: T, anchor: Node | null): T {
  const insert = (moved: Node, before: Node | null) => Node.prototype.insertBefore.call(this, moved, before)
  const { activeElement } = this.getRootNode() as Document | ShadowRoot
  if (node.parentNode !== this || !node.contains(activeElement)) return insert(node, anchor) as T

  const siblings: Node[] = [...this.childNodes]
  const [from, to] = [siblings.indexOf(node), anchor ? siblings.indexOf(anchor) : siblings.length]
  const next = node.nextSibling
  for (const passed of siblings.slice(from + 1, Math.max(from, to))) insert(passed, node)
  for (const passed of siblings.slice(to, from)) insert(passed, next)
  return node
}

/**
 * Vue moves a row with `insertBefore`, which takes the focus from an input in it. Focusing that again would still run the
 * app's `blur` and `change` listeners and end a composition, so the row with the focus is never the one that moves.
 */
export function useKeptFocus(findScroller: () => HTMLElement | undefined) {
  onMounted(() =>
    findScroller()?.addEventListener('focusin', (event) => {
      const path = event.composedPath()
      for (const parent of path.slice(0, path.indexOf(event.currentTarget!)) as Element[]) {
        if (parent.localName === 'tbody' || parent.localName === 'table') parent.insertBefore = insertAroundFocus
      }
    }),
  )
}
