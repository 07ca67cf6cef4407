/** Each line holds ways to write one value. */
export const SAME_VALUES = `
usa us u_s u_s_a united_states united_states_of_america america american americans the_states
uk u_k gb gbr united_kingdom britain great_britain british
england english
scotland scottish scots
wales welsh
ireland irish
france french
spain spanish
portugal portuguese
netherlands dutch holland
switzerland swiss
denmark danish
sweden swedish
norway norwegian
finland finnish
poland polish
greece greek
germany german deutschland
belgium belgian
czechia czech czech_republic
turkey turkish turkiye
thailand thai
philippines filipino
peru peruvian
uae united_arab_emirates emirati
nz new_zealand kiwi
korea south_korea korean
eu europe european
apac asia_pacific
nyc new_york new_york_city
la los_angeles
sf san_francisco
male m man men males boy boys guys
female f woman women females girl girls ladies
yes y true
no n false
cancelled canceled
gray grey
hr human_resources
it information_technology
qa quality_assurance
r_d research_and_development
sci_fi scifi science_fiction
romcom rom_com romantic_comedy
nonfiction non_fiction
automatic auto
vw volkswagen
chevy chevrolet
merc mercedes mercedes_benz
fb facebook
ig insta instagram
yt youtube
js javascript
ts typescript
py python
mac macos osx
prod production live
dev development
staging stage
gift donated donation
dog dogs puppy puppies canine
cat cats kitten kittens feline
rabbit bunny bunnies
bike bicycle bikes
car cars auto automobile
truck lorry pickup
house houses home homes
apartment apartments flat flats apt
tv television
phone phones smartphone mobile
laptop notebook
credit_card card cc
bank_transfer wire transfer
phd doctorate doctoral
masters ma msc
bachelors ba bsc undergraduate
veggie vegetarian
dismissed thrown_out
open unresolved outstanding
closed shut
fixed resolved solved
late overdue delayed
free gratis
soccer football
n north northern
s south southern
e east eastern
w west western
large big
small little
medium mid med
rejected denied declined refused
approved accepted granted
new brand_new
used second_hand preowned
urgent critical
inactive dormant
pending waiting awaiting
full_time ft
part_time pt
remote wfh
check cheque cheques
annual annually yearly
monthly month mth
hourly hour hr
gas gasoline petrol
electric ev
child children kid kids
warn warning warnings
error err errors
failed failure failures fail failing
success successful succeeded
complete completed done finished
in_progress ongoing wip underway
paid settled
won win wins
lost loss losses lose
sun sunny clear sunshine
usd dollars
eur euros
gbp pounds sterling
italy italian ita
china chinese chn
japan japanese jpn
india indian ind
canada canadian
mexico mexican mex
brazil brazilian bra
russia russian
australia australian aussie aus
spain spanish esp
portugal portuguese prt
germany german deu
france french fra
netherlands dutch nld
gbr brits british uk
ireland irish irl
open pending active outstanding unresolved in_progress
active current employed ongoing running operational operating live
terminated fired dismissed let_go sacked
resigned quit voluntary voluntarily
cancelled canceled cancellation cancellations cxl void voided
refunded refund refunds returned
rejected rejection rejections turned_down declined
closed resolved done completed
shutdown shut_down closed decommissioned retired
delivered arrived received
shipped dispatched sent
paid repaid paidoff paid_off payoff
default defaulted charged_off written_off
failed unsuccessful bounced
pass passed passes
unpaid outstanding owing
telephone phone call
mail post postal
email e_mail emailed
sms text texted texts
online web internet website
offline in_store store
cash banknotes
debit_card debit
ewallet e_wallet wallet
individual private personal
corporate business company b_2_b
government public govt
free complimentary complementary
high hi
normal regular standard ordinary
emergency er a_e
theft stolen robbery burglary
collision crash accident
movie film films
tv_show series shows
prescription rx script scripts
otc over_the_counter
hypertension high_blood_pressure
diabetes diabetic diabetics
vegetables veg veggies
beverages drinks drink beverage
clothes clothing apparel garments
technical tech technology
representative rep reps
manager mgr
senior sr
junior jr
administration admin administrative
department dept
operations ops
engineering eng
street st
avenue ave
road rd
contractor contractors third_party
temporary temp temps
permanent perm
single unmarried
first 1_st
second 2_nd
third 3_rd
air plane flown airfreight
sea ocean ship
truck road
residential home housing
repair fix repairs
takeaway takeout to_go
dine_in eat_in
motorcycles motorbikes bikes
n northbound
s southbound
e eastbound
w westbound
phone phoned call
ios iphone
ground road
vacant empty vacancy vacancies
defective faulty broken
fiber fibre
churned quit left
uk british
`

/** The postal codes of the United States, which tables so often hold in place of the names. */
export const STATE_CODES = `al alabama,ak alaska,az arizona,ar arkansas,ca california,co colorado,ct connecticut,de delaware,fl florida,ga georgia,
hi hawaii,id idaho,il illinois,in indiana,ia iowa,ks kansas,ky kentucky,la louisiana,me maine,md maryland,ma massachusetts,mi michigan,
mn minnesota,ms mississippi,mo missouri,mt montana,ne nebraska,nv nevada,nh new_hampshire,nj new_jersey,nm new_mexico,ny new_york,
nc north_carolina,nd north_dakota,oh ohio,ok oklahoma,or oregon,pa pennsylvania,ri rhode_island,sc south_carolina,sd south_dakota,
tn tennessee,tx texas,ut utah,vt vermont,va virginia,wa washington,wv west_virginia,wi wisconsin,wy wyoming`
