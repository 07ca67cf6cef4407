import type { Sense } from '../terms/term.js'

/** The words that shape a question, whatever its table. Phrases are separated by commas. */
export const KEYWORDS: [sense: Sense, phrases: string][] = [
  [
    { kind: 'and' },
    'and, &, &&, plus, as well as, along with, together with, with their, with its, combined with, with the corresponding, but, but also, while, yet, also',
  ],
  [{ kind: 'or' }, 'or, nor, |, ||, vs, versus, and / or'],
  [{ kind: 'stop' }, '., ?, !'],
  [{ kind: 'open' }, '(, ['],
  [{ kind: 'close' }, '), ]'],
  [
    { kind: 'is' },
    'is, are, was, were, be, been, being, am, :, =, ==, ===, equal, equals, equal to, equaling, eq, exactly, precisely, set to, marked, marked as, listed as',
  ],
  [{ kind: 'is', isNaming: true }, 'named, called, titled, entitled, known as'],
  [{ kind: 'with' }, 'with, has, have, having, had, got, whose, that, w /, using, via, featuring'],
  [{ kind: 'ask' }, 'which, what, whats, who, whos, whom, when, where, how'],
  [
    { kind: 'link' },
    'of, in, on, at, for, from, to, as, during, among, amongst, across, within, into, about, throughout, inside, out of, regarding',
  ],
  [{ kind: 'than' }, 'than, then'],
  [{ kind: 'by' }, 'by, according to, based on, in terms of, with respect to, going by'],
  [
    { kind: 'each' },
    'each, per, every, for each, for every, in each, by each, of each, from each, at each, on each, apiece',
  ],
  [
    { kind: 'group' },
    'group, grouped, group by, grouped by, grouping by, broken down by, break down by, breakdown, break down, breakdown by, breakdown of, split by, distribution, distribution of, histogram of, frequency of, summary by, summarize by, summarise by, categorized by, bucketed by',
  ],
  [
    { kind: 'not' },
    'not, not yet, yet to be, no longer, non, !, never, neither, isnt, arent, wasnt, werent, dont, doesnt, didnt, hasnt, havent, hadnt, cant, cannot, wont, except, except for, excepting, exclude, excludes, excluding, excl, other than, apart from, aside from, besides, all but, anything but, everything but, everyone but, anywhere but, outside, outside of, hide, ignore, ignoring, omit, skip, remove, minus, leave out, different from, different than, different to, !=, !==, <>, ≠, neq, unequal to, unlike, rather than, instead of',
  ],
  [{ kind: 'not', isLacking: true }, 'no, nobody, no one, without, w / o, out of, lacking, lack, lacks, sans'],
  [
    { kind: 'blank' },
    'missing, null, empty, blank, unknown, unset, unspecified, undefined, absent, none, nothing, n / a, unrecorded, unlisted',
  ],
  [{ kind: 'present' }, 'known, present, set, filled, filled in, provided, specified, exists, on file, populated'],
  [{ kind: 'filler' }, 'at least one, one or more'],
  [
    { kind: 'between' },
    'between, btw, btwn, in between, range, ranging from, ranges from, in the range, in the range of',
  ],
  [{ kind: 'through' }, '.., ..., through, thru'],
  [
    { kind: 'compare', operator: 'gt' },
    '>, gt, over, above, exceed, exceeds, exceeded, exceeding, in excess of, beyond, surpassing, surpasses, north of, past, topped',
  ],
  [{ kind: 'compare', operator: 'lt' }, '<, lt, under, below, beneath, sub, short of, south of'],
  [
    { kind: 'compare', operator: 'gte' },
    '>=, =>, ≥, gte, at least, atleast, upwards of, a minimum of, reach, reached, reaches, reaching, at or above, at or over',
  ],
  [
    { kind: 'compare', operator: 'lte' },
    '<=, =<, ≤, lte, at most, up to and including, up to, upto, a maximum of, at or below, at or under',
  ],
  [{ kind: 'compare', operator: 'gt', isTime: true }, 'after, post, following, subsequent to'],
  [{ kind: 'compare', operator: 'lt', isTime: true }, 'before, pre, prior to, preceding, ahead of'],
  [
    { kind: 'compare', operator: 'gte', isTime: true },
    'since, starting, starting from, starting in, beginning in, as of, on or after, in or after',
  ],
  [{ kind: 'compare', operator: 'lte', isTime: true }, 'until, till, til, up until, on or before, in or before'],
  [
    { kind: 'compare', operator: 'eq' },
    'same as, the same as, same day as, same date as, same day, same date, identical to, matches, matching',
  ],
  [{ kind: 'orEqual' }, 'or equal to, or equal, or equals, equal to or, equal or, or the same as'],
  [
    { kind: 'onward', operator: 'gte' },
    '+, plus, onward, onwards, and up, or up, and upwards, upwards, and on, and beyond, to date, to now, to present, until now, or better, and better',
  ],
  [{ kind: 'onward', operator: 'lte' }, 'and down, tops, or worse'],
  [{ kind: 'near' }, 'around, approximately, approx, roughly, circa, nearly, almost, close to, ~'],
  [
    { kind: 'textTest', operator: 'ss' },
    'contain, contains, contained, containing, include, includes, included, including, mention, mentions, mentioning, like, ilike, substring, sub string, word, words, letter, letters, string, phrase, keyword, character, term, text, says, saying',
  ],
  [
    { kind: 'textTest', operator: 'startsWith' },
    'start with, starts with, starting with, started with, startswith, begin with, begins with, beginning with, began with, prefix, prefixed with, first letter, initial letter',
  ],
  [
    { kind: 'textTest', operator: 'endsWith' },
    'end with, ends with, ending with, ended with, endswith, end in, ends in, ending in, suffix, last letter',
  ],
  [
    { kind: 'aggregate', aggregate: 'mean' },
    'average, averages, averaged, averaging, avg, ave, mean, on average, typical',
  ],
  [{ kind: 'aggregate', aggregate: 'median' }, 'median, medians'],
  [
    { kind: 'aggregate', aggregate: 'sum' },
    'sum, sums, total, totals, totaling, totalling, adding up to, sum total, total sum, summed, sum up, add up, combined, cumulative, aggregate, grand total, in total, altogether, all together',
  ],
  [{ kind: 'aggregate', aggregate: 'max' }, 'max, maximum, maximal, peak'],
  [{ kind: 'aggregate', aggregate: 'min' }, 'min, minimum, minimal'],
  [
    { kind: 'count' },
    'count, counts, count ( * ), count ( 1 ), count ( ), how many, how many times, how much, number of, numbers of, number, num, num of, no of, #, # of, amount of, quantity of, tally, how often, how frequently, headcount, frequency',
  ],
  [
    { kind: 'distinct' },
    'distinct, different, unique, distinctive, various, kinds of, types of, sorts of, possible, separate, without duplicates, without repetition',
  ],
  [
    { kind: 'common', sign: 1 },
    'most common, commonest, most commonly, most frequent, most frequently, most often, most popular, most used, most usual, most typical, most prevalent, busiest, most times, most represented',
  ],
  [
    { kind: 'common', sign: -1 },
    'least common, least commonly, least frequent, least frequently, least often, least popular, least used, rarest, most rare, most uncommon',
  ],
  [{ kind: 'top', sign: 1 }, 'top, leading'],
  [{ kind: 'top', sign: -1 }, 'bottom'],
  [{ kind: 'first', sign: -1 }, 'first, next'],
  [{ kind: 'first', sign: 1 }, 'last, final'],
  [{ kind: 'limit' }, 'limit, limit to, limited to, only the first, take'],
  [
    { kind: 'sort' },
    'sort, sorted, sorting, order, ordered, ordering, arrange, arranged, order by, ordered by, orderby, sortby, in order, in order of, in the order of, organized by, organised by, listed by',
  ],
  [{ kind: 'sort', sign: 1 }, 'rank, ranked, ranking, rank by, ranked by, leaderboard'],
  [{ kind: 'direction', sign: -1 }, 'asc, ascending, ascendingly, increasing, rising, upward, ↑'],
  [{ kind: 'direction', sign: 1 }, 'desc, descending, descendingly, decreasing, falling, downward, ↓'],
  [
    { kind: 'direction', sign: -1, isAlphabetical: true },
    'alphabetical, alphabetically, alphabetic, alphabetize, alphabetized, alphabet, alpha, lexicographic, lexicographical, lexicographically, a - z, a to z, az, from a to z',
  ],
  [{ kind: 'direction', sign: 1, isAlphabetical: true }, 'z - a, z to a, za, from z to a'],
  [{ kind: 'direction', sign: -1, isTime: true }, 'chronological, chronologically'],
  [{ kind: 'reverse' }, 'reverse, reversed, reversely, backwards, inverse'],
  [{ kind: 'period', period: 'day' }, 'day, days'],
  [{ kind: 'period', period: 'week' }, 'week, weeks'],
  [{ kind: 'period', period: 'month' }, 'month, months'],
  [{ kind: 'period', period: 'quarter' }, 'quarter, quarters, qtr'],
  [{ kind: 'period', period: 'year' }, 'year, years, yr'],
  [{ kind: 'period', period: 'decade' }, 'decade, decades'],
  [{ kind: 'period', period: 'day', isAdverb: true }, 'daily, day by day'],
  [{ kind: 'period', period: 'week', isAdverb: true }, 'weekly, week by week'],
  [{ kind: 'period', period: 'month', isAdverb: true }, 'monthly, month by month, month over month, over time'],
  [{ kind: 'period', period: 'quarter', isAdverb: true }, 'quarterly'],
  [
    { kind: 'period', period: 'year', isAdverb: true },
    'yearly, annual, annually, year by year, year over year, over the years',
  ],
  [{ kind: 'sign', operator: 'lt' }, 'negative'],
  [{ kind: 'sign', operator: 'gt' }, 'positive'],
  [{ kind: 'sign', operator: 'neq' }, 'nonzero'],
  [{ kind: 'truth', sign: 1 }, 'true, yes, on, enabled, checked'],
  [{ kind: 'truth', sign: -1 }, 'false, no, off, disabled, unchecked'],
]

