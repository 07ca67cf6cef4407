// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `1 keys	sentence	-60	terse	-35
1 keys cut	sentence	40
1 keys sorted	sentence	-75	terse	-45
1 keys summed	sentence	50	terse	45
1 keys summed cut	sentence	45
100 in reading and writing	< price	-35
2 keys	sentence	-50	terse	-20
2 keys summed	sentence	-50	terse	45
3 cheapest	< the cheapest	25	measure	40
5 to 10	< 500	50
5% commission	exact	30	formula	30
50 short of the target	second	30
500	exact	5	fair	-45
R rated	< drama	30	< price	65	< under $5	55	exact	45	fair	20	loose	45	measure	30	measure few	20	plural	45	row word	30	text few	25	~ filler	20
aggregate	mean	35	total	25
air time in hours	loose	40
amount	spend	-25	value	-40
any	any	-30
around	field	-110
as a share	"%	-40	"share	45
ascending order	< descending	45
ask	what	50
average	"max	-25	"mean	35	"total	40
average claim	second	-50
average dairy price	< average	-40	< takings	-20
average price	< air time in hours	45	< average	60	< highest	-20	< min and max	50	< number of rooms	55	< price	35	exact	40	fair	40	formula	35	loose	-20	measure	35	measure few	25	plural	-5	row word	50	~ record	-25
average price and weight	"and	-30	measure few	-25	plural	-45
average price over 5	< average price	15	< over 5	10	~ "is	25	~ is	20
because	adds up	60	after a name	-200	again	-10	akin	125	akin to value	145	always so	-150	bare plural	-220	barely	-300	counts next	-200	definite	100	denied twice	-100	equal	-20	fit	290	goes on	-150	in prose	-25	lacking	150	led	150	likely	365	many	25	many after	-125	many amounts	-300	mentioned	115	named	100	nested	400	not found	-145	one	80	order of ids	-200	other fields	-200	other measure	-210	other statistic	-200	planned	-210	repeated	-35	second	-115	sum of ratings	-150	tested	100	unordered	-200	unusual	-225	varied	-30	year as amount	-255
best of each	terse	30
between	close	-100	filler	-10	from	-30	in	-80	link	-90	open	-100	record	-45	to	-50	unknown	-5	verb	-80	with	-95
billing differs from shipping	< price	-25	fair	-25
by	by	45
by genre	date	40	flag	-25	text few	60	~ with	30
by price	< the total	25	date	25	exact	-15	fair	5	measure	55
cheap	"late	25
cheapest 3	exact	20	measure few	-30
cheapest first	< ascending order	-45	likely	50	measure few	-60	second	-55
clause	column	-10	column:each	-40	column:plural	10	column:verb	-35	condition	-10	condition:bound	-25	condition:flag	30	condition:number	-50	condition:value	-15	cut:bare	55	having	30	having:count	45	key:distinct	50	key:each	40	key:list	-60	key:measure	-60	key:plural	45	key:two	-70	key:unique	-65	order:all	-50	order:all open	-50	order:basis	40	order:one stat	45	order:open	30	order:sort	10	order:sort stat	-30	order:top open	45	order:vague	25	order:way	20	order:word	-25	rows:one	10	rows:plural	20	stat	-35	stat:bare	-25	stat:count	20	stat:distinct	25	stat:extreme	-40	stat:guess	-40	stat:many	30	stat:open	35
closed within a week of opening	< price	35	fair	35
column	after "the	25	after "which	-35	after nothing	-40	asked "give	35	asked "how	-15	asked "took	30	asked "which	-30	asked word	-15	before ",	35	before "in	-40	before "of	60	before nothing	-40	before word	25	column	65	condition	15	condition:value	-30	first	-25	in 1 keys	-40	in 1 keys cut	-55	in 1 keys summed	-60	in rows	60	in rows cut	45	in rows sorted	-30	in rows summed	-15	key:each	-35	key:unique	-35	next to column	25	next to condition	15	next to condition:value	-30	next to order:open	30	next to rows:one	20	next to stat:bare	30	sentence fair	-10	sentence id few	-45	sentence loose	50	sentence text varied	15	stat:bare	25	stat:count	-40	terse	-20	terse exact	-85	terse fair	-30	terse flag	-40	terse id varied	40	terse loose	45	terse text few	-50
column:each	sentence	-35
column:measure	after "and	30	after "the	45	after nothing	-55	asked "number	25	asked "what	20	asked word	-25	before ".	-50	before "and	35	before "count	30	before "each	40	before "in	-25	before "of	55	before nothing	-35	before word	-45	column	55	column:measure	30	condition:bound	30	condition:has	30	condition:value	25	first	-20	in 1 keys	-70	in best of each	15	in rows	30	in rows summed	-80	in rows summed cut	45	next to column	50	next to column:measure	35	next to column:plural	35	next to condition:has	30	next to condition:value	25	next to order:by	30	next to order:one	25	sentence measure	-40	sentence measure few	25	stat:count	35	terse measure	-25	terse measure few	20
column:plural	after "and	40	after "the	35	after nothing	-65	after word	40	asked "please	-30	asked "sort	40	asked "what	10	before "in	40	before "of	55	before "who	-35	column:plural	20	first	-20	in 1 keys	-30	in 1 keys summed	-15	in best of each	10	in rows	60	in rows cut	-25	in rows sorted	75	in rows summed	-85	key:plural	-50	next to column:plural	20	next to condition:value	15	next to key:plural	-40	next to order:top open	-45	next to rows:one	35	order:top open	-45	order:word	40	rows:one	45	sentence	25	sentence date	35	sentence flag	20	sentence id few	-35	sentence id varied	-15	sentence text few	25	sentence text unique	30	sentence text varied	-10	stat:count	-10	terse year	25
column:verb	after word	15	before digits	30	condition:value	15	next to condition:value	20	terse date gappy	15
common	most common	-30
condition	after "a	55	after "an	50	after "are	-60	after "average	-20	after "is	-20	after "or	50	after "the	30	after "who	-50	after "whose	25	after nothing	65	after word	-60	asked "give	-30	asked "what	70	asked "who	-25	before ".	-25	before "?	65	before "but	35	before nothing	75	before word	-30	column	45	column:plural	15	condition:bound	-20	condition:value	-15	first	25	having:count	40	in 1 keys	-70	in 1 keys summed	-60	in rows	50	in rows sorted	30	in rows summed	25	in rows summed cut	-20	key:bare	-90	key:distinct	45	key:each	-40	key:measure	20	key:plural	-30	next to column:plural	35	next to condition:bound	-15	next to condition:flag	15	next to condition:has	-25	next to having:count	45	next to key:bare	-65	next to key:distinct	30	next to key:plural	-25	next to rows:one	-25	next to rows:plural	-30	next to stat:count	40	next to stat:share	-25	rows:one	-40	rows:plural	-35	sentence	-5	sentence exact	75	sentence fair	-35	sentence id unique	-35	stat:bare	-35	stat:count	50	stat:distinct	-45	stat:many	-30	stat:share	-50	terse	-15	terse date	40	terse exact	45	terse faint	-20	terse fair	40	terse formula	30	terse measure	-55	terse text few	40	terse text varied	-35	terse year	-30
condition:bound	after "with	-35	asked "for	-30	asked "show	25	asked word	-15	before word	-45	column:plural	10	column:verb	35	in 1 keys summed	-60	in rows	35	key:each	-45	key:plural	-55	next to column:verb	35	next to condition:value	-15	next to rows:plural	20	next to stat	-30	rows:plural	25	stat	-35	stat:bare	-20	terse	-20	terse measure	-5
condition:flag	after "are	35	after "the	-30	after digits	-30	after nothing	25	after word	-20	before nothing	30	condition	-35	first	25	in 1 keys	25	in 1 keys summed	-60	in rows	-5	in rows cut	20	in rows summed	45	next to condition	-30	next to stat:count	20	sentence	-25	sentence flag	-25	stat:count	20	terse	45	terse flag	45
condition:has	after "who	35	after word	-60	asked "what	-20	before nothing	-25	condition:bound	25	first	15	in rows	25	in rows summed	15	next to column:plural	-30	next to condition:bound	25	sentence	-15	sentence measure	-15	terse date gappy	40	terse measure	-45	terse measure few	20
condition:number	after word	25	before nothing	35	condition:has	30	next to condition:has	30	sentence	-35	terse	-25	terse measure	-60	terse measure few	45
condition:time	after "year	30	after nothing	30	asked "total	35	asked "what	-30	asked word	15	before nothing	40	column:measure	35	column:plural	35	condition:value	-50	first	65	in rows summed	45	key:bare	-30	key:each	55	next to condition:value	-20	next to key:bare	-25	next to key:each	40	next to stat:bare	40	order:one	30	terse date gappy	-25	terse measure	35	terse year	20
condition:value	after "all	20	after "and	-30	after "are	-35	after "most	25	after "of	30	after "or	30	after "per	-35	after "total	30	after "who	-35	after nothing	60	after word	-15	asked "anything	-30	asked "average	30	asked "give	35	asked "how	25	asked "median	25	asked "show	-35	asked "the	-30	asked "what	15	asked "which	20	asked "who	-45	asked word	10	before "at	25	before "for	-45	before "in	-25	before "of	-30	before "or	-40	before "over	15	before "still	-45	before "to	30	before "took	-35	before digits	35	before nothing	35	before word	40	column	40	column:measure	35	column:plural	20	condition	-35	condition:flag	25	condition:has	-25	condition:value	30	first	20	in 1 keys	-90	in 1 keys summed	-120	in rows	30	in rows cut	45	in rows sorted	55	in rows summed	45	key:by	-25	key:distinct	-45	key:each	-35	key:plural	-10	next to column	35	next to condition	-30	next to condition:has	-25	next to condition:value	-20	next to key:by	-25	next to key:each	-30	next to key:plural	-20	next to order:all	-55	next to order:one	75	next to order:top	-30	next to rows:plural	-50	next to stat	55	next to stat:bare	-10	next to stat:distinct	-40	next to stat:guess	45	next to stat:many	40	order:all	-15	order:all open	25	order:one	50	order:top	-25	related:share	-35	rows:one	35	rows:plural	-35	sentence	-30	sentence date	-20	sentence text few	-55	sentence text unique	40	stat	30	stat:bare	-10	stat:count	-30	stat:distinct	-45	stat:guess	40	stat:list	-25	terse	10	terse measure	25	terse text few	35	terse text many	-40	terse text unique	-15
contrast	in 1 keys	-25	in 1 keys summed	75
contrast:listed	after nothing	-25	in 1 keys	-80	in 2 keys	20	in 2 keys summed	45	key:by	40	next to key:by	40	sentence text few	25
count	count	45	volume	-20
cut:bare	after "-	20	before word	70	condition:time	25	cut:bare	25	first	45	in 1 keys cut	60	in rows	25	next to cut:bare	25	sentence	35	terse	25
date	exact	45	fair	-50	length	50
days	loose	15
delivery time	< price	30	< took	30	formula	30
descending order of price	< ascending order	60	< price	40	exact	40	measure few	30	~ "of	50	~ filler	40	~ of	50	~ record	40
different directors	"different	30	< price	40	exact	35	id varied	25	loose	25	plural	55	row word	30
different genres	"distinct	50	< one key	40	text few	35	text varied	25
directors counted	< price	-35	exact	-30	loose	-20	repeated	-35	row word	-15	text varied	-15
does not contain wars	"not	25	< "wars"	25
drama	date	-20	exact	15	faint	35	fair	-30	in prose	-25	loose	-25	many	25	measure	30	text few	15	text many	-25	text unique	15	text varied	-65
drama films counted	< drama	-55	< dramas counted	-25	< films counted	-40
drama or comedy	"/	-45	"and	30	"or	15	< drama	-25	< title contains wars	30	text few	-45	text many	40
dramas counted	< electric	-50	< price over 5	35	< under $5	-45
due 90 days after added	< over 5	30	< price	40	exact	30	formula	30
east or west	"/	45	"or	-25	< drama	25	text few	25
electric	< price	-20	faint	-45	fair	25	flag	90	loose	-30	measure	-135	measure few	-45	plural	-15	verb	20
exactly 5	< 500	-65
failure rate	< electric	30
field	exact	70	faint	-55	fair	20	headless date	40	headless measure	-50	headless text	-100	length	-10
filler	a	-40	any	30	down	35	history	-50	one	25	the	120
films	rows	20
films counted	exact	35	rows	45
first	first	-45
genre	< price	-10	< risk band	30	date	-80	faint	-40	fair	25	flag	-70	id few	25	id many	-25	id unique	-50	id varied	20	loose	-40	measure	-40	row word	-70	text few	70	text many	40	text unique	-55	text varied	25	verb	-35
genre and year	< genre	-20	< one key	-20	measure	25
genre by year	< one key	-55	< per genre	-55
genre is drama	< drama	20	< drama or comedy	-30	< price	50	< under $5	40	again	40	date	50	exact	-35	fair	70	loose	40	measure	20	text few	25	text varied	-35	verb	45	year	-25	~ "is	-55	~ filler	45	~ in	15	~ is	-50
genres	< genre and year	-80	< one key	-5	date	-30	flag	-55	id varied	20	text many	20	text varied	30	varied	-30	year	-25
gross below budget	< 30% of the fare	50	< over	-15	< price	-20	exact	35	fair	-25	loose	-30	measure	-10	row word	-30	~ "the	-20
having	after "average	35	asked "find	20	asked "what	-25	asked word	50	before ".	30	before nothing	45	in 1 keys	45	in 1 keys summed	-45	key:bare	20	next to key:plural	50	next to stat:open	30	stat:open	30	terse exact	70
having:bare	after "with	35	asked word	40	before nothing	40	key:plural	35	next to key:plural	40	terse	45	terse measure	50
having:count	after "with	40	asked "what	30	before nothing	25	before word	-35	column:plural	35	in 1 keys	70	in 1 keys cut	-45	in 1 keys summed	-35	in 2 keys	30	key:plural	40	key:unique	25	next to key:bare	40	next to key:plural	60	next to key:unique	25	next to stat:bare	-25	order:one open	-40	rows:plural	30	sentence	35	stat:bare	-25	terse	20
heavier than average	< over	-40	< price	-40	akin	-35	likely	35	measure	-30	mentioned	-45
high price	< price	30	loose	35	measure	35	plural	30
highest	"highest	35	"largest	-65
highest price	"highest	-45	"largest	55	< price	15	< ratings	15	bare plural	-15	definite	45	exact	35	fair	15	loose	-45	many within	-5	other measure	-35	~ "to	30	~ record	30	~ to	30
highest price first	loose	20
how many	"count	45	"how many	15
how many directors	"how many	20	< different directors	45	< drama films counted	-30	< films counted	10	id few	45	id varied	20	text few	30	~ "are	-35	~ "does	25	~ "we	25	~ filler	45	~ is	-35	~ record	30	~ verb	-35
how many units	"how many	-20	"how much	35	measure	25	measure few	-30	verb	30
in	in	55
in date order	text few	-25
in descending order	< ascending order	35	< descending	-45	< newest first	45
including drama	text unique	30
inside	field	-30	keyword	-50	value	-15
is	am	-35
key	sentence exact	15	terse exact	30	terse faint	-40	terse loose	-35
key:bare	after "a	-40	after "one	40	after "which	35	asked "how	-30	asked "most	-20	asked "which	25	asked word	5	before ".	-35	before "by	50	before "has	-20	before "in	50	before "of	-30	before "that	40	before nothing	-15	condition:value	-45	first	45	in 1 keys	-15	in 1 keys cut	50	in 1 keys sorted	-55	in 1 keys summed	-25	in 1 keys summed cut	50	in 2 keys	-25	in 2 keys summed	-25	key:same	30	next to condition:value	-45	next to order:one open	45	next to rows:plural	35	next to stat:count	25	next to stat:many	25	order:one open	40	rows:one	-30	sentence id few	40	stat:many	25	terse	-20	terse flag	-40
key:by	after "count	35	after word	15	asked "what	-25	asked word	75	before nothing	60	before word	-35	condition:value	-45	in 1 keys	-30	in 1 keys sorted	-20	in 1 keys summed	90	in 1 keys summed sorted	30	in 2 keys	-25	key:bare	40	key:plural	-35	next to key:bare	45	next to key:each	-30	next to key:plural	-35	next to order:word	-50	next to stat	30	next to stat:bare	35	next to stat:count	35	order:word	-50	sentence	-65	stat:bare	30	stat:count	45	terse	45	terse date	45	terse text few	60
key:distinct	after "the	50	after word	-35	asked "what	35	before "ordered	-30	before word	40	first	75	in 1 keys	55	in 1 keys sorted	-50	in 1 keys summed	25	in 2 keys sorted	30	sentence	75	sentence text few	55	sentence text varied	30
key:each	after "for	30	after nothing	-10	after word	40	asked "annual	-35	asked "find	-20	asked "what	-50	asked word	15	before "of	-30	before nothing	65	before word	-40	column:measure	15	column:plural	15	condition	-30	condition:value	-50	in 1 keys	-30	in 1 keys cut	-60	in 1 keys summed	75	in 1 keys summed cut	-25	in 2 keys	-55	in 2 keys summed	-25	in best of each	55	next to column:measure	35	next to order:one open	40	next to rows:plural	45	next to stat	-25	next to stat:count	35	next to stat:distinct	20	next to stat:extreme	25	next to stat:share	40	order:one	30	rows:plural	55	stat:count	15	stat:distinct	30	stat:open	-50	stat:share	40	terse	30	terse date gappy	-55	terse text few	50	terse year	30
key:list	after "the	-45	first	-45	sentence	-60
key:measure	before word	25	cut:bare	30	in 1 keys cut	20	next to order:one stat	30	order:one stat	30
key:plural	after "the	25	after digits	60	after word	25	asked "show	30	asked "top	40	asked word	-15	before "?	-45	before "and	30	before "by	30	before "for	15	before "of	-25	before "that	-30	before "who	40	cut:bare	60	first	25	in 1 keys cut	25	in 2 keys	-55	in 2 keys sorted	40	key:distinct	40	next to cut:bare	65	next to key:distinct	50	next to order:top open	25	order:top open	45	sentence	30	sentence date	-50	sentence id varied	30	sentence text varied	25	terse text many	35	terse text varied	35
key:same	before "and	-55	in 1 keys	-50	in 2 keys	55
key:unique	after nothing	25	after word	-40	before "with	25	in 1 keys cut	-40	sentence	-80	sentence year	-50	terse date	25
label	total	15	value	-30
latest date	< price	-20	date gappy	35	measure	-35
link	for	50
mentions wars	< "wars"	-50
miles	loose	-40	measure	-25	mentioned	-40
min and max	"and	40	< highest	25
month	"date	40	"months	-30	"year	20	akin to value	30	date	30	mentioned	20	second	-50
monthly	"a month	30	"annual	-60	date	35	date gappy	-50
more than 2 films	< films counted	75	< over 5	45
most	most	20	worst	-35
most common	"most common	-30
mostOf	most	20
no discount	"never	30	< price	30	fair	-35	loose	45	measure few	25	verb	40
no more than 5	< exactly 5	-30	< over 5	-30	~ filler	-35
not	never	-30	not	45
not drama	"not	35	< genre is drama	40	~ "in	-25	~ filler	-20	~ in	-20	~ verb	-30
number	exact	60	length	65	loose	-20
number of rooms	"how many	-30	"how much	-35	"number of	25	< price	-30	loose	-45	measure	-45	verb	-45
of	of	45
of each city	< price	-45	exact	-75
off leash dogs	faint	-35	fair	-25	text many	-30
on average	< average	35
on price	"in	25	< price	40	measure	40	~ "the	25	~ filler	25
one key	< month	10	date	-25	date gappy	-50	flag	-70	id few	25	id unique	-50	id varied	20	measure	-70	text few	65	text many	35	text unique	-40	text varied	40	year	-35
operator	over	-55	per	25
or	or	45
order	sentence exact	15	sentence faint	65	sentence loose	-50	terse exact	-20	terse fair	50	terse loose	-25
order month	fair	-45	loose	20
order:all	after "the	-50	after nothing	-35	after word	-35	asked "largest	40	asked "most	-30	asked word	25	before word	-35	condition:value	30	first	-65	in 1 keys summed sorted	30	in rows sorted	-25	sentence	-45	terse	-15
order:basis	after word	30	asked "what	25	cut:bare	25	in 1 keys cut	45	sentence	25	sentence measure	25
order:by	column:plural	-30	in 1 keys cut	20	in rows sorted	-50	key:plural	25	next to key:plural	20	next to order:top open	45	order:nested	-45	order:one open	45	order:top	-35	order:top open	95	terse	-30	terse measure	35
order:by stat	cut:bare	25	in 1 keys cut	40	sentence measure	25
order:further	column	40	in rows summed sorted	30	next to column	25	order:one open	-40
order:nested	sentence measure	20
order:one	after "highest	40	after nothing	10	asked "biggest	50	asked "highest	-25	asked "the	45	asked "which	40	asked "who	-50	asked word	-65	before "for	-20	before "in	60	column	50	column:measure	55	condition:value	-40	first	-25	in 1 keys cut	-35	in 1 keys summed cut	-55	in best of each	30	in rows cut	40	key:unique	-35	next to column:measure	45	next to key:bare	20	next to rows:one	30	order:one open	45	order:word	-20	rows:one	65	sentence	40	sentence measure	45	terse	-50	terse date	-30	terse measure few	-35
order:one open	after "the	10	after nothing	25	asked "highest	50	asked "what	-30	asked "which	45	asked "who	45	before "monthly	40	first	15	in rows	40	in rows cut	-55	in rows summed cut	25	next to rows:one	40	rows:one	25	stat:count	40
order:one stat	after "the	35	after nothing	-20	asked "most	-25	asked "which	-25	asked word	30	in 1 keys cut	70	in rows cut	-40	in rows summed cut	-35	key:bare	65	next to key:bare	50	sentence	45	sentence measure	-20	terse measure	25
order:open	after ",	55	in rows sorted	40	order:further	35	rows:plural	35	terse	25
order:sort	after ",	35	after word	50	before ".	35	before "?	50	condition	45	in 1 keys sorted	-25	in 2 keys sorted	25	in rows sorted	25	key:distinct	40	key:plural	45	next to condition	45	next to key:distinct	-30	next to key:plural	45	sentence text varied	35	stat:count	-35	terse measure few	30
order:sort stat	after ",	-20	asked "please	-20	in 1 keys sorted	-30	sentence	-30
order:top	before nothing	30	before word	35	in rows cut	55	in rows summed cut	-50	terse measure	30	terse measure few	-30
order:top open	after "the	35	asked "top	40	asked "worst	-35	before word	40	first	30	in rows cut	60	terse	20
order:vague	after "most	20	asked "most	25	before nothing	25	first	15	in rows sorted	25	in rows summed sorted	25	next to stat:open	25	sentence	20	sentence date	25	stat:open	25	terse measure	35
order:way	after word	55	before nothing	85	column:plural	50	condition:value	75	in 1 keys sorted	-50	in rows sorted	105	in rows summed sorted	-35	next to column:plural	45	next to condition:value	40	sentence text unique	-50	terse	55	terse date	40
order:way stat	sentence	50
order:word	after ",	-50	before "by	-85	before "the	45	in rows cut	-30	in rows sorted	40
outside	and	-25	ask	70	by	-35	comma	90	distinct	-75	filler	30	from	-35	in	5	is	20	link	40	of	30	or	60	stop	110	to	-60	unknown	135	verb	30	with	40
over 5	< 500	45	< over	55
over 5 and under 10	measure few	-30
over 5 rooms	< 5+	-30	< over 5	-25	< price	-50	measure	-50
p90	"p	-35	exact	-35
per genre	< one key	5	measure	-40	text few	45
percentile	p	-35
period	date	40	month	25	months	-30	year	5
periodic	a month	30	annual	-60
price	date gappy	45	exact	70	faint	-55	fair	20	id many	-25	id unique	-35	id varied	35	measure	-10	measure few	20	other	-50	text few	15	text many	20	text unique	-65	text varied	75
price descending	plural	-40
price is highest	< price	-25	definite	-45	exact	-25	measure	30	one	-20	year	-25	~ filler	-20
price on average	measure few	-25	plural	-20	~ is	-25
price over 5	< 5 to 10	-30	< margin	30	< price	-20	< price times quantity	45	exact	45	fair	-25	fit	50	loose	-40	measure	-35	verb	-55	~ "is	-20	~ "with	-25	~ filler	-30	~ with	-30
price times quantity	< price	45	exact	35	fair	30	formula	25	loose	-25
priced at a cost	exact	-35	loose	60	plural	35	~ filler	30
raised over 1m per employee	"per	25	< over 5	25	< price	25	fair	25	formula	25
ratings	< price	-35	< takings	25	exact	-25	faint	30	row word	20	unusual	-25
record	exact	135	faint	-25	fair	-35	length	60	loose	45
related:series	in 1 keys	-30	in 1 keys summed	75
related:share	before "of	60	in rows summed	35	terse	30
revenue in dollars	< price	-50	measure	-50
risk band	exact	40	measure	-40	measure few	40
rows	sentence	85	terse	60
rows cut	sentence	20
rows sorted	sentence	45	terse	50
rows summed	sentence	-5	terse	-15
rows summed cut	terse	-70
rows summed sorted	terse	-45
rows:each	column:measure	50	first	30	in rows	45	in rows summed	-20	next to stat:count	-35
rows:one	after "one	-45	after "the	45	after "which	30	after nothing	15	after word	40	asked "which	35	before "by	-40	before "has	25	before "to	-30	before nothing	-25	column	25	column:each	-35	column:measure	35	column:plural	-15	in 1 keys	-65	in 1 keys cut	-60	in 1 keys sorted	-45	in 1 keys summed	-40	in best of each	75	in rows	15	in rows cut	75	in rows sorted	-25	in rows summed	-15	in rows summed cut	45	next to condition:value	25	next to key:distinct	25	next to order:one	55	next to stat:distinct	65	order:one	70	order:one open	-25	sentence	25	stat:count	20	stat:distinct	55	stat:many	-30	terse	-20
rows:plural	after "all	60	after "the	40	after word	-20	asked word	-30	before "by	25	column	25	column:plural	25	condition	-25	condition:has	25	condition:time	40	condition:value	15	first	-15	in 1 keys	25	in 1 keys cut	-50	in best of each	-40	in rows	-10	in rows cut	30	in rows sorted	35	in rows summed	40	in rows summed sorted	-50	key:bare	-40	key:distinct	40	key:plural	25	next to column:plural	20	next to condition:time	40	next to condition:value	30	next to key:distinct	35	next to order:one	-40	next to order:one open	30	next to order:top	50	next to stat	30	next to stat:bare	-30	next to stat:distinct	30	order:one	-15	order:one open	20	order:top	35	order:word	45	sentence	35	stat	40	stat:count	-30	stat:distinct	25	stat:list	55
rule	5% commission	30	500	-25	R rated	65	air time in hours	45	ascending order	50	at the top	-100	average	35	average dairy price	-45	average price	65	average price and weight	-30	cheapest first	-60	days	15	delivery time	30	descending order of price	70	different directors	40	different genres	50	directors counted	-35	doubts	-160	drama	-20	drama films counted	-65	drama or comedy	-20	dramas counted	-45	due 90 days after added	30	electric	-130	exactly 5	-65	failure rate	-30	films	20	films counted	65	genre	-10	genre and year	-20	genre by year	-55	genre is drama	50	genres	-185	heavier than average	-55	high price	30	highest	-30	how many	45	in descending order	30	joins	145	latest date	-20	mentions wars	-65	miles	-40	min and max	45	month	10	monthly	-20	more than 2 films	45	most common	-25	no discount	40	no more than 5	-50	number of rooms	-45	of each city	-40	off leash dogs	-20	on average	-65	on price	-60	over	25	over 5	50	over 5 rooms	-60	p90	-35	per genre	10	price	25	price over 5	-15	price times quantity	25	raised over 1m per employee	25	ratings	-175	revenue in dollars	-50	sales	-150	shipped each month	35	show the margin	-150	show the price	-100	sorted	-125	sorted by month	30	sorted by price descending	45	takings	-45	the 5	-45	the cheapest	-20	the total	-125	then name	-150	title contains wars	30	total films	-40	total number of films	-35	turnaround	-30	under $5	-25	with a discount	40
salary / 12	exact	-35
sales	< 5% commission	50	< number of rooms	-25	< priced at a cost	35	< takings	25	adds up	60	exact	-25	fair	-45	formula	25	loose	50	measure	15	measure few	-35	plural	-15
same field as condition	column	-40	condition	-80
same field as key	column	25	condition	50	key	85
same field as order	key	-65	order	-50
same field as stat	condition	-40	having	25	stat	-45
same start and end station	< price	35
share	%	-45
share that are free	< drama	35	~ "from	35	~ from	35	~ record	60
shipped each month	"per	20	< price	35	fair	35	row word	-20	verb	20
shipped within 2 days	second	30
show the price	< price	10	< revenue in dollars	-30	date	45	date gappy	20	exact	-10	fair	-5	flag	-40	id few	-45	loose	45	measure	-60	measure few	25	plural	20	row word	50	text few	-20	text many	-40	text unique	50	verb	-35
sorted by price	< how many directors	-30	< price	10	exact	35	measure few	45	text varied	35	~ "by	25	~ "the	-60	~ by	25	~ filler	-55
sorted by price descending	< descending	35	measure few	45
sorted by price, descending	date	30
stat	after nothing	55	asked "find	-30	before "of	35	before nothing	-60	before word	10	column:plural	-35	first	30	in 1 keys summed	30	in rows summed	-10	sentence	-20	sentence exact	-55	sentence formula	40	sentence measure	-30	sentence measure few	-25	terse exact	35	terse faint	-15	terse fair	20	terse loose	-45	terse measure	15	terse measure few	-55
stat:bare	after "of	-20	after "our	25	after "the	-55	after nothing	45	after word	-30	asked "how	-45	asked "median	25	asked "monthly	45	asked "number	-35	asked "our	25	asked "which	-30	asked word	20	before "are	-20	before "by	40	before "from	30	before "in	-25	before "per	45	before nothing	-20	condition	-50	contrast	30	first	45	in 1 keys summed	10	in 1 keys summed cut	30	in rows summed	-40	key:bare	-45	key:same	-40	next to condition	-40	next to condition:value	-40	next to contrast	35	next to key:bare	-45	next to order:basis stat	30	next to related:series	25	next to related:share	55	next to rows:one	35	next to rows:plural	15	next to stat:distinct	-30	order:basis stat	30	order:by	-40	related:series	45	related:share	50	rows:one	25	sentence	-45	sentence measure	-30	sentence measure few	-20	stat:distinct	-30	terse formula	35	terse measure	-20	terse measure few	-10
stat:count	after nothing	15	after word	25	asked "count	40	asked "how	5	asked "list	35	asked "show	-20	asked "total	-45	before "and	50	before "are	-30	before "different	-35	before "does	-25	before "from	25	before "in	25	before "that	30	before nothing	-40	before word	20	column:measure	45	column:plural	-55	condition:has	30	in 1 keys summed	20	in rows summed cut	25	key:bare	50	key:distinct	25	next to column:measure	25	next to key:distinct	25	rows:one	-35	sentence	35	terse	-15
stat:distinct	after nothing	55	asked "how	55	before "do	25	before "for	-25	before "has	25	before "have	35	first	25	in rows summed	55	key:plural	35	next to key:plural	35	sentence	10	sentence id varied	20	sentence text few	25	terse text varied	40
stat:extreme	after nothing	-20	asked "highest	20	asked "largest	-35	before "for	65	before "in	-40	before "of	-30	before nothing	-50	first	-30	in 1 keys summed	20	in rows summed	-90	terse	-25	terse date gappy	35	terse measure	-30
stat:guess	in 1 keys summed	-30	terse	-15
stat:list	after "the	50	first	30
stat:many	after nothing	20	asked "how	20	before "in	45	first	20	in rows summed	25
stat:open	after "the	40	asked "find	55	asked "most	25	in 1 keys	25	in 1 keys summed	-50	in rows summed	70	in rows summed cut	-40	in rows summed sorted	30	key:bare	25	next to key:bare	30	sentence	40
stat:share	after word	-30	before nothing	35	cut:bare	-25	first	25	in 1 keys summed	50	terse measure	-40
stop	.	55	?	65
supplied	alphabet of numbers	-435	basis of column	-20	basis of groups	-40	degree of text	-300	order of date	-65	order of keys	-55	order of year	-35	part	35	second order	-300	sum of one row	-55
takings	"spend	-35	"value	-40	measure	-15	measure few	-45	mentioned	25	second	-15
term	aggregate	25	amount	-70	any	-25	ask	85	by	45	common	-25	compare	20	count	50	each	10	field	30	filler	35	first	-35	gain	735	is	45	leading	30	link	45	most	10	much	15	not	-10	number	30	of	45	operator	20	or	40	percentile	-35	period	25	periodic	-35	record	80	sort	35	stop	110	text	-45	unknown	50	value	-20	with	65
that spent over 5	measure	25
the 5	exact	55
the cheapest	"best	-30	"biggest	50	"cheapest	35	"first	-40	"largest	25	"most	-40	"top	-35	date	-20	likely	50	many after	-20	many before	-40	measure	25	measure few	-35	planned	-30	second	-25
the cheapest of the top 10	"cheapest	-45	< cheapest 3	-45	measure	20
the most films	"most	20	< films counted	45	one	30
the top	"first	-40	"highest	50	"most	30	"top	45	"worst	-30	definite	10	many after	30
the total	< average	20	measure	20	measure few	-60	second	-60
then name	"and	35	measure few	-40
title contains wars	< does not contain wars	25	< price	30	exact	25	not found	-55	text varied	55	~ "is	40	~ is	25
told of	other	-75	verb	-100
top 5 prices	"top	-35	plural	-40
total films	< average	-40	< drama films counted	-35	< dramas counted	-35
total number of films	< average	-35	< how many	-45
turnaround	< took	-55	formula	-30
under $5	< 5 to 10	60	< exactly 5	-35	< no more than 5	-45	< over 5	-30	akin to value	25	date	-15	date gappy	-15	equal	20	fit	15	id unique	-60	id varied	-40	measure	-10	measure few	30	mentioned	15	second	-20	year as amount	60
unknown	common 	25	compare 	35	date fair	20	field faint	-40	field loose	65	most 	25	not 	20	number exact	20	percentile 	35	period 	50	periodic 	15	value exact	35	value fair	65	value loose	15
value	exact	40	faint	15	fair	-40	loose	-20	measure	30	name in few exact	-45	name in few loose	-40	name in many exact	55	name in many fair	40	name in many loose	75	name in some exact	-30	name in some fair	-55	part of text many	-35	part of text unique	-15	part of text varied	-40	text few	30	text many	-50	text unique	35	widened text few	-30	widened text many	30	word in few fair	-35	word in few loose	-75	word in many exact	100	word in many faint	15	word in many loose	50	word in some exact	-55	word in some faint	20	word in some fair	-55	word in some loose	-75
whole	refused	-290
with a discount	"any	-30	"has	35	"that	35	< price	45	exact	45	measure	35	measure few	35	plural	30	text few	-30	verb	30
with over 5 in sales	< over 5	30
with the maximum price	< price	-35
within a week of opening	second	25`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `average price	< average	5
because	definite	-5	likely	10	many	-10	mentioned	5
between	filler	-20	in	-10	record	-5
clause	column	-5	condition:value	-15	key:each	-10	order:one	-5	rows:plural	5	stat:bare	-10
column	after "the	5
column:plural	column	-5	in rows	-10	in rows sorted	5	sentence text unique	5
comma	,	5
condition	after nothing	5	after word	-10	asked "what	-5	before nothing	15	column:plural	-10	first	5	in rows	10	rows:plural	-10	sentence	5	sentence exact	15	sentence measure	5	terse exact	-10	terse loose	5	terse measure	-5
condition:value	before nothing	5	condition:value	10	first	-5	in rows	0	sentence	-15	sentence text few	-10	stat:count	-10	terse	5	terse text few	15	terse text many	-10
drama	fair	-5	many	-10	text few	5
drama or comedy	< drama	-10
field	exact	0	fair	-5	length	5
filler	all	10
films	exact	-5	rows	5
genre is drama	< price	15
highest price	"highest	-10
is	is	-5
key	terse exact	5
key:by	before nothing	5
key:each	sentence	-10
link	for	-5
most	highest	-5
number	exact	5
of	of	5
one key	date	-10
order	sentence exact	-10	sentence fair	-10	terse exact	10
outside	and	5	ask	5	comma	10	in	-5	is	-15	stop	10	with	-5
per genre	< one key	-5
price	date	-10	exact	5	fair	-5	id varied	-10	text unique	15
record	exact	15	fair	-10
rows	sentence	5	terse	5
rows cut	terse	10
rows summed	sentence	20
rows:one	in rows	-5	order:one	5
rows:plural	asked "what	-5	in rows	-10
rule	average	5	average price	10	drama	-5	dramas counted	-10	films	10	genre is drama	15	joins	-5	one key	-5	per genre	-10	price	-5	show the price	-5
show the price	exact	5	row word	-5	text unique	15	text varied	-5
stat:bare	asked word	-10	terse measure	-5
stat:count	in rows summed	-10	sentence	5	terse	-5
stop	.	5
sure	at all	61	guesses	-17	headless	-18	idle column	-9	lead	83	loosest	-20	rivals	-43	verb	-7
term	aggregate	5	ask	5	comma	5	direction	10	each	-10	field	-5	filler	-15	first	-10	gain	0	in	-10	is	-15	link	-5	most	15	of	5	stop	10	value	-5
under $5	< exactly 5	10	date	10
value	exact	5	fair	-10	name in many exact	10	text few	5	word in few fair	-10	word in many exact	-10	word in many fair	10
with	that	-15	with	10`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = 1.62
