import { wordsIn } from './word-forms.js'

/** Words of grammar and politeness. They are passed over, and are never taken for part of a value by themselves. */
export const FUNCTION_WORDS = `a an the all any some both either this these those there their theirs its it they them he she his her him
  we us our ours you your i me my mine im id ive weve lets let do does did done doing can could would should shall may might must please pls
  thanks thank kindly just only ever so such very really too still already currently now here if whether one ones other others own
  up out back down show shows list lists find give get gets tell display return fetch select see view look looking want need know like wish
  filter search retrieve report compute calculate provide print output pull bring identify determine check name named corresponding
  respective respectively associated related everything anything something everyone anyone someone everybody anybody anywhere everywhere ourselves fully overall
  information info detail details data database table dataset sheet are go goes going went come comes came coming make makes made
  making take takes took taken taking getting gotten given put etc e g well else way far inclusive strictly actually even s
  exist exists existing appear appears appeared appearing occur occurs occurred happen happens happened recorded listed showing
  purely solely simply mostly gone being dr mr mrs`

/** Verbs that say only that a row has to do with something. One is passed over where it leads to what it is about. */
export const LIGHT_VERBS = `belong locate situate base live reside stay hold held own use involve participate
  record list register store contain include offer receive provide serve work play attend study place enroll join run ran operate
  manage handle carry keep kept issue produce create build built publish release write wrote written sell sold buy bought pay paid order
  purchase spend spent earn win won achieve obtain gain represent cover feature support follow lead led meet met send sent
  deliver ship perform conduct teach taught found establish open start begin began begun finish end last hire employ assign add enter
  submit post log file book visit host organize apply fall fell sit stand lie stock supply source originate hail fly flew flown
  drive drove driven travel depart arrive leave left move score rate rank class classify categorize label tag define describe consider call refer
  correspond relate associate link connect count measure weigh cost price value charge bill invest request nominate direct
  collect process raise bring brought give gave generate launch land pick drop treat admit announce dispatch lodge kick see seen saw schedule date report
  lend lent borrow rent fund allocate award grant dispense haul fill head bind bound sign need want cause affect ring rung
  invoice prescribe pull authorize authorise donate test sample inspect service incur consume complete contact reach manufacture design compose author share born`

/** Nouns that add nothing to a field's name beside them, as in "risk band" and "type of contract". */
export const LABELS = `type kind sort category class level band tier bracket group name title id code number method mode status state
  value amount figure score result total size area field column attribute version style reading count sum date time point
  option plan segment bucket rating reason manner thing stuff individual specific particular certain actual full general available`

/** The labels that name nothing even by themselves. */
export const EMPTY_LABELS =
  'name value figure result total field column thing stuff individual specific particular certain actual full general available'

/** Light verbs that may also name a state. "Opened in May" says nothing more than "in May", but "open deals" does. */
export const STATE_VERBS = `open start finish end pay paid sell sold ship deliver send sent publish release win won book stock live
  last file issue submit assign hire enroll leave left arrive depart complete found support feature use own sign schedule admit
  test inspect fund award grant drop register report manage rent treat`

/** After these, `by` may lead to any field. After another verb it leads only to a field that the verb fits. */
export const LOOSE_AGENT_VERBS =
  'use handle hold held own run offer provide pay paid place serve send sent receive operate carry flown travel ship deliver sell sold cause raise book order buy bought purchase'

/** What happens to a row after it is made. Such a verb doesn't fit a date that is named for something else. */
export const LATER_VERBS = 'ship deliver end finish complete pay paid leave left depart arrive'

/** What any table's rows may be called. */
export const ROW_WORDS = 'row record entry item result line listing occurrence observation instance time case thing'

/** Each line holds words that can name the rows of one table. */
export const ROW_KINDS = `
sale order purchase transaction receipt ticket basket checkout invoice bill deal
payment transaction txn expense charge transfer spend purchase
invoice bill receivable payable voucher
order po requisition shipment delivery consignment load parcel package job wo
employee staff worker person people staffer hire colleague member personnel workforce rep
customer client account user subscriber member shopper buyer person people
candidate applicant application profile person people resume cv
patient admission visit stay appointment appt encounter case slot booking discharge consultation
student pupil kid child learner person people
ticket issue case request bug incident complaint call problem defect report snag
accident incident injury event crash collision claim report
deal opportunity opp lead prospect pipeline
subscription sub account plan customer contract membership
loan borrower applicant mortgage application account debt deal
donation gift contribution pledge payment
trip ride journey fare rental cab taxi run rider load haul holiday
flight departure arrival plane trip leg
booking reservation stay guest
product item sku article good line part catalogue catalog stock inventory
listing property place rental home house unit apartment flat parcel lot comp
job posting opening vacancy role position ad gig listing
contract award agreement tender project work
campaign ad promotion promo offer deal
permit application licence license filing project job
inspection visit check audit test sample reading measurement
service repair job maintenance visit
car vehicle auto truck van fleet model
film movie title show picture library catalogue
book title loan checkout
course class lesson catalogue
animal pet intake bird
round deal raise investment startup company
company firm business startup organisation organization
request hit event call
grant scheme programme program award
plant unit reactor site facility station
policy claim
shift run batch lot day
expense claim receipt reimbursement report spend cost
asset device machine equipment unit kit hardware
member membership subscriber signup joiner customer person people
ticket sale booking order purchase attendee seat registration
shipment delivery parcel package drop order consignment load
session visit view pageview hit user visitor event
response respondent survey answer review submission feedback
review rating comment feedback
message email mail post tweet send
call contact conversation chat interaction
task job todo item story card work ticket
project initiative programme job engagement
lease tenancy unit tenant contract rental
trade transaction position holding deal order
prescription script rx order fill
reading measurement sample observation log
outage incident event failure alert alarm delay breach strike
trial study project campaign
artwork work piece
rate quote price
build run job deploy deployment pipeline
school institution college campus
hospital facility provider site
store shop branch location site outlet
game match fixture title
violation citation ticket offence offense fine
timesheet shift entry log
quote bid proposal estimate tender offer
return refund rma
loss claim event
donor supporter giver member
vendor supplier partner
song track file tune
patient pt client`

