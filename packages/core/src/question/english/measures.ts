import type { Dimension } from './units.js'

/** Something that people measure, and the words that they use for it. */
export interface Measure {
  /** Words in the name of a field that holds it, the likeliest first. */
  nouns: string
  /** Adjectives for much of it, and for little. `good/better/best` spells out irregular forms. */
  much?: string
  little?: string
  /** Words for a field in which a low number means much of it, as a rank does for quality. */
  reversed?: string
  /** The kind of unit that it comes in. */
  dimension?: Dimension
  /** Set where a date can stand for it: 1 if a later date means more. */
  time?: 1 | -1
  /** Whether it says no more than "a lot", so that it suits any number. */
  isVague?: boolean
}

export const MONEY: Measure = {
  nouns: `price cost fare fee total amount charge rent budget value salary wage pay revenue sales gross income spend balance premium
    payment tuition earnings profit subtotal worth mrr arr usd eur gbp dollars bill tip donation funding valuation compensation rate loss damage
    principal paid spent freight claim adr billing`,
  much: 'expensive costly pricey pricy dear valuable',
  little: 'cheap inexpensive affordable',
  dimension: 'money',
}

export const AGE: Measure = {
  nouns: 'age',
  much: 'old/older/oldest eld/elder/eldest senior ancient',
  little: 'young junior',
  time: -1,
}
const RECENCY: Measure = {
  nouns: '',
  much: 'new late recent recently fresh modern',
  little: 'early soon',
  reversed: 'age',
  time: 1,
}

export const QUALITY: Measure = {
  nouns:
    'rating score stars grade gpa points quality review satisfaction performance mark marks wins goals sales revenue',
  much: 'good/better/best fine',
  little: 'bad/worse/worst',
  reversed:
    'rank ranking position place placing standing seed finish time delay delays late loss losses errors latency wait overdue complaints violations deaths fatalities damage debt defects failures pollution risk severity',
}

/** Other things of which more is better. */
export const GOODS = 'profit margin gross income salary pay sold yield return mpg'

export const SIZE: Measure = {
  nouns: `size area population capacity total amount principal sqft square volume enrollment employees headcount magnitude mass weight value
    bytes revenue sales price cost quantity seats attendance length diameter acres storage`,
  much: 'big large huge massive giant great hefty',
  little: 'small tiny little/littler/littlest compact',
  isVague: true,
}

export const QUANTITY: Measure = {
  nouns: '',
  much: 'high many/more/most much/more/most',
  little: 'low few little/less/least',
  reversed: 'rank ranking',
  isVague: true,
}

