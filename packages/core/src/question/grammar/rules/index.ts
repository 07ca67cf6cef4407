import { BOUNDS } from './bounds.js'
import { COMPARISONS } from './comparisons.js'
import { CONDITIONS } from './conditions.js'
import { GROUPS } from './groups.js'
import { KEYS } from './keys.js'
import { NOUNS } from './nouns.js'
import { ORDERS } from './orders.js'
import { REFERENCES } from './references.js'
import { STATS } from './stats.js'

export const RULES = [NOUNS, BOUNDS, COMPARISONS, REFERENCES, CONDITIONS, STATS, KEYS, GROUPS, ORDERS].flat()
