import { mdiChartBar, mdiUnfoldLessHorizontal, mdiUnfoldMoreHorizontal } from '@mdi/js'
import { icons, svg } from '../ui/icons.js'

export const summaryIcons = {
  ...icons,
  chart: svg(mdiChartBar),
  closeAll: svg(mdiUnfoldLessHorizontal),
  openAll: svg(mdiUnfoldMoreHorizontal),
}
