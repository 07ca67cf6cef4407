import type { TextPiece } from '@frxt/core'
import { h, type VNodeChild } from 'vue'

/** No column is wide enough for more, and a megabyte of text would stall the layout. */
const LONGEST_SHOWN = 1000

export const shortened = (text: string) => (text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text)

/**
 * A cell's text, with the search's matches marked. It keeps its own direction, so that -8 is not drawn as 8-. As in
 * Vuetify, a bare cell shows all its text, with nothing around it.
 */
export function cellText(text: string, highlight: (text: string) => TextPiece[], isBare: boolean): VNodeChild {
  const pieces = highlight(isBare ? text : shortened(text))
  const marked = pieces.map((piece) => (piece.isMatch ? h('mark', { class: 'frxt-mark' }, piece.text) : piece.text))
  return isBare ? marked : h('bdi', marked)
}
