export { planSummary } from '../../plan/summary.js'
export { summaryTexts } from './summary-texts.js'
export { summaryOf } from './summary.js'
