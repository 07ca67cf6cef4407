/** Each line holds words that can name one field. `a_b` is a phrase. A word may stand in several lines. */
export const NEAR_WORDS = `
price cost costs costing priced fee fare charge rate
amount total value sum worth spend spent spending subtotal
revenue sales income turnover earnings gross takings proceeds earned grossed made box_office amount total
sold sales selling seller sellers units copies
salary pay paid wage earnings income compensation earn earns earning earner earners earned making makes comp remuneration
profit earnings gain
budget funding funds cost
balance owed owing outstanding debt
discount reduction markdown rebate off
tip gratuity
list asking listed
tax vat duty
quantity qty count units items number volume pieces
stock inventory on_hand quantity left
rating score stars star rated grade review mark marks scored
points score pts scored scorer scorers
goals scored scorer scorers
rank ranking position place standing placed
win wins won victories
loss losses lost defeats
votes ballots
views watched viewed visits hits impressions pageviews
plays streams played streamed listens
likes liked favorites favourites
downloads installs downloaded
followers subscribers fans
age aged old years_old
birth born dob birthday birthdate
death died deceased
deaths fatalities killed casualties dead
weight mass weigh weighs weighing weighed heavy
height tall stature
elevation altitude height
duration length runtime running_time run_time lasting lasts lasted time long took
delay delayed late lateness
distance miles mileage far length
mileage odometer miles km
speed velocity pace fast
tempo bpm
injuries injured hurt wounded casualties
damage damages loss
comments replies discussion discussed
scent scented fragrant fragrance
credit_score fico
review reviewer
load weight
tickets tix
port harbour harbor dock
spent spend spender spending expenses expenditure disbursements outgoings
grossing box_office gross
code iata icao ticker symbol abbreviation sku
applied application submitted filed
disputed contested challenged appealed
lawyer attorney counsel solicitor
variety cultivar strain breed grape
yield harvest output production
requested sought seeking asked claimed
collected paid received
loan loaned lent borrowed checked_out
insured insurance covered coverage
verified confirmed validated checked approved
active enabled current live
deleted removed archived
cancelled canceled cancellation churned
subscribed subscriber newsletter opted_in
smoker smoke smokes smoking
married marital spouse
remote wfh
vegetarian veggie
garage parking
pool swimming_pool
garden yard backyard
furnished furniture
bonus commission incentive
interest apr rate
fine penalty
shipping postage freight delivery
errors failures faults bugs defects
clicks ctr
conversions signups leads
sessions visits traffic
memory ram
storage disk ssd capacity
screen display
battery mah
engine motor displacement
transmission gearbox
fuel energy
emissions co2 carbon
wind breeze gust
snow snowfall
protein proteins
servings portions serves feeds
prep preparation
cook cooking
difficulty level
attempts tries retries
absences absent missed
credits units
semester term
homework assignment
exam test quiz
nurse carer
ward unit department
admitted admission intake
discharged discharge released
pressure bp
pulse heart_rate bpm
dose dosage
venue stadium ground arena
opponent against rival
referee official umpire
coach manager trainer
caps appearances games matches played
payout paid payment
purchased purchase bought acquired
money amount total raised donated billed charged
money revenue
money price cost spent
check_in checkin arrival arriving
check_out checkout departure
nights stay length_of_stay duration
machine equipment asset device unit
goals score
passengers pax travellers travelers guests
returned came_back return
eta expected estimated promised
fertility births children
alcohol abv
rent rental
threshold limit point level
latency response_time duration
temperature temp
max maximum high highest peak
min minimum low lowest
precipitation rain rainfall precip rained
area size surface square_feet square_footage sqft sq_ft
population people inhabitants residents pop
capacity seats seating size
attendance crowd audience spectators attendees visitors turnout
enrollment enrolment students enrolled
employee staff worker personnel headcount people workforce
bedroom bed br bd bdrm
bathroom bath ba
floor storey story level
power horsepower hp bhp
calories kcal cal energy
carbs carbohydrate
sodium salt
experience tenure seniority
magnitude mag strength
name title called named label
first given forename personal
last family surname
surname last_name family_name lastname
gender sex
nationality country citizenship nation origin
city town municipality
state province
region area zone territory district
neighborhood neighbourhood district borough suburb area
location place site venue where located city
address street location live lives living
zip postcode postal zipcode
origin source from out_of departure departing leaving
destination dest to into arrival arriving bound
headquarters hq headquartered based
phone telephone mobile cell tel
email mail e_mail
url link website site path endpoint page
category type kind class genre group classification sort segment
genre style category
status state stage condition
result outcome status
priority urgency severity importance
level severity tier
plan tier subscription package
method type mode
channel source medium
description details summary text notes
comment note remark memo feedback
subject title topic
tag label keyword
color colour
language lang tongue
customer client buyer shopper purchaser account patron guest
user member account customer person
supplier vendor seller provider merchant payee
company firm business organization organisation employer corporation enterprise
manufacturer maker make brand producer company
distributor studio publisher label
product item article goods merchandise sku
store shop branch outlet location
department dept division team unit
team club squad side
manager boss supervisor lead reports_to
owner assignee assigned responsible agent rep
salesperson rep seller agent salesman
reporter requester submitter author creator
author writer written wrote
artist singer band musician performer
director filmmaker
actor star starring cast
teacher instructor professor lecturer tutor faculty taught teach teaches
student pupil learner
doctor physician clinician provider attending surgeon gp
diagnosis condition disease illness
drug medicine medication
job role title position occupation profession
major subject field
course class module
school college university institution campus
airline carrier operator
aircraft plane airplane aeroplane jet
ship vessel boat
car vehicle automobile auto
movie film picture flick
song track tune
album record
book novel title
show series program programme
game match fixture
player athlete sportsman
person people individual
house home property listing residence
apartment flat
hotel accommodation
restaurant eatery place
recipe dish meal
order purchase sale transaction
payment transaction expense charge
invoice bill
ticket issue case bug request
task todo job
deal opportunity
booking reservation
event incident
trip ride journey
shipment delivery package parcel
earthquake quake tremor
animal pet creature
species breed kind
symbol ticker stock
industry sector
party affiliation
award prize
document doc file
host server machine
version release
created opened placed added submitted filed raised made ordered logged reported entered registered creation
updated modified changed edited touched
start begin began beginning started commenced from
end finish ended finished until to
closed resolved completed finished done fixed solved
founded established founding formed started opened built
built constructed construction
release released published came_out launched premiered debut publication aired issued
hire hired joined started start employed
signup joined registered signed_up created registration
shipped sent dispatched
delivered arrived received
due deadline
expiry expire expires expiration expiring
login logged_in seen active
date day time when timestamp
number num no nr
id identifier number code
percent percentage pct share
average avg mean
`
