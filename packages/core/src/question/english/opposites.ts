/** Words for a row that lacks something, each with the words in the name of a yes-or-no field, or of a date, that it lacks. */
export const OPPOSITES: [phrases: string, names: string][] = [
  [
    'active, current, still active, ongoing, live, retained, stayed, stayers, staying, still with us, still here, employed, in force',
    'churn churned cancelled canceled cancellation cancel terminated termination termd attrition left exit exited end ended inactive expired deleted archived discontinued retired',
  ],
  [
    'open, outstanding, pending, unfinished, backlog, in progress, waiting, still out, still in',
    'closed close resolved resolution completed completion complete done finished settled paid returned return discharge discharged delivered fixed',
  ],
  ['attended, showed up, turned up, kept', 'show absent missed cancelled'],
  [
    'missed, no show, no shows, no - show, no - shows, absent, skipped, abandoned, abandon, dropped',
    'attended answered present showed checked',
  ],
  ['on time, in time, punctual', 'late delayed overdue breach breached'],
  ['within sla, met sla, in sla', 'breach breached violated'],
  ['late, delayed, breached', 'ontime punctual met'],
  ['failed, fail, fails, failing, failure, failures', 'passed pass success successful compliant compliance ok valid'],
  ['rejected, denied, declined, refused', 'approved accepted granted'],
  ['free, unpaid, owing, owed', 'paid'],
  ['paid, paying', 'free trial'],
  ['one off, one - off, one time, one - time', 'recurring repeat subscription'],
  ['new, first time, first - time', 'returning repeat repeated'],
  ['legitimate, legit, genuine, clean', 'fraud fraudulent spam'],
  ['on site, onsite, in person, in office', 'remote online virtual'],
  ['domestic, local', 'international foreign'],
  ['inactive, disabled, former, lapsed, cancelled, canceled', 'active enabled current'],
  ['private, hidden', 'public visible published'],
  ['survived, alive, living', 'died dead death deceased fatal'],
  ['female, females, women', 'male'],
  ['male, males, men', 'female'],
  ['out of stock, sold out', 'stock available'],
]

/** Words for a row whose status is none of `FINISHED`. */
export const UNFINISHED = 'open, outstanding, active, ongoing, unfinished, unresolved, backlog, in progress'
export const FINISHED = `closed resolved done complete completed finished won lost cancelled canceled rejected paid settled delivered
  fixed solved terminated expired withdrawn void refunded returned archived`

/** Words after which a date is more likely a row's end than its start. */
export const ENDINGS = `cancel churn lose lost win won close resolve complete finish end terminate leave left quit expire deliver arrive
  return settle discharge retire shut fix solve`