/** Words of grammar and politeness. They are passed over, and are never taken for part of a value by themselves. */
export const FUNCTION_WORDS = `a an the all any some both either this these those there their theirs its it they them he she his her him
  we us our ours you your i me my mine im id ive lets let do does did done doing can could would should shall may might must please pls
  thanks thank kindly just only ever so such very really too still already currently now here if whether one ones other others own
  up out back down show shows list lists find give get tell display return fetch select see view look looking want need know like wish
  filter search retrieve report compute calculate provide print output pull bring identify determine check name named corresponding
  respective respectively associated related everything anything something everyone anyone someone overall whole entire
  information info detail details data database table dataset sheet are go goes going went come comes came coming make makes made
  making take takes took taken taking gets getting gotten given put etc e g well else way far inclusive strictly actually s`

/** Words that say only that a row has to do with something. A field or a value of the same name comes first. */
export const LIGHT_WORDS = `belong exist appear occur happen locate situate base live reside stay hold held own use involve participate
  record list register store contain include offer receive provide serve work play attend study take place enroll join run ran operate
  manage handle carry keep kept issue produce create build built publish release write wrote written sell sold buy bought pay paid order
  purchase spend spent earn win won achieve obtain gain represent cover feature support follow lead led meet met send sent
  deliver ship do perform conduct teach taught found establish open start begin began begun finish end last hire employ assign add enter
  submit post log file book visit host organize apply fall fell sit stand lie stock supply source originate hail fly flew flown
  drive travel depart arrive leave left move score rate rank class classify categorize label tag define describe consider call refer
  correspond relate associate link connect count measure weigh cost price value charge bill invest request nominate award direct
  available recorded exactly amount level kind type sort category figure result outcome case instance time point period
  area part piece unit way thing stuff person people individual member specific particular certain single actual current general
  different various common usual frequent possible located living working size worth range status state born aged old long
  system collection set series group version style brand model maker full complete field column attribute entity total`

/** What any table's rows may be called. */
export const ROW_WORDS = 'row record entry item result line listing occurrence observation instance time'

/** Light words that may also name a state. "Opened in May" says nothing more than "in May", but "open deals" does. */
export const STATE_WORDS = `open start finish end pay paid sell sold ship deliver send sent publish release win won book stock available
  current old long last file issue submit assign hire enroll leave left arrive depart complete found support feature single common`

/** What rows are often called. Where a table does not say, one of these that names no field is taken for its rows. */
export const COMMON_ROW_WORDS = `account animal applicant article book booking campaign candidate car case city claim client company contact
  country course customer deal device document employee event expense file film flight game house invoice issue job lead match member
  message movie order package patient payment place player post product project property purchase recipe request reservation restaurant
  review sale school session shipment song staff station store student subscription task team ticket town track transaction trip user
  vehicle video`
