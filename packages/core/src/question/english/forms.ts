export const IRREGULAR_PLURALS: Readonly<Record<string, string>> = {
  people: 'person',
  men: 'man',
  women: 'woman',
  children: 'child',
  feet: 'foot',
  teeth: 'tooth',
  mice: 'mouse',
  geese: 'goose',
  indices: 'index',
  criteria: 'criterion',
  analyses: 'analysis',
  diagnoses: 'diagnosis',
  alumni: 'alumnus',
}

/** Short forms that are common in the names of fields, each with its word. */
export const SHORT_FORMS = `dt date,st state,nm name,nr number,num number,nbr number,yr year,yrs years,mo month,wk week,hr hour,hrs hours,cd code,
ht height,wt weight,ts time,pts points,ct count,cnt count,pct percent,mgr manager,mfr manufacturer,acct account,txn transaction,
mins minutes,amt amount,qty quantity,desc description,addr address,dept department,cust customer,emp employee,prod product,
cat category,loc location,org organization,bal balance,dest destination,orig origin,rev revenue,pop population,dur duration,
dist distance,elev elevation,vol volume,nat nationality,lang language,est estimated,sev severity,prio priority,mag magnitude,n number,
dep departure,wkly weekly,mth month,educ education,inv invoice,ord order,pmt payment,pymt payment,
sched scheduled,appt appointment,tot total,val value,freq frequency,maint maintenance,veh vehicle,svc service,desig designation,
dob birth,doj joining,ot overtime,hdr header,ln line,wh warehouse,whse warehouse,mkt market,grp group,lvl level,src source,tgt target,
intl international,eve evening,bldg building,appv approved,mnt amount,fy year,cr crores,ind flag,accel acceleration,tat turnaround`

/** Each line holds forms of one word that differ by more than their endings. */
export const WORD_FAMILIES = `
pay paid payment payer payable
sell sold sale sales seller
buy bought buyer
spend spent spender
lose lost loss losing
win won winner winning
lend lent loan lender
leave left leaver
send sent
build built
give gave given gift
drive drove driven
fly flew flown flight
write wrote written writer
teach taught
begin began begun
die died death dead deceased
born birth
apply applied application applicant
admit admits admitted admission
submit submitted submission
receive received receipt
resolve resolved resolution
describe description
prescribe prescribed prescription
subscribe subscribed subscriber subscription
expire expired expiry expiration expiring
acquire acquired acquisition
renew renewed renewal
cancel cancelled canceled cancellation cancelling
decide decided decision
supply supplied supplier
occupy occupied occupancy
satisfy satisfied satisfaction
qualify qualified qualification
succeed success successful
respond responded response
complain complaint
produce produced production
consume consumed consumption
maintain maintained maintenance
weigh weight
high height
wide width
deep depth
long length
absent absence absences
injure injured injury injuries
convert converted conversion
deliver delivered delivery deliveries
ship shipped shipping shipment
hire hired hiring
use used usage
pick picked pickup
drop dropped dropoff
math maths mathematics
ethnic ethnicity
enrol enroll enrolled enrolment enrollment
license licence licensed
color colour colours
neighborhood neighbourhood
flavor flavour
center centre
labor labour
offense offence
aging ageing
catalog catalogue
reject rejected rejection
hold held
program programme`