export const MEASURES: Measure[] = [
  MONEY,
  // What is cheap costs little, whatever it earns.
  {
    nouns: 'price cost fare fee budget rent charge',
    much: 'expensive costly pricey pricy dear',
    little: 'cheap inexpensive affordable',
  },
  AGE,
  RECENCY,
  QUALITY,
  SIZE,
  QUANTITY,
  { nouns: 'weight mass wt kg lbs tonnage', much: 'heavy fat', little: 'light', dimension: 'mass' },
  {
    nouns: 'height stature elevation altitude floors stories',
    much: 'tall high',
    little: 'short low',
    dimension: 'length',
  },
  {
    nouns:
      'duration runtime length time minutes hours seconds days nights tenure lead stay delay wait term years months experience',
    much: 'long lengthy',
    little: 'short brief',
    dimension: 'time',
  },
  { nouns: 'length distance pages miles km mileage span words', much: 'long', little: 'short', dimension: 'length' },
  {
    nouns: 'distance range miles km',
    much: 'far/farther/farthest far/further/furthest distant',
    little: 'near close',
    dimension: 'length',
  },
  { nouns: 'width breadth wingspan diameter', much: 'wide broad', little: 'narrow', dimension: 'length' },
  { nouns: 'depth discount', much: 'deep', little: 'shallow', dimension: 'length' },
  { nouns: 'thickness pages', much: 'thick', little: 'thin slim', dimension: 'length' },
  { nouns: 'area sqft size acres surface', much: 'spacious roomy vast', dimension: 'area' },
  {
    nouns: 'speed velocity mph kph knots rpm bpm tempo throughput',
    much: 'fast quick rapid speedy',
    little: 'slow',
    reversed:
      'time duration latency response ms seconds minutes hours days tat wait delay turnaround pace acceleration lap elapsed',
    dimension: 'speed',
  },
  {
    nouns: 'temperature temp high low celsius fahrenheit heat',
    much: 'hot warm',
    little: 'cold cool chilly',
    dimension: 'temperature',
  },
  { nouns: 'precipitation rain rainfall precip humidity moisture', much: 'wet rainy humid damp', little: 'dry arid' },
  {
    nouns: 'power horsepower hp strength magnitude intensity force capacity attack watts kw torque abv alcohol wind',
    much: 'strong powerful intense potent',
    little: 'weak mild',
    dimension: 'power',
  },
  {
    nouns: 'efficiency mpg economy gallon mileage',
    much: 'efficient economical frugal fuel_efficient',
    little: 'thirsty inefficient',
    reversed: 'consumption',
  },
  { nouns: 'population inhabitants residents', much: 'populous populated' },
  { nouns: 'density occupancy attendance', much: 'dense crowded', little: 'sparse' },
  {
    nouns:
      'popularity views plays streams downloads likes votes followers subscribers visits listeners sold sales reviews installs',
    much: 'popular famous',
    little: 'unpopular obscure',
  },
  {
    nouns: 'wealth worth gdp income balance assets revenue salary',
    much: 'rich wealthy',
    little: 'poor',
    dimension: 'money',
  },
  { nouns: 'profit margin earnings', much: 'profitable lucrative', dimension: 'money' },
  {
    nouns: 'experience tenure seniority years',
    much: 'experienced tenured long_serving/longer_serving/longest_serving',
    time: -1,
  },
  { nouns: 'deaths fatalities casualties killed victims mortality', much: 'deadly fatal lethal', little: 'safe' },
  { nouns: 'severity risk urgency priority', much: 'severe risky urgent serious critical dangerous', little: 'safe' },
  { nouns: 'difficulty hardness complexity', much: 'hard difficult tough complex', little: 'easy simple soft' },
  { nouns: 'loudness volume noise decibels db', much: 'loud noisy', little: 'quiet' },
  { nouns: 'brightness luminosity lumens', much: 'bright', little: 'dim dark faint' },
  { nouns: 'sugar sweetness', much: 'sweet sugary' },
  { nouns: 'sodium salt salinity', much: 'salty' },
  { nouns: 'happiness satisfaction', much: 'happy satisfied', little: 'sad unhappy' },
  { nouns: 'yield output production productivity', much: 'productive' },
  { nouns: 'acidity', much: 'acidic', reversed: 'ph' },
  { nouns: 'activity sessions logins visits posts', much: 'active' },
  { nouns: 'accuracy precision reliability uptime', much: 'accurate precise reliable' },
  { nouns: 'pollution emissions aqi turbidity', much: 'dirty polluted', little: 'clean' },
  { nouns: 'spiciness scoville heat', much: 'spicy' },
  { nouns: 'slope gradient incline discount', much: 'steep', little: 'flat' },
  {
    nouns: 'latitude lat',
    much: 'northern/further_north/northernmost northerly/further_north/furthest_north far_north/farther_north/farthest_north',
    little:
      'southern/further_south/southernmost southerly/further_south/furthest_south far_south/farther_south/farthest_south',
  },
  {
    nouns: 'longitude lon lng long',
    much: 'eastern/further_east/easternmost easterly/farther_east/furthest_east',
    little: 'western/further_west/westernmost westerly/farther_west/furthest_west',
  },
  { nouns: 'percent percentage pct rate share ratio discount margin humidity progress', dimension: 'percent' },
  { nouns: 'size storage memory ram disk capacity bytes', dimension: 'data' },
  { nouns: 'volume capacity displacement', dimension: 'volume' },
  { nouns: 'calories energy kcal', much: 'caloric fattening', dimension: 'energy' },
]

/** The numbers that a table is most likely to be about, the likeliest first. */
export const MAIN_MEASURES = `total amount revenue sales value price salary cost principal pay income spend score points rating population magnitude gross balance size
  quantity count age`

