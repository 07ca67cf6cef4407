import type { TextPiece } from '@frxt/core'
import { h, type FunctionalComponent } from 'vue'

/** No column is wide enough for more, and a megabyte of text would stall the layout. */
const LONGEST_SHOWN = 1000

export const shortened = (text: string) => (text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text)

/** A cell's text, with the search's matches marked. It keeps its own direction, so that -8 is not drawn as 8-. */
export const CellText: FunctionalComponent<{ text: string; highlight(text: string): TextPiece[] }> = ({
  text,
  highlight,
}) =>
  h(
    'bdi',
    highlight(shortened(text)).map((piece) => (piece.isMatch ? h('mark', piece.text) : piece.text)),
  )
CellText.props = ['text', 'highlight']
