/** What trades call the same thing. As in `NEAR_WORDS`, each line holds words that can name one field. */
export const BUSINESS_WORDS = `
revenue sales takings billings receipts turnover total
amount value size principal sum
price rate adr tariff nightly
price asking go_for goes_for went_for
cost expense spend spent outlay expenditure charge charges
bill billing billed charge charged invoice invoiced
salary pay wage wages payroll comp ctc income earnings gross
raise hike increase increment
overtime ot
principal lent loan borrowed
funding raised raise investment
donation gift giving given donated contribution
premium price
deductible excess
freight shipping carriage transport
toll tolls
target goal quota plan budget planned
actual achieved real
reorder restock
stock on_hand in_stock inventory available availability
quantity units items pieces packs pcs
weight kilos kg tonnes tons lbs tonnage
distance commute miles km
odometer mileage miles km driven clock
wait waited waiting queue delay hold pending answer
min minimum starting lower from
max maximum top upper
bandwidth bytes traffic size
neighbourhood neighborhood zip zipcode postcode
duration talk handle length
probability chance likelihood odds risk
rating stars csat satisfaction score feedback
score marks mark result grade points
tenure service seniority years_at
headcount workers staff employees crew team_size
passenger riders rider party people occupants
guests covers diners party party_size people
children kids child
siblings brothers sisters
capacity size power output
lecture lesson class
subscriber student enrolled enrolment learners
duplicate dupe dup
impressions reach views
carrier shipper courier forwarder haulier transporter
mode method via transport
vendor supplier contractor firm company manufacturer
merchant shop store retailer payee
insurer insurance payer provider carrier
donor supporter giver contributor funder sponsor
funder funding org agency
agency department dept ministry office org organization
borrower customer client applicant member patron reader
tenant renter occupant
landlord host owner
technician tech mechanic engineer fitter
agent rep operator handler advisor salesperson
cashier clerk server waiter staff
inspector officer auditor
recruiter interviewer
manager supervisor boss team report reports
position role title job designation
grade level band rank
education degree qualification schooling study
source channel referrer referral origin
stage phase round step status
status state outcome result disposition
reason cause why
topic subject issue category reason
component module area
queue team group
severity priority level impact
risk hazard
category segment line family group type
product item drug medicine dish sku
service product resource
plan tier package product
frequency cycle interval period term
term tenor duration length
region territory area market zone location
neighbourhood area zip district zone
borough boro district
warehouse depot location site
branch store site outlet
plant factory site facility
station stop dock
vehicle truck van car unit
make brand manufacturer
model variant
aircraft tail tailnum plane
currency ccy
payment tender paid pay
url request path page
response status code
created opened raised logged filed reported came_in received new
received arrived came_in delivered
intake came_in took_in arrival admitted
order ordered placed bought purchased
booked booking scheduled reserved
invoice invoiced issued raised billed
start started launched effective began opened signup signed_up new
end ended expiring expires expiry finish finished ran_out
expiry expiration use_by best_before expires ran_out
close closed resolved finished
settled paid cleared collected
ship shipped went_out go_out sent dispatch dispatched
posted posting published went_up went_live advertised listed
added addition created
issued granted approved
pickup picked_up start origin leaving
dropoff dropped_off destination
dropoff end
arrival arrived landed got_in arr
departure departed left took_off dep
discharge discharged sent_home released
return returned brought_back back
termination terminated termd left leaver leavers quit exit exits fired resigned attrition separation
churn churned cancelled lost left
hire hired joiner joiners starters started
renovated remodeled remodelled refurbished
promotion promoted
recurring repeat regular subscription
trial trialing
fraud fraudulent suspicious
default defaulted delinquent
breach breached violated missed
escalated escalation
answered picked_up
sms text texted
chip microchip chipped
violation breach infraction
defect fault flaw
no_show missed dna
sellable sold bought available
waterfront water
destination country market
description merchant payee memo narrative
contractor builder installer
vendor garage workshop
type format kind
cost valuation value
fee charge dues toll
verified verification
collector tech sampler
owner assignee holder
customer account company organisation
employee worker staff technician driver operator
date day
duration hours runtime uptime downtime
downtime outage stoppage
usage consumption used consumed kwh
production output produced generation generated yield
scrap reject rejects waste defective bad faulty
attendance attended present showed
grade gpa
tuition fees
rent lease
occupancy occupied
vacancy vacant
area sqft footage space
limit cap ceiling allowance
interest rate apr
income earnings salary
credit fico
claim payout settlement
policy cover coverage plan
browser agent
device platform os
country geo
campaign promo promotion
clicks taps
opens opened
unsubscribes unsubs
likes reactions
shares retweets reposts
severity sev
resolution fix resolve
response reply replied
assignee assigned handled
department faculty
school campus
airport origin
route lane
fuel gas petrol diesel
weight load payload
speed mph kph
temperature heat
author writer
publisher imprint
genre category
end ended cancelled churned terminated
amount paid fee price charge cost
amount claimed requested expensed reimbursed
revenue income earned made brought_in
quantity sold ordered shipped bought
quantity tickets seats cases boxes pallets
visits checkins attendance sessions
weight heavy heavier
driver courier
practitioner dentist doctor therapist provider vet clinician
treatment procedure service
approver approved manager
submitter submitted claimant employee
purchase bought purchased acquired
warranty cover guarantee
location office site building room
assigned user owner
renewal renew renews expiry
joined join signup start enrolled registered
event show concert gig
section zone stand block
discount promo coupon voucher
attempt try tries
hours time logged worked billable
score nps
premium contribution
rating rank
commission cut
deposit advance
margin markup
latency slow delay lag
cpu processor
size bytes kb mb gb
region continent
postcode area
phone number
brand label
year vintage season
global worldwide
domestic us
lender bank
purpose reason
direction bound heading
failure breakdown fault
energy kwh
enrollment patients participants subjects
sponsor company
msrp rrp list
platform console
material medium
attendance gate
required due
deadline end closing
backer supporter
base regular basic
closing final
expiry running_out run_out runs_out
occupancy sleeps capacity guests
accommodation lodging
transportation fare travel
residence living residents
each unit
priority urgency
charger station
bathroom toilet
count reviews ratings
`