/** Numbers that make no sense added up, so that a group is told by their mean. */
export const INTENSIVE = `age rating score rate ratio percent percentage pct average avg mean temperature temp speed height weight price
  gpa grade rank index unit density expectancy per stars mpg latitude longitude mileage tenure experience efficiency acceleration margin delay wait satisfaction probability productivity humidity pressure level magnitude depth`

/** The dates that "in 2020" most likely speaks of, and those that it least likely does. */
export const PLAIN_DATES = 'date year'
export const MAIN_DATES =
  'created release released order ordered published start started opened founded timestamp time placed hire hired posted issued invoice transaction sale engage admission application pickup intake incident added received effective posting'
export const LATER_DATES =
  'updated update modified end ended closed due shipped delivered resolved last expiry expires expiration to birth dob ship delivery close settled return discharge dropoff termination'
export const BIRTH_DATES = 'birth born dob birthday birthdate founded built established'

/** Numbers that name a thing and measure nothing. */
export const IDENTIFIERS = 'id code zip zipcode postcode phone key sku isbn ssn uid uuid badge ref serial barcode pin'

/** Things that go by a number. A field of whole numbers with one of these for its whole name measures nothing. */
export const NUMBERED = `team ward district agent store branch flight route response status region department account customer policy license licence
  room neighbourhood neighborhood zone station site vendor supplier product invoice order ticket advisor instructor major section gate`

/** Words that tell little about which field a name means. */
export const PLAIN_NAME_WORDS = `id name code type number num no count date at on in of the is has per details detail description
  value amount average avg flag yn by for to and or total level`

/** Words in the names of fields that answer "who" and "where". */
export const PEOPLE = `name owner assignee agent rep manager author artist director customer client user player employee driver doctor
  seller buyer person teacher instructor salesperson reporter creator singer member staff`
export const PLACES = 'city country state region location place site venue store branch area district county town'

/** Words in the names of fields that a row comes from or starts at, and of those that it goes to or ends at. */
export const STARTS = `origin source from start started begin pickup departure dep created opened open order ordered admission admitted hire
  intake application applied issue issued invoice booked booking scheduled effective engage submitted reported received added checkout built sender`
export const ENDS = `destination dest to end ended finish dropoff arrival arr closed close resolved resolution ship shipped delivery delivered
  discharge termination return returned completed completion settled paid due expiry expiration recipient`

/** Words in the names of numbers that a plan sets, and of those that are compared with them. */
export const PLANNED =
  'target targeted budget budgeted planned plan estimate estimated expected quota goal limit reorder threshold list forecast scheduled msrp'
export const ACTUAL = 'actual stock spent spend cost used balance paid sold price end'

/** Words in the names of other kinds of field. */
export const NAMED = {
  age: 'age',
  year: 'year yr season vintage date founded built born',
  month: 'month',
  hour: 'hour',
  label: 'name title',
  country: 'country nation nationality',
  datePart: 'month day week weekday hour minute quarter',
  /** Words of a field that is a variant of another. */
  aside: 'other misc per previous prev prior old last min max minimum maximum unit requested count num',
  rating: 'rating satisfaction',
  adjustment: 'discount tax vat',
  restocking: 'reorder restock',
  gender: 'gender sex',
  coordinate: 'lat latitude lon lng longitude',
  rank: 'rank ranking position place finish',
  total: 'total',
  amount: 'total amount revenue sales value cost spend',
  price: 'price cost rate',
  quantity: 'quantity qty units stock volume',
  lapse: 'duration',
  highEnd: 'max high',
  lowEnd: 'min low',
  tally: 'people count headcount number n',
  future: 'due deadline expiry expire expires expiration renewal eta',
}

/** Words for a class of field, each with the words in the names of such fields. A type may be any field with few values. */
export const FIELD_CLASSES: Readonly<Record<string, string>> = {
  ...{ type: '', kind: '', category: '' },
  ...{ person: PEOPLE, staff: PEOPLE, employee: PEOPLE, user: PEOPLE, rep: PEOPLE },
  ...{ place: PLACES, location: PLACES, area: PLACES, site: PLACES, region: PLACES },
}