/** What rows are often called. Where a table does not say, one of these that names no field is taken for its rows. */
export const COMMON_ROW_WORDS = `account animal applicant article book booking campaign candidate car case city claim client company contact
  country course customer deal device document employee event expense file film flight game house invoice issue job lead match member
  message movie order package patient payment place player post product project property purchase recipe request reservation restaurant
  review sale school session shipment song staff station store student subscription task team ticket town track transaction trip user
  vehicle video`

function anyOf(list: string): (word?: string) => boolean {
  const words = new Set(wordsIn(list))
  return (word = '') => words.has(word)
}

export const isArticle = anyOf('a an the')
/** "Releases a year". */
export const meansPer = anyOf('a an')
export const isDefinite = anyOf('the')
export const isPossessive = anyOf('their its his her')
/** Rows that are counted by period are new in theirs: "new accounts per month". */
export const isNew = anyOf('new')
/** "Total orders" counts them, and "the sum of orders" adds up their amounts. */
export const mayCount = anyOf('total overall')
/** Amounts that are always added up over rows. */
export const isSummed = anyOf('revenue revenues sales takings turnover spend spending spent money')
/** Words that leave out all of the phrase after them, and not just its first word. */
export const leavesOut = (words: string) => /^(exc|other than|apart|aside|besides)|but$/.test(words)
/** After "customers", these speak of all of a customer's rows together. */
export const speaksOfAll = anyOf('only both never no nothing without always')
export const isEach = anyOf('each apiece')
export const isPeople = anyOf('people person persons')
/** Words that only a whole sentence has. */
export const marksSentence = anyOf('the is are was were do does did what which please list show find give return')
export const asksToSee = anyOf('show list what whats give find display return select get tell all see view')
/** Words that may stand inside a field's name without being part of it: "date of the release". */
export const isNameGlue = anyOf('of the in for a per _ - . ( ) /')
/** Words that tell nothing about which field a name means. */
export const isEmptyInName = anyOf('of in is has at on the')
/** Words of a value that may be left out when it is typed. */
export const isValueGlue = anyOf('and of the')
export const isListing = anyOf('and or , / & vs versus')
export const isAnd = anyOf('and')
export const isDenial = anyOf('not non no un')
export const sumsUp = anyOf('total sum number count')
export const leadsToKey = anyOf('by per each every which')
export const leadsToOwned = anyOf('with without no by per each has have')
export const leadsToAmount = anyOf('< <= > >= .. top than over under above below between least most')
export const leadsToTime = anyOf('in of during since from until before after to on at and or vs')
export const mayLeadToName = anyOf('under against')
export const leadsToSpelling = anyOf('word words letter letters')
export const isJoining = anyOf('in of with or and by to is are than')
export const isFraction = anyOf('half twice double triple')
/** `may`, `sun` and `fall` are more often other words. */
export const isSeldomTime = anyOf('may sun sat mar fall now night')
/** Values of two letters that are no accident. */
export const isShortName = anyOf('us uk m f hr it')
export const isGenderCode = anyOf('m f')
export const isDigitsWord = anyOf('figure figures')
export const isIdWord = anyOf('id name number no')
export const isNumberWord = anyOf('no num number nr')
export const isYes = anyOf('y yes t true')
export const isNo = anyOf('n no f false')
/** Values that say that a row has nothing in a field. */
export const NOTHINGS = ['none', 'no', 'never', 'nothing']

/** `display` asks for nothing in "display the rows", but it does in "paintings on display". */
export const isUsedAsNoun = (twoWords: string) =>
  /^(on|in|under) (display|show|view|print|report|return|check)$/.test(twoWords)
/** The reader doesn't know who asks, so it can't find what is "assigned to me". */
export const namesAsker = (twoWords: string) => /^(to|by|from) me$/.test(twoWords)
export const isStarting = (words: string) => /^(start|begin)/.test(words)
/** "The number of cards" counts them, and is no `card_number`. */
export const startsCount = (twoWords: string) => /^(number|count|amount)s? of/.test(twoWords)
/** "All teams but Leeds". */
export const isExcepting = (word: string, earlier: string[]) =>
  word === 'but' && earlier.some((one) => /^(all$|every|any)/.test(one))
/** Whether a function word that is also a month is here the verb. Undefined for any other word. */
export const isModal = (word: string, next = '') => (word === 'may' ? /^(i|we|you|be|have)$/.test(next) : undefined)
/** What marks stand for in the name of a field. */
export const MARK_WORDS: Readonly<Record<string, string>> = { '%': 'percent', '#': 'number', $: 'usd' }
/** The highest rank is the lowest number, though a higher one is not. */
export const isAboutHeight = (words: string) => /^(high|low)/.test(words)
/** The `s` of `90s` and the `k` of `20k`. */
export const endsNumber = anyOf('s k m')
/** In a field's name, `m` is more likely metres than millions. */
export const mayBeUnit = anyOf('m mm b')
export const isPhrase = (text: string) => /\b(the|of|and|in|to|a) /i.test(text)

/** After one of these, what looks like a verb is a noun, or opens a condition of its own. */
export const OPENERS = 'a an any that which who'
