import {
  mdiArrowCollapseHorizontal,
  mdiArrowExpandHorizontal,
  mdiEyeOffOutline,
  mdiPinOffOutline,
  mdiPinOutline,
} from '@mdi/js'
import { icons, svg } from '../ui/icons.js'

export const columnIcons = {
  ...icons,
  hide: svg(mdiEyeOffOutline),
  narrower: svg(mdiArrowCollapseHorizontal),
  pin: svg(mdiPinOutline),
  unpin: svg(mdiPinOffOutline),
  wider: svg(mdiArrowExpandHorizontal),
}
