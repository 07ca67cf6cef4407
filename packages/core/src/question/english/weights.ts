// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `1 keys	sentence	-45	terse	-40
1 keys cut	sentence	45
1 keys sorted	sentence	-70	terse	-50
1 keys summed	sentence	40	terse	45
100 in reading and writing	< price	-45
2 keys	sentence	-45	terse	-30
2 keys cut	sentence	-35
2 keys summed	sentence	-40	terse	35
5 to 10	< 500	40
5% commission	exact	30	formula	30
50 short of the target	second	30
500	fair	-45
R rated	< drama	5	< electric	25	< price	60	< title has wars in it	30	< under $5	65	date	-30	exact	55	fair	20	loose	20	measure	25	plural	20	text few	20	text many	30	~ filler	25
aggregate	mean	20
air time in hours	loose	35
amount	spend	-25	value	-35
and	and	50
any	any	-30
around	field	-115
as a share	"%	-50
ask	what	50
average	"max	-30	"mean	20	"total	30
average claim	second	-50
average dairy price	< average	-35
average price	< air time in hours	45	< average	75	< highest	-15	< min and max	45	< number of rooms	60	< price	35	< takings	-25	exact	40	fair	35	formula	40	loose	-15	measure	35	measure few	30	plural	-25	row word	50	~ record	-25
average price and weight	"and	-20	measure few	-30	plural	-50
average price over 5	< over 5	20	~ "is	25	~ is	20
because	adds up	60	after a name	-200	again	-15	akin	130	akin to value	150	always so	-150	bare plural	-215	barely	-300	counts next	-200	definite	90	denied twice	-100	equal	-20	fit	285	goes on	-150	in prose	-20	lacking	150	led	150	likely	360	many	30	many after	-150	many amounts	-300	many before	-40	mentioned	115	named	100	nested	400	not found	-150	one	80	order of ids	-200	other fields	-200	other measure	-205	other statistic	-200	planned	-205	repeated	-30	second	-120	sum of ratings	-150	tested	140	unordered	-200	unusual	-230	varied	-30	year as amount	-260
best of each	terse	40
between	close	-100	from	-30	in	-80	link	-105	of	5	open	-100	record	-40	to	-5	verb	-65	with	-90
billing differs from shipping	< price	-30	fair	-30
by	by	45
by genre	date	40	text few	60
by price	date	25	exact	-20	fair	15	measure	50
cheapest 3	measure few	-30
cheapest first	< ascending order	-45	likely	45	measure few	-50	second	-55
clause	column:each	-45	column:measure	-15	column:plural	20	column:verb	-30	condition:bound	-20	condition:flag	25	condition:has	-20	condition:number	-45	condition:value	-15	cut:bare	50	having	30	having:bare	35	having:count	40	key:distinct	50	key:each	30	key:list	-55	key:measure	-45	key:plural	45	key:two	-70	key:unique	-60	order:all	-60	order:all open	-60	order:further	5	order:one	-15	order:one stat	45	order:open	40	order:sort	20	order:vague	25	order:way	25	order:way stat	35	order:word	-25	rows:one	15	rows:plural	30	stat	-35	stat:bare	-20	stat:count	25	stat:distinct	25	stat:extreme	-40	stat:guess	-50	stat:open	30	stat:share	-25
closed within a week of opening	fair	35
column	after ",	30	after "the	35	after "which	-35	after "whose	15	after nothing	-70	asked "give	35	asked "how	-30	asked "took	30	asked "which	-15	asked word	-25	before "and	20	before "for	35	before "in	-35	before "is	15	before "of	60	before nothing	-45	column	35	column:plural	-25	condition	15	condition:value	-30	first	-30	in 1 keys	-35	in 1 keys cut	-40	in 1 keys sorted	-45	in 1 keys summed	-40	in rows	60	in rows cut	35	in rows sorted	-25	in rows summed	-25	key:plural	-50	next to column	30	next to condition	15	next to condition:value	-30	next to rows:one	-15	next to rows:plural	25	next to stat:bare	30	rows:one	-30	rows:plural	10	sentence id few	-45	sentence id varied	20	sentence text varied	45	sentence year	-50	stat:bare	30	stat:open	30	terse	-40	terse exact	-75	terse fair	-35	terse id varied	45	terse loose	30	terse text few	-50
column:each	after word	-25	next to stat:many	30	sentence	-45	stat:many	30	terse measure	35
column:measure	after "and	50	after "the	50	after nothing	-70	asked "number	25	asked "what	10	asked word	-40	before "and	45	before "count	25	before "each	45	before "of	25	before nothing	-35	before word	-50	column	60	column:measure	25	condition:bound	30	condition:has	35	condition:value	40	first	-15	in 1 keys	-60	in best of each	15	in rows	45	in rows cut	35	in rows summed	-85	in rows summed cut	10	next to column	55	next to column:measure	40	next to column:plural	35	next to condition:has	35	next to condition:value	35	next to order:by	25	next to order:one	25	order:by	25	order:one	20	rows:plural	-30	sentence measure	-40	sentence measure few	20	stat:bare	-40	stat:count	25	terse measure	-20	terse measure few	15
column:plural	after "all	-30	after "and	35	after "different	-30	after "of	25	after "the	30	after nothing	-45	after word	50	asked "list	20	asked "please	-40	asked "show	10	asked "sort	40	before "in	35	before "of	45	before "that	35	before "who	-40	column	45	column:plural	15	condition	-40	condition:value	35	first	-20	in 1 keys	-30	in best of each	20	in rows	65	in rows cut	-25	in rows sorted	85	in rows summed	-85	key:plural	-40	next to column	45	next to column:plural	30	next to condition	-45	next to condition:value	35	next to rows:one	35	order:word	40	rows:one	40	sentence	20	sentence date	35	sentence id varied	-20	sentence text few	20	sentence text unique	45	sentence text varied	-10	stat:many	25	terse date	25	terse text few	-25	terse year	25
column:verb	after "that	-40	after word	20	asked "show	-40	asked word	-30	before digits	35	before word	-35	condition:value	25	in 1 keys summed	-40	in rows summed	-50	next to condition:value	25	next to rows:plural	-25	next to stat:count	-30	rows:plural	-35	sentence	-20	sentence id varied	-25	sentence measure few	-25	sentence text unique	35	sentence text varied	-35	stat:count	-35	terse date gappy	15
comma	,	45
condition	after "a	45	after "an	50	after "are	-50	after "average	-25	after "or	45	after "who	-50	after "whose	50	after digits	20	after nothing	55	after word	-55	asked "how	-20	asked "what	60	asked "who	-25	asked word	10	before "?	65	before "but	30	before "in	-25	before "that	-35	before nothing	75	before word	-20	column	45	column:plural	25	condition:bound	-15	condition:value	-10	first	25	having:count	40	in 1 keys	-70	in 1 keys summed	-60	in rows	50	in rows sorted	25	in rows summed	30	in rows summed cut	-30	key:bare	-85	key:distinct	40	key:each	-35	key:measure	25	key:plural	-20	next to column:measure	-30	next to column:plural	45	next to condition:bound	-15	next to condition:flag	15	next to condition:has	-40	next to condition:value	10	next to having:count	45	next to key:bare	-65	next to key:distinct	25	next to key:plural	-25	next to rows:one	-25	next to rows:plural	-25	next to stat:count	25	order:one stat	20	order:top open	-25	rows:one	-45	rows:plural	-25	sentence date	-25	sentence exact	60	sentence fair	-30	sentence id unique	-35	sentence loose	-30	sentence text varied	45	stat:bare	-45	stat:count	65	stat:distinct	-50	stat:share	-45	terse date	50	terse exact	45	terse faint	-20	terse fair	20	terse formula	30	terse measure	-55	terse measure few	-10	terse text few	15
condition:bound	after "with	-35	asked "for	-25	asked "show	30	asked word	-10	before word	-40	column:plural	15	column:verb	35	in 1 keys summed	-60	in rows	35	in rows summed	-25	key:each	-35	key:plural	-45	next to column:verb	35	next to rows:plural	25	next to stat	-30	rows:plural	25	stat	-35	stat:bare	-15	terse	-20	terse measure	-5
condition:flag	after "are	35	after "the	-35	after digits	-35	after nothing	25	asked "how	25	before "for	20	before nothing	30	column:plural	25	condition	-40	first	15	in 1 keys	20	in 1 keys summed	-55	in rows cut	20	in rows summed	30	next to condition	-35	next to stat:count	15	sentence	-30	sentence flag	-30	terse	45	terse flag	45
condition:has	after "are	-40	after "who	35	after word	-55	asked "how	-25	asked word	25	before "?	25	before nothing	-45	condition:bound	25	condition:value	15	first	15	in rows	25	next to column:plural	-25	next to condition:bound	30	next to stat:count	-20	stat:count	-20	terse measure	-45	terse measure few	25
condition:number	after word	20	asked word	-30	before nothing	35	condition:has	25	next to condition:has	25	terse	-20	terse measure	-55	terse measure few	40
condition:time	after "in	30	after nothing	35	asked "total	30	before nothing	30	column:measure	35	column:plural	40	condition:value	-35	first	70	in rows summed	55	next to condition:value	-5	next to stat:bare	35	order:one	30	rows:plural	-20	terse date gappy	-25	terse measure	35
condition:value	after "all	25	after "among	25	after "and	-25	after "are	-25	after "most	15	after "of	30	after "or	30	after "per	-40	after "still	30	after "total	25	after "who	-35	after "whose	-35	after nothing	65	after word	-10	asked "anything	-30	asked "average	30	asked "how	15	asked "median	25	asked "show	-35	asked "the	-25	asked "what	35	asked "who	-45	before ",	30	before ".	-25	before "at	25	before "for	-45	before "of	-30	before "or	-40	before "over	15	before "still	-40	before "to	30	before "took	-35	before digits	35	before nothing	30	before word	45	column	30	column:measure	25	condition	-45	condition:has	-25	condition:value	30	cut:bare	-30	first	15	in 1 keys	-95	in 1 keys summed	-125	in rows	25	in rows cut	30	in rows sorted	50	in rows summed	45	key:by	-25	key:distinct	-45	key:each	-40	next to column	40	next to column:measure	-15	next to condition	-40	next to condition:has	-20	next to condition:value	-10	next to key:by	-25	next to key:each	-35	next to key:plural	-15	next to order:all	-55	next to order:one	65	next to rows:plural	-45	next to stat	55	next to stat:bare	-20	next to stat:count	15	next to stat:distinct	-45	next to stat:guess	45	next to stat:many	45	order:all	-20	order:one	40	order:top open	45	rows:one	35	rows:plural	-30	sentence	-35	sentence text few	-65	sentence text unique	50	stat	25	stat:bare	-10	stat:count	-25	stat:distinct	-50	stat:guess	35	stat:list	-25	stat:many	35	terse measure	30	terse text few	40	terse text many	-35
contrast	in 1 keys	-25	in 1 keys summed	75	in rows summed	-35
contrast:listed	after nothing	-25	in 1 keys	-85	in 2 keys summed	45	key:by	40	next to key:by	40	sentence text few	25
count	count	45	number of	35
cut:bare	after "the	15	asked "what	15	before "most	15	before word	75	column	25	condition:time	30	cut:bare	25	first	35	in 1 keys cut	65	in rows	25	next to cut:bare	25	order:further	25	sentence	35	terse	20
date	exact	45	fair	-50	length	50
days	loose	15
delivery time	< price	35	< took	35	formula	35	loose	30
descending order of price	< ascending order	45	< price	35	exact	45	measure few	30	~ "of	50	~ filler	35	~ of	50	~ record	40
different directors	"different	25	< price	40	id varied	30	loose	25	plural	60	row word	30
different genres	"distinct	55	< one key	40	text few	30	text varied	30
directors counted	< price	-30	exact	-30	id varied	-10	repeated	-30	text varied	-15
drama	exact	15	faint	35	fair	-30	in prose	-20	loose	-25	many	30	measure	30	text few	10	text many	-25	text unique	20	text varied	-60
drama films counted	< drama	-40	< dramas counted	-30
drama or comedy	"/	-40	"and	25	< drama	-15	< genre is drama	-35	< title contains wars	30	text few	-45	text many	40
dramas counted	< drama	-20	< electric	-20	< price over 5	30	< under $5	-45
due 90 days after added	< over	25	< over 5	30	< price	45	exact	30	formula	30
east or west	"/	40	"or	-25	< drama	25	text few	25
electric	< price	-20	faint	-35	fair	25	flag	90	loose	-35	measure	-140	measure few	-55	other	-40	verb	20
exactly 5	< 500	-65
field	exact	70	faint	-60	fair	30	headless date	35	headless measure	-50	headless text	-85	length	-15	loose	-10
filler	a	-45	any	30	down	35	history	-50	one	20	the	120
films	rows	30
films counted	exact	45	rows	50
first	first	-35
genre	< risk band	35	< type of contract	-20	date	-80	faint	-40	fair	20	flag	-70	id few	25	id many	-20	id unique	-45	id varied	15	loose	-30	plural	15	row word	-60	text few	70	text many	40	text unique	-60	text varied	30	verb	-40
genre and year	< genre	-25	< one key	-40	< order month	-20	measure	20	text unique	-35
genre by year	< one key	-65
genre is drama	< price	45	< takings	25	< under $5	40	again	35	date	65	exact	-25	fair	50	loose	45	row word	30	text few	25	text varied	-20	verb	20	~ "is	-55	~ filler	45	~ is	-50
genres	< genre and year	-90	date	-20	flag	-55	id varied	20	text many	20	text unique	-30	text varied	35	varied	-30	year	-35
gross below budget	< over	-15	< price	-20	exact	30	fair	-25	loose	-20	row word	-25	~ "the	-25
having	after "average	25	asked "find	20	asked "what	-20	asked word	50	before ".	20	before nothing	45	in 1 keys	65	in 1 keys summed	-40	key:bare	20	next to key:plural	40	next to stat:open	30	sentence exact	-30	stat:count	-25	stat:open	30	terse exact	75
having:bare	after "with	35	asked word	40	before nothing	40	key:plural	35	next to key:plural	40	terse	50	terse measure	55
having:count	after "with	40	asked "what	30	before nothing	35	column:plural	40	in 1 keys	80	in 1 keys cut	-45	in 1 keys summed	-35	in 2 keys	35	key:bare	30	key:plural	40	key:unique	15	next to key:bare	45	next to key:plural	55	next to key:unique	15	next to rows:one	30	next to stat:bare	-25	rows:plural	30	sentence	25	stat:bare	-25	terse	25
heavier than average	< over	-35	< price	-40	akin	-40	fair	-30	likely	35	measure	-25	mentioned	-50	~ "the	20
high price	< price	35	loose	40	measure	35	plural	30
highest	"biggest	-35	"highest	30	"largest	-65
highest price	"highest	-45	"largest	50	< price	20	< ratings	15	bare plural	-15	definite	45	exact	25	faint	25	fair	20	loose	-30	many within	-20	one	-15	plural	40	verb	25	~ record	30
highest price first	< price	40	loose	25
how many	"count	35	"how many	10
how many directors	"how many	35	< different directors	45	< different films	-20	id few	45	text few	25	~ "the	25	~ filler	50	~ record	25
how many units	< price	-25	loose	-40	measure few	-25	plural	5	verb	30
in	in	55
in date order	text few	-25
in descending order	< newest first	45
including drama	text unique	25
inside	field	-30	keyword	-50	value	-10
is	am	-35
key	sentence loose	-15	terse exact	35	terse faint	-30	terse fair	-5	terse loose	-25
key:bare	after "one	45	after "the	25	after "which	30	after digits	-35	after nothing	-30	asked "find	20	asked "how	-30	asked "show	35	asked "which	25	before ".	-35	before "by	50	before "has	-20	before "in	40	before "of	-40	before "that	40	before "the	-25	column	-40	condition:value	-50	first	45	in 1 keys	-20	in 1 keys cut	50	in 1 keys summed	-25	in 1 keys summed cut	55	in 2 keys	-20	key:each	10	key:same	30	next to condition:value	-45	next to order:one open	45	next to stat:count	40	next to stat:many	25	order:one open	40	rows:one	-20	sentence	10	sentence id few	45	stat:many	20	terse	-20	terse flag	-40
key:by	after word	20	asked word	70	before nothing	65	before word	-25	column:verb	-30	condition:flag	20	condition:value	-40	in 1 keys	-30	in 1 keys sorted	-15	in 1 keys summed	85	in 1 keys summed sorted	35	in 2 keys	-30	in 2 keys summed	25	key:bare	45	key:each	-20	next to column:verb	-30	next to key:bare	45	next to key:each	-30	next to key:plural	-40	next to order:word	-35	next to rows:plural	25	next to stat	35	next to stat:bare	45	next to stat:count	50	order:word	-35	sentence	-50	stat	30	stat:bare	45	stat:count	35	terse	50	terse date	40	terse text few	60
key:distinct	after "the	45	after word	-40	asked "what	35	before "ordered	-25	before word	40	first	75	in 1 keys	50	in 1 keys sorted	-30	in 2 keys sorted	35	sentence	85	sentence text few	55	sentence text varied	40
key:each	after "for	45	after nothing	-20	after word	30	asked "annual	-35	asked "what	-45	before nothing	65	before word	-35	column:measure	25	column:plural	25	condition:value	-50	in 1 keys	-45	in 1 keys cut	-60	in 1 keys summed	75	in 1 keys summed cut	-15	in 2 keys	-60	in 2 keys summed	-20	in best of each	55	next to column:measure	35	next to column:plural	20	next to order:one open	35	next to order:top	-25	next to rows:plural	35	next to stat:count	30	next to stat:extreme	25	next to stat:many	-45	order:one	25	rows:plural	30	stat:count	30	stat:distinct	25	stat:many	-40	stat:open	-55	terse	15	terse date	15	terse date gappy	-55	terse text few	55
key:list	sentence	-55
key:measure	before word	30	cut:bare	35	in 1 keys cut	25	next to order:one stat	35	order:one stat	35
key:plural	after "the	20	after digits	70	after word	25	asked "how	-25	asked "show	20	asked "top	45	before "?	-45	before "and	25	before "by	35	before "for	15	before "of	-25	before "who	35	cut:bare	65	first	30	in 1 keys cut	25	in 2 keys	-65	in 2 keys sorted	45	key:distinct	45	next to cut:bare	60	next to key:distinct	50	next to order:top open	35	next to stat:count	-25	order:top open	40	sentence	25	sentence date	-45	sentence id varied	25	sentence text varied	25	stat:count	-30	terse text many	35	terse text varied	40
key:same	before "and	-50	in 1 keys	-45	in 1 keys summed	-35	in 2 keys	55
key:two	sentence	-40
key:unique	after "the	-55	after nothing	25	after word	-35	asked "show	-25	before "for	-40	before "of	-30	before "with	30	first	-35	in 1 keys cut	-30	in 2 keys cut	-30	sentence	-80	sentence text unique	-30	sentence year	-50	terse date	25
km of tunnel	faint	25
label	value	-35
latest date	< price	-25	date gappy	35	measure	-35
link	for	50
margin	formula	15
mentions wars	< "wars"	-50	< starts with wars	-35
miles	loose	-40	measure	-25	mentioned	-35
min and max	"and	35	< average	40	< highest	30
month	"date	35	"months	-25	"year	20	akin to value	30	date	25	second	-55
monthly	"a month	30	"annual	-65	date	30	date gappy	-55
more than 2 films	< films counted	70	< over 5	45
most	worst	-35
most common	one	35
no discount	"never	30	< price	25	fair	-40	loose	50	measure few	25	verb	40
not	never	-30	not	50
not drama	"never	-50	"not	30	< R rated	-30	< genre is drama	45	~ "in	-20	~ filler	-30	~ verb	-30
number	exact	50	length	60	loose	-15
number of rooms	"how many	-45	measure	-30	plural	-10
of	of	55
of each city	< price	-50	exact	-80	measure	35
off leash dogs	faint	-35	fair	-20	text many	-30
on average	< average	40
one key	< genre	-15	date	-30	date gappy	-55	flag	-70	id few	30	id unique	-45	id varied	15	measure	-75	measure few	-35	text few	65	text many	35	text unique	-45	text varied	40	year	-30
operator	over	-50	per	30
or	or	45
order	sentence exact	25	sentence faint	35	sentence fair	15	sentence loose	-35	terse exact	-20	terse fair	35	terse loose	-15
order month	"year	-40	< price	-45	fair	-50	loose	25	verb	-45	year	-50
order:all	after "the	-55	after nothing	-35	after word	-35	asked "largest	40	asked word	25	before word	-35	condition:value	30	first	-65	in rows sorted	-30	sentence	-60	terse	-20
order:basis	cut:bare	35	in 1 keys cut	55
order:basis stat	before word	25
order:by	column:plural	-35	in 1 keys cut	25	in rows cut	35	in rows sorted	-50	key:bare	45	key:plural	30	next to key:plural	30	order:one open	40	order:top	-55	order:top open	85	terse	-30	terse measure	30
order:by stat	cut:bare	30	in 1 keys cut	40	order:top open	-10
order:further	after "name	45	asked "show	40	before ",	20	column	40	column:plural	35	next to column	45	next to rows:one	30	rows:one	30	sentence	25	sentence year	50
order:one	after "highest	40	after "the	-10	after nothing	15	asked "biggest	40	asked "highest	-25	asked "which	40	asked "who	-35	asked word	-65	before "for	-15	before "in	55	before word	20	column	50	column:measure	55	condition:value	-45	first	-25	in 1 keys cut	-25	in 1 keys summed cut	-60	in 2 keys cut	-25	in best of each	35	in rows cut	35	key:unique	-40	next to column:measure	50	next to key:bare	25	next to rows:one	45	order:further	25	rows:one	55	sentence	35	sentence measure	35	terse	-45	terse date	-25	terse measure few	-40
order:one open	after "the	25	after nothing	20	asked "highest	50	asked "what	-30	asked "which	50	asked "who	35	before "monthly	40	first	30	in rows	35	in rows cut	-65	in rows summed cut	40	key:bare	35	next to rows:one	40	rows:one	55
order:one stat	after "the	30	asked "what	40	asked "which	-15	asked word	35	before word	25	cut:bare	20	in 1 keys cut	75	in rows cut	-35	key:bare	70	next to cut:bare	10	next to key:bare	45	next to rows:one	-30	sentence	40	sentence measure	-25	terse measure	30
order:open	after ",	55	in rows sorted	50	rows:plural	45
order:sort	after word	35	before ".	35	before "?	50	in 1 keys sorted	-35	in 2 keys sorted	30	in rows sorted	30	key:distinct	35	key:plural	40	next to column	-30	next to key:distinct	-35	next to key:plural	50	next to order:further	30	order:further	30	sentence text varied	30	terse measure few	30
order:top	before nothing	35	before word	20	in rows cut	50	terse measure	25	terse measure few	-30
order:top open	after "the	-5	after nothing	40	asked "top	55	asked "what	-20	asked "worst	-35	in rows cut	55	in rows summed cut	-30	sentence	-5	terse	40
order:vague	after "most	15	asked "most	30	before nothing	30	in rows summed sorted	30	next to stat:open	25	stat:open	25	terse measure	35
order:way	after word	50	before nothing	80	column:plural	50	condition:value	75	in 1 keys sorted	-50	in rows sorted	105	in rows summed sorted	-50	key:by	-30	next to column:plural	30	next to condition:value	40	sentence	-30	sentence text unique	-45	terse	60	terse date	45
order:way stat	sentence	40
order:word	after ",	-55	after nothing	35	before "by	-45	before "the	20	column	-25	first	35	in rows cut	-30	in rows sorted	40	key:distinct	-45	next to key:distinct	-40
outside	and	-40	ask	75	comma	85	distinct	-75	filler	35	in	15	is	20	label	20	link	60	of	20	or	55	stop	110	to	-50	unknown	130	verb	45	with	40
over 5	< 500	50	< over	65
over 5 rooms	< 5+	-35	< over 5	-25	< price	-40	loose	-25	measure	-45
p90	"p	-35	exact	-35
per genre	< one key	10	text few	45
percentile	p	-35
period	date	35	month	30	months	-25	year	-30
periodic	a month	30	annual	-60
price	date gappy	45	exact	75	faint	-60	fair	25	id many	-35	id unique	-40	id varied	30	loose	-20	measure	-10	measure few	15	other	-55	text few	5	text many	15	text unique	-35	text varied	50
price descending	plural	-40
price is highest	< price	-30	definite	-40	exact	-55	one	-40	year	-35	~ "of	-30	~ of	-30
price on average	measure few	-30	plural	-20	~ is	-25
price over 5	< margin	25	< number of rooms	-30	< price	-15	< price times quantity	45	exact	35	fit	25	loose	-40	measure	-30	verb	-40	~ "with	-30	~ filler	-30	~ with	-30
price times quantity	< price	55	exact	35	fair	30
priced at a cost	< price	50	loose	55	plural	35
ratings	< price	-35	< takings	25	exact	-25	faint	30	row word	25	unusual	-30
record	exact	115	faint	-30	fair	-30	length	55	loose	40
related:series	in 1 keys	-25	in 1 keys summed	75
related:share	before "of	80	in rows summed	55
revenue in dollars	< price	-40	measure	-40
risk band	exact	40	measure	-40	measure few	40
rows	sentence	85	terse	60
rows cut	sentence	25
rows sorted	sentence	40	terse	45
rows summed	sentence	-20	terse	-10
rows summed cut	terse	-70
rows summed sorted	terse	-40
rows:each	column:measure	55	first	30	in rows	50	in rows summed	-25	next to stat:count	-40
rows:one	after "one	-45	after "the	35	after "which	30	after nothing	30	after word	35	asked "which	35	before "has	30	before "to	-30	before nothing	-40	column	35	column:each	-40	column:measure	40	column:plural	-20	in 1 keys	-55	in 1 keys cut	-65	in 1 keys sorted	-55	in 1 keys summed	-55	in 1 keys summed cut	-20	in best of each	75	in rows cut	75	in rows summed cut	55	key:plural	-45	next to column:measure	20	next to condition:value	25	next to key:plural	-45	next to order:further	40	next to order:one	55	next to order:one open	-35	next to stat:distinct	65	order:one	75	order:one open	-20	sentence	20	stat:distinct	55	stat:list	-25
rows:plural	after "all	70	after word	-45	asked "what	30	asked word	-25	before "?	25	before "by	30	column	50	column:plural	45	condition:value	20	in 1 keys	25	in 1 keys cut	-50	in 1 keys summed	25	in rows cut	50	in rows sorted	30	in rows summed	45	in rows summed sorted	-45	key:bare	-55	key:distinct	35	next to column:plural	20	next to condition:value	40	next to order:one	-35	next to order:one open	20	next to order:top	50	next to stat:bare	-20	next to stat:count	-40	next to stat:distinct	25	order:one	-45	order:top	30	order:word	55	sentence	35	stat:count	-55	stat:distinct	20	stat:list	40
rule	5% commission	30	500	-30	R rated	65	air time in hours	40	at the top	-100	average	35	average dairy price	-40	average price	70	average price and weight	-20	cheapest first	-60	days	15	delivery time	35	descending order of price	55	different directors	40	different genres	50	directors counted	-30	doubts	-160	drama	-20	drama films counted	-50	drama or comedy	-20	dramas counted	-45	due 90 days after added	30	electric	-130	exactly 5	-65	failure rate	-25	film count	-25	films	35	films counted	75	genre	-15	genre and year	-35	genre by year	-65	genre is drama	55	genres	-180	heavier than average	-55	high price	35	highest	-45	highest price	-20	highest price first	40	how many	60	how many directors	15	in descending order	40	joins	140	km of tunnel	10	latest date	-25	margin	15	mentions wars	-55	miles	-40	min and max	45	monthly	-20	more than 2 films	30	no discount	35	not drama	-30	number of rooms	-20	of each city	-45	off leash dogs	-20	on average	-70	on price	-100	one key	-20	order month	-45	over 5	50	over 5 rooms	-55	p90	-35	per genre	10	price	20	price is highest	-35	price over 5	-15	priced at a cost	50	ratings	-180	revenue in dollars	-40	sales	-150	share that are free	20	show the margin	-150	show the price	-100	sorted	-125	sorted by price	25	sorted by price descending	50	takings	-40	the 5	-50	the cheapest	-20	the total	-120	then name	-145	title contains wars	25	total films	-45	total number of films	-40	turnaround	-35	type of contract	-40	under $5	-30	with a discount	40
salary / 12	exact	-40
sales	< 5% commission	50	< price	-10	< takings	35	adds up	60	exact	-25	faint	-35	fair	-65	formula	25	loose	50	measure few	-35	plural	-15	row word	15
same field as column	column	-45	condition	-30
same field as condition	condition	-80
same field as key	column	45	condition	40	key	80
same field as order	column	30	key	-70	order	15
same field as stat	condition	-35	having	30
share	%	-40
share that are free	< drama	40	~ record	70
shipped each month	"month	35
shipped within 2 days	second	30
show the price	< number of rooms	-20	< priced at a cost	20	date	50	date gappy	5	exact	-10	flag	-50	id few	-40	id varied	15	loose	10	measure	-55	measure few	15	plural	15	row word	20	text few	-20	text many	-45	text unique	60	text varied	-15	verb	-30
sorted	"ordered by	-55
sorted by price	"ordered by	30	< price	15	exact	30	text varied	30	~ "by	40	~ "the	-30	~ by	40	~ filler	-35
sorted by price descending	measure few	50
sorted by price, descending	date	30
stat	after "the	25	after nothing	55	before nothing	-55	before word	20	column:plural	-40	first	25	in 1 keys summed	30	in rows summed	-15	in rows summed sorted	-40	sentence exact	-55	sentence formula	40	sentence loose	15	sentence measure	-35	terse exact	35	terse fair	15	terse loose	-35	terse measure	15	terse measure few	-60
stat:bare	after "our	25	after "the	-50	after nothing	45	after word	-20	asked "how	-55	asked "median	35	asked "monthly	40	asked "our	25	asked "which	-30	asked word	25	before "by	45	before "in	-30	before "per	25	before nothing	-20	condition	-55	condition:value	-10	first	45	in 1 keys summed	15	in rows summed	-35	key:bare	-50	next to condition	-35	next to condition:value	-40	next to contrast	35	next to key:bare	-45	next to order:basis stat	30	next to related:series	35	next to related:share	60	next to rows:one	30	next to rows:plural	15	next to stat:count	45	next to stat:distinct	-30	order:basis stat	30	order:by	-35	related:series	50	related:share	55	sentence	-45	sentence measure	-15	sentence measure few	-30	stat:count	30	stat:distinct	-30	terse formula	30	terse measure	-10
stat:count	after word	15	asked "count	30	asked "find	30	asked "list	35	asked "number	30	asked "show	-15	asked "total	-40	before "and	50	before "different	-35	before "do	-15	before "does	-25	before "for	-20	before "from	30	before "in	20	before nothing	-30	column:measure	25	column:plural	-55	condition:has	25	in 1 keys summed	20	in 1 keys summed sorted	-25	in 2 keys summed	15	in rows summed	-15	in rows summed cut	40	key:bare	50	next to column:measure	30	next to column:plural	-30	next to key:distinct	20	order:one open	50	sentence	30
stat:distinct	after nothing	40	asked "how	40	before ".	-30	before "do	30	before "for	-25	before "have	35	first	20	in rows summed	40	key:plural	35	next to key:plural	35	sentence	20	sentence id varied	20	sentence text few	30	terse text varied	40
stat:extreme	after nothing	-25	asked "highest	15	asked "largest	-35	before "for	60	before "in	-35	before "of	-30	before nothing	-55	first	-25	in 1 keys summed	20	in rows summed	-85	terse	-25	terse date gappy	35	terse measure	-25
stat:guess	in 1 keys summed	-40	terse	-25
stat:list	after "the	40
stat:many	asked "how	25	before "in	50	in rows summed	30	key:plural	40	next to key:plural	40	sentence	30	terse	-20	terse measure	-20
stat:open	after "the	30	asked "find	30	asked "most	30	in 1 keys	20	in 1 keys summed	-55	in rows summed	55	in rows summed cut	-40	in rows summed sorted	40	key:bare	25	next to key:bare	25	sentence	35
stat:share	after nothing	15	after word	-35	before nothing	15	first	30	in 1 keys summed	65	sentence	-45	terse measure	-45
stop	.	50	?	65
supplied	alphabet of numbers	-400	basis of column	-35	basis of groups	-55	degree of text	-300	order of date	-65	order of keys	-60	order of year	-55	part	55	second order	-300	sum of one row	-55
takings	"spend	-35	"value	-35	likely	-25	measure	-20	measure few	-30	mentioned	30	second	-30
term	aggregate	25	amount	-60	and	-40	any	-25	ask	80	by	45	comma	45	count	35	field	35	filler	30	first	-35	gain	735	is	40	leading	35	link	50	much	15	number	35	of	55	or	45	percentile	-30	periodic	-35	recipe	15	record	60	sort	35	stop	110	text	-30	to	25	unknown	45	value	-25	verb	25	with	75
that spent over 5	loose	25	measure	30
the 5	exact	50
the cheapest	"biggest	35	"highest	-20	"most	-45	"oldest	35	"top	-40	date	-25	definite	-25	likely	50	many after	-25	many before	-40	measure	20	measure few	-40	second	-20
the cheapest of the top 10	second	-30
the most films	< films counted	40
the same name	< genre and year	35
the top	"highest	50	"most	20	"top	40	"worst	-25	definite	25	many after	35
the total	< average	25	measure few	-55	second	-60
then name	"and	45	< price	5	fair	25	verb	25	year	50
title contains wars	< price	25	exact	25	not found	-40	text varied	55	~ "is	40	~ is	25
told of	other	-70	verb	-65
top 5 prices	"top	-25	plural	-25
total films	< average	-45	< drama films counted	-35	< dramas counted	-35
total number of films	< average	-40	< how many directors	-30
turnaround	< took	-55	formula	-35
type of contract	< price	-40	fair	-20	~ filler	-35
under $5	< 5 to 10	45	< 5+	30	< exactly 5	-35	< over 5	-40	akin to value	25	date	-15	date gappy	-15	fit	30	id unique	-65	id varied	-35	likely	10	measure	-10	measure few	35	mentioned	15	second	-15	year as amount	60
unknown	compare 	35	date fair	15	field faint	-35	field loose	70	most 	25	number exact	25	percentile 	35	period 	45	periodic 	10	value exact	35	value fair	60	value loose	25
value	exact	45	faint	15	fair	-40	loose	-30	measure	30	name in few exact	-30	name in few loose	-35	name in many exact	55	name in many fair	35	name in many loose	75	name in some exact	-30	name in some fair	-50	part of text many	-40	part of text unique	-25	part of text varied	-40	text few	30	text many	-50	text unique	40	text varied	-10	widened text few	-25	widened text many	30	word in few fair	-40	word in few loose	-80	word in many exact	95	word in many faint	15	word in many loose	50	word in some exact	-60	word in some fair	-55	word in some loose	-75
verb	faint	25
whole	refused	-275
with a discount	"any	-30	"has	35	"have	-25	"that	30	< price	45	exact	50	measure	35	measure few	40	plural	35	text few	-30	verb	25
with over 5 in sales	< over 5	30
with the maximum price	< price	-35
within a week of opening	second	25`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `R rated	< under $5	5
ask	what	5	who	-10
average price	< average	5
because	many	-15
between	filler	-15
clause	column	-5	condition:value	-10	rows:plural	5	stat:bare	-10
column	sentence text varied	-5
column:plural	asked "what	-10	in rows	-15
comma	,	5
condition	after nothing	5	after word	-10	before nothing	15	column:plural	-15	condition:value	-10	first	5	in rows	5	rows:plural	-10	sentence exact	10	sentence measure	10	terse exact	-10
condition:value	asked word	0	before nothing	10	condition:value	10	first	-5	sentence	-15	sentence text few	-15	stat:count	-10	terse	5	terse text few	10	terse text many	-10
date	length	-5
drama	many	-15
each	each	-10
field	exact	5	fair	0	length	-5
filler	all	10	the	5
films	exact	-10	rows	5
genre	< price	-5	plural	10
genre is drama	< price	15
highest price	"highest	-10
how many directors	< films counted	0
inside	field	5
is	is	-5
key	terse exact	5
key:by	before nothing	5
key:each	before nothing	5
link	for	-10
most	highest	-10
number	exact	5
of	of	5
one key	date	-10	text few	5
order	sentence fair	-5	terse exact	10
outside	comma	10	filler	-5	in	-5	is	-15	stop	10	with	-5
per genre	< one key	-10
price	date	-5	exact	10	fair	-5	id varied	-10	text unique	20	text varied	-5
record	exact	20	fair	-10
rows	sentence	5	terse	5
rows summed	sentence	20
rows:one	after "the	-5	order:one	5	sentence	-5
rule	500	-5	average	5	average price	10	drama	5	dramas counted	-10	genre is drama	15	how many	5	joins	-5	one key	-5	per genre	-10	price	0	show the price	-5
show the price	exact	5	plural	5	text unique	15	text varied	-10
stat	terse exact	-10
stat:bare	after word	-10	in rows summed	-5	terse measure	-10
stat:count	asked "how	-10	before word	-10	in rows summed	-10
stop	.	5	?	5
sure	at all	61	clauses	7	guesses	-14	headless	-18	idle column	-14	lead	85	loosest	-22	rivals	-49	verb	-7
term	aggregate	5	and	-5	comma	5	count	5	distinct	10	each	-10	filler	-10	gain	-5	in	-10	is	-15	link	-10	more	-10	most	5	number	5	of	5	stop	10	with	-5
under $5	date	15
value	exact	5	fair	-10	length	5	name in many exact	5	text few	5	word in few fair	-10	word in many exact	-10	word in many fair	10
with	that	-15	with	10`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.7, sentence: 1.41 }
