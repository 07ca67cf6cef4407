export { suggest } from '../../syntax/suggest/suggest.js'
export { countValues } from '../facets/count.js'
export { datasetWithin } from '../scoped.js'
