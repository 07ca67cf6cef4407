import { lateEnglish } from './en-late.js'
import { textsWith } from './use-text.js'

/** As `useText`, for code that loads on demand. It has further strings, which the first load does without. */
export const useLateText = () => textsWith(lateEnglish)
