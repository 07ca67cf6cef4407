// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `1 keys	sentence	-42	terse	-38
1 keys cut	sentence	25
1 keys sorted	sentence	-55	terse	-32
1 keys summed	sentence	27	terse	43
1 keys summed cut	sentence	16
1 keys summed sorted	sentence	-13	terse	12
100 in reading and writing	< exactly 5	-10	< price	-32	equal	-10	exact	-17	fair	-14	fit	-9	plural	-21
2 keys	sentence	-34	terse	-18
2 keys cut	sentence	-35	terse	-10
2 keys sorted	sentence	14
2 keys summed	sentence	-52	terse	50
3 cheapest	< the cheapest	12	date gappy	-14	exact	28	measure	30
30% of the fare	"of	24	exact	19	loose	-18	~ "the	24
4 rooms or more	exact	-16	fit	17	loose	16
5 films	exact	-11	loose	-23	rows	-10
5 to 10	< 500	38
5% commission	exact	24	formula	24
50 short of the target	< over 5	13	exact	15	second	30	~ "the	15	~ filler 2	15
500	faint	-15	fair	-37
Europe's share of revenue	"%	-21	< price	-21	exact	-20	measure	-21	~ "of	-20	~ "the	-18	~ filler 2	-18	~ of 2	-20
Jan vs Feb 2015	second	-20
R rated	< drama	10	< drama or comedy	12	< electric	11	< gross below budget	-20	< price	56	< price over 5	-10	< title has wars in it	21	< under $5	62	date	-29	date gappy	12	exact	32	faint	-19	fair	29	loose	25	measure	39	measure few	24	plural	29	row word	13	text few	22	text many	20	text unique	-17	text varied	21	verb	12	~ "by	-17	~ "in	-13	~ "the	-18	~ by	-17	~ filler	9	~ in	-12
aggregate	avg	13	combined	-11	mean	28	total	17
air time in hours	< price	19	exact	-30	faint	34	formula	46	loose	25	measure	-25	~ "in	17	~ in	17
amount	dollars	-9	paid	-10	sales	18	spend	-19	takings	-13	value	-40
and	&	-20	+	-20	and	46	but	-15
any	any	-24
appears the most	"least	-12	"most	45	definite	23	many after	18	one	37	unusual	34
around	field	-108	value	-12
as a share	"%	-34	"percent	16	"share	20
ascending order	"order	20	< descending	22
ask	how	12	what	53	which	15	who	10
at the top	"first	-18
average	"avg	13	"combined	-11	"max	-9	"mean	28	"total	22
average claim	< highest	-14	exact	-25	fair	18	likely	10	measure few	-21	second	-41
average daily clicks	"monthly	-10	< highest	-10	exact	-10
average dairy price	< average	-39	< electric	-26	< under $5	-15	measure	-39	row word	-22
average orders	< average	-23	< how many	-11	< how many directors	-12
average price	< air time in hours	51	< average	63	< days from order to delivery	20	< highest	-21	< min and max	34	< number of rooms	43	< price	35	< price times quantity	-19	< revenue in dollars	-15	< takings	-33	< turnaround	-10	exact	49	faint	-39	fair	34	formula	38	loose	-23	measure	26	measure few	23	plural	-29	row word	27	sum of ratings	28	verb	16	~ "by	-12	~ "of	-9	~ by	-12	~ of	-9	~ record	-42	~ verb	-24
average price and weight	"and	-33	< average price	25	< price	-16	< ratings	-10	exact	-13	measure	-16	measure few	-23	plural	-45
average price over 5	< average price	17	< how many	11	< how many directors	-16	< over 5	9	< ratings	-11	measure few	16	~ "is	32	~ is	31
average price per order	"per	11	< average price	11	< sales	-13	exact	12	fair	-11
averaging over $5	< average	-14	< over 5	-14	likely	12	measure	-14
averaging over 5 in price	< average	24	< over 5	24	< price	24	exact	25	measure	24
because	adds up	55	after a name	-217	again	-25	akin	136	akin to value	158	always so	-163	bare plural	-206	counts next	-197	definite	71	denied twice	-100	equal	-23	fit	301	goes on	-176	in prose	-24	lacking	140	led	163	likely	359	many	14	many after	-150	many amounts	-315	many before	-21	mentioned	132	named	102	not found	-151	one	74	order of ids	-219	other fields	-213	other measure	-200	other statistic	-209	planned	-188	repeated	-31	second	-111	sum of ratings	-122	tested	131	unordered	-209	unusual	-217	varied	-29	year as amount	-266
best of each	terse	38
between	by	15	close	-94	from	-12	in	-54	link	-77	open	-100	record	-50	to	-40	unknown	-17	verb	-59	with	-88
bike 7	< exactly 5	-19	exact	-10	id unique	-14	year as amount	-10
billing differs from shipping	< price	-24	fair	-22	plural	-10	verb	-13
by	by	61
by films	"by	12	< dramas counted	17
by genre	"by	11	< genre and year	12	date	31	flag	-23	text few	47	text many	-13	text varied	-15	year	-11	~ "a	15	~ "the	-16	~ "their	-9	~ filler	-11	~ with	11
by genre, a matrix	< by genre	-13	text few	-15
by price	< price	-17	< sales	30	exact	-13	fair	-19	loose	20	measure	41	measure few	11	~ "a	-14	~ "the	17	~ with	-10
cheap	"late	15	"new	-13	likely	-10	second	-11	year	-14
cheaper than	"more	11	"than	23
cheapest 3	< the top	17	date	13	exact	13	measure few	-29
cheapest first	< ascending order	-33	< descending	-19	< sorted descending	-9	date	13	likely	37	measure few	-43	mentioned	-17	second	-58	text unique	-19
clause	column	-15	column:each	-28	column:formula	-22	column:plural	14	column:verb	-33	condition:bound	-23	condition:flag	21	condition:has	-19	condition:number	-38	condition:time	13	condition:value	-15	contrast	13	contrast:listed	9	cut:bare	46	cut:rows	-26	having	18	having:bare	11	having:count	36	key:by	12	key:distinct	49	key:each	33	key:list	-37	key:measure	-39	key:plural	36	key:two	-38	key:unique	-61	order:all	-49	order:all open	-39	order:all stat	-34	order:basis stat	11	order:further	18	order:leading	-18	order:one stat	30	order:open	27	order:sort	16	order:top open	19	order:vague	25	order:way	21	order:way stat	17	order:word	-15	related:series	10	related:share	20	rows:each	19	rows:one	10	rows:plural	28	stat	-16	stat:bare	-19	stat:compared	14	stat:count	19	stat:distinct	22	stat:extreme	-29	stat:guess	-25	stat:nested	-23	stat:open	30
closed within a week of opening	< price	16	< within 5	10	fair	29
column	after ",	24	after "a	13	after "are	-34	after "the	23	after "which	-37	after digits	21	after nothing	-52	asked "avg	-13	asked "find	-32	asked "give	36	asked "how	-16	asked "latest	9	asked "list	16	asked "please	10	asked "show	21	asked "tell	9	asked "took	24	asked "top	-9	asked "when	12	asked "which	-30	asked "who	-13	asked word	-36	before ",	37	before "and	16	before "by	-16	before "has	-12	before "in	-35	before "is	13	before "of	57	before "that	-27	before "with	-10	before "year	-10	before nothing	-33	before word	-10	column	18	column:measure	14	column:plural	-22	column:verb	10	condition:value	-29	first	-21	having:count	26	in 1 keys	-32	in 1 keys cut	-49	in 1 keys sorted	-10	in 1 keys summed	-40	in 1 keys summed sorted	-9	in rows	51	in rows cut	29	in rows sorted	-27	in rows summed	-25	in rows summed sorted	-12	key:each	-23	key:plural	-27	key:unique	-16	next to column	23	next to column:plural	-13	next to condition	26	next to condition:value	-30	next to having:count	26	next to key:bare	-28	next to key:each	-20	next to key:plural	-17	next to order:by	-10	next to order:word	-14	next to rows:one	19	next to stat	-12	next to stat:bare	27	next to stat:open	24	order:all open	-9	order:by	-10	order:one stat	-11	order:word	-17	sentence id few	-37	sentence id varied	19	sentence loose	17	sentence text many	-13	sentence text varied	31	stat	-14	stat:bare	25	stat:count	-30	stat:distinct	27	stat:many	-16	stat:open	23	terse	-26	terse date gappy	13	terse exact	-67	terse fair	-24	terse flag	-38	terse id few	15	terse id many	-16	terse id varied	31	terse loose	43	terse text few	-40	terse text varied	14
column:each	after nothing	-9	after word	-16	asked "list	-16	asked word	-10	before "and	-22	condition	-10	first	-25	in rows	-13	in rows cut	10	in rows sorted	-13	in rows summed	-16	in rows summed sorted	-10	next to condition	-10	next to rows:one	9	next to stat:count	-13	next to stat:many	23	order:one	10	rows:one	9	sentence	-28	sentence id varied	18	sentence text unique	-22	sentence text varied	-12	stat:count	-22	stat:many	22	stat:open	22	terse measure	26	terse text few	-13
column:formula	after nothing	-10	asked word	-10	first	-17	in rows	-22	next to stat	11	stat	11	terse	-18	terse formula	-18
column:measure	after "a	-12	after "and	43	after "monthly	-11	after "of	-19	after "our	-24	after "the	50	after "total	-11	after "we	-14	after digits	-17	after nothing	-66	after word	29	asked "find	-13	asked "highest	-25	asked "monthly	-17	asked "number	20	asked "return	14	asked "show	14	asked "top	10	asked "total	-10	asked "what	25	asked "which	21	asked digits	-12	asked word	-34	before ".	-28	before "?	-21	before "among	10	before "and	34	before "are	12	before "by	-10	before "count	29	before "do	-17	before "each	35	before "from	-12	before "in	-25	before "is	24	before "of	45	before "on	25	before "per	-19	before "that	-13	before "when	19	before digits	-20	before nothing	-23	before word	-47	column	30	column:each	-13	column:measure	38	column:plural	11	condition	-17	condition:bound	29	condition:flag	-16	condition:has	31	condition:time	-13	condition:value	35	cut:bare	-16	first	-21	in 1 keys	-43	in 1 keys cut	-32	in best of each	12	in rows	39	in rows cut	21	in rows summed	-62	in rows summed cut	37	key:distinct	-14	key:each	-21	next to column	24	next to column:measure	49	next to column:plural	28	next to condition:flag	-15	next to condition:has	31	next to condition:time	-13	next to condition:value	25	next to key:bare	11	next to key:distinct	-14	next to key:each	-12	next to key:plural	-19	next to order:by	21	next to order:one	14	next to order:one open	18	next to order:way	-9	next to related:share	-26	next to rows:one	-23	next to rows:plural	15	next to stat	-10	next to stat:bare	-20	next to stat:count	20	next to stat:open	-17	order:by	17	order:one	13	order:one stat	-10	order:way	-9	related:share	-26	rows:one	-16	rows:plural	-16	sentence measure	-37	sentence measure few	17	stat	-11	stat:bare	-33	stat:count	36	stat:distinct	-16	stat:open	-23	terse measure	-16	terse measure few	19
column:plural	after ",	19	after "all	-36	after "and	37	after "different	-25	after "distinct	-17	after "last	-15	after "of	19	after "the	22	after nothing	-34	after word	38	asked "count	-11	asked "for	11	asked "give	-15	asked "how	12	asked "list	15	asked "please	-21	asked "return	17	asked "sort	21	asked "who	9	asked digits	-15	asked word	-21	before ".	10	before "by	-12	before "for	-9	before "have	-22	before "in	33	before "of	28	before "ordered	-11	before "ranked	-12	before "that	29	before "to	-16	before "were	-9	before "who	-33	before "with	-18	before nothing	-27	before word	-10	column	38	column:plural	12	condition	-29	cut:bare	-20	first	-24	in 1 keys	-36	in 1 keys cut	-16	in 1 keys sorted	-18	in best of each	22	in rows	61	in rows cut	-23	in rows sorted	63	in rows summed	-74	key:bare	19	key:distinct	-18	key:plural	-32	next to column	35	next to column:plural	33	next to condition	-30	next to cut:bare	-15	next to key:distinct	-15	next to key:plural	-29	next to order:top	17	next to order:top open	-27	next to order:word	15	next to related:share	-9	next to rows:one	47	next to stat:many	21	order:top	17	order:top open	-27	order:word	25	related:share	-9	rows:one	49	sentence	25	sentence date	34	sentence flag	18	sentence id few	-17	sentence id unique	20	sentence text few	33	sentence text unique	34	sentence text varied	-31	stat:distinct	-13	stat:many	23	terse	-11	terse date	15	terse id unique	-9	terse text many	-16	terse text varied	-19
column:verb	after "of	12	after "that	-28	after nothing	-27	asked "count	19	asked "find	-12	asked "show	-22	asked "what	-15	before "?	-18	before "at	-11	before "but	-17	before "by	-30	before "in	19	before "year	14	before digits	34	before nothing	-20	before word	-21	column	-14	column:measure	-16	condition:value	20	first	-26	in 1 keys summed	-28	in rows sorted	-9	in rows summed	-41	key:each	-9	next to condition:value	22	next to rows:one	-20	next to rows:plural	-14	next to stat:count	-24	related:series	17	rows:one	-24	rows:plural	-24	sentence	-31	sentence flag	-13	sentence id varied	-25	sentence measure few	-41	sentence text unique	32	sentence text varied	-29	sentence year	11	stat:count	-24	stat:distinct	-16	terse date gappy	21	terse measure	-12	terse text few	-14
comma	,	44
common	most common	-24
compare	at least	26	since	-21
compare east and west	< drama	10
condition	after ",	17	after "a	46	after "all	-13	after "an	44	after "are	-50	after "average	-26	after "did	20	after "distinct	-20	after "for	16	after "have	15	after "in	15	after "is	-37	after "mean	-30	after "not	-17	after "or	36	after "the	32	after "where	11	after "who	-48	after "whose	42	after "with	-15	after digits	14	after nothing	64	after word	-60	asked "all	15	asked "find	-13	asked "for	-12	asked "how	-31	asked "not	12	asked "over	11	asked "total	-12	asked "what	51	asked "when	9	asked "which	-14	asked "who	-28	asked digits	20	asked word	10	before ",	-11	before ".	10	before "?	40	before "above	-13	before "but	27	before "by	-19	before "for	-15	before "in	-25	before "more	-10	before "of	-13	before "or	20	before "per	-22	before "that	-28	before "the	-10	before "with	13	before digits	-18	before nothing	60	before word	-19	column	41	column:plural	37	column:verb	12	condition	13	condition:bound	-26	condition:has	-17	condition:time	-15	condition:value	-18	first	26	having:count	35	in 1 keys	-66	in 1 keys cut	-13	in 1 keys sorted	-17	in 1 keys summed	-42	in 1 keys summed sorted	-10	in rows	52	in rows cut	-15	in rows sorted	17	in rows summed	15	key:bare	-87	key:by	9	key:distinct	41	key:each	-27	key:list	-11	key:plural	-25	key:same	-10	key:unique	-18	next to column:measure	-38	next to column:plural	44	next to column:verb	23	next to condition	14	next to condition:bound	-21	next to condition:has	-33	next to condition:time	-15	next to condition:value	20	next to having:count	42	next to key:bare	-63	next to key:by	9	next to key:distinct	31	next to key:plural	-26	next to order:all	-11	next to order:one	-12	next to order:one open	13	next to rows:one	-59	next to rows:plural	-33	next to stat:count	59	next to stat:distinct	-12	next to stat:open	-10	order:all	-13	order:all open	-13	order:further	-11	order:one	-13	order:one stat	9	related:share	13	rows:one	-60	rows:plural	-44	sentence	-11	sentence date	-23	sentence exact	40	sentence faint	-9	sentence fair	-17	sentence id unique	-32	sentence loose	-34	sentence measure	22	sentence measure few	14	sentence text few	-9	sentence text unique	-17	sentence text varied	42	sentence year	14	stat	12	stat:bare	-20	stat:count	50	stat:distinct	-40	stat:list	14	stat:many	-16	stat:open	-15	stat:share	-26	terse date	50	terse date gappy	17	terse exact	38	terse faint	-29	terse fair	26	terse formula	44	terse id unique	-10	terse loose	9	terse measure	-58	terse measure few	-11	terse text few	53	terse text unique	10	terse year	-27
condition:bound	after "are	-11	after "is	-10	after "or	14	after "with	-16	after word	13	asked "for	-9	asked "show	22	asked "what	-27	asked word	-10	before ".	14	before "?	-23	before "am	-10	before "in	-17	before "on	-10	before "or	18	before "total	-15	before word	-35	column	-12	column:measure	-17	column:plural	24	column:verb	33	condition	-11	condition:bound	17	condition:flag	-12	in 1 keys	-16	in 1 keys summed	-51	in rows	25	in rows cut	-13	in rows sorted	15	in rows summed	-17	key:each	-31	key:plural	-47	next to column:measure	-12	next to column:plural	-12	next to column:verb	33	next to condition	-10	next to condition:bound	15	next to condition:flag	14	next to condition:value	-29	next to key:each	-20	next to key:plural	-20	next to rows:one	16	next to rows:plural	20	next to stat:bare	-24	order:one	-15	rows:one	14	rows:plural	29	sentence	-15	stat	-14	stat:bare	-22	stat:share	-16	terse	-18	terse measure	-10	terse measure few	-20
condition:flag	after "are	36	after "the	-36	after digits	-29	after nothing	35	after word	-25	asked "which	11	asked word	11	before "%	-21	before ",	22	before ".	23	before "?	22	before "but	19	before "by	25	before "of	-19	before nothing	34	before word	-10	column:plural	11	condition	-40	condition:value	-15	first	27	in 1 keys	26	in 1 keys summed	-39	in rows cut	21	in rows summed	29	in rows summed sorted	10	key:bare	9	next to column:plural	-13	next to condition	-35	next to condition:flag	10	next to order:one	16	next to order:one stat	12	next to stat	14	next to stat:bare	15	next to stat:guess	20	order:one	10	order:one stat	12	sentence	-23	sentence flag	-23	stat	16	stat:bare	11	stat:guess	20	terse	41	terse flag	41
condition:has	after "and	-16	after "are	-36	after "do	13	after "on	24	after "one	-14	after "that	-20	after "who	33	after "with	13	after word	-31	asked "how	-22	asked "show	-13	asked "took	-22	asked "top	-11	asked "what	-25	asked word	21	before "but	17	before "by	-10	before "of	-15	before digits	-11	before nothing	-29	before word	11	column	-17	column:plural	-20	condition:bound	24	condition:has	15	condition:value	26	first	14	in 1 keys	-26	in 1 keys summed	-18	in rows	15	next to column	-14	next to column:plural	-25	next to condition	-19	next to condition:bound	29	next to condition:flag	-9	next to condition:has	17	next to order:by	-10	next to rows:plural	41	next to stat:count	-27	next to stat:share	16	order:by	-10	order:top	11	order:top open	-9	rows:plural	30	sentence	-19	sentence measure	-22	sentence measure few	16	sentence text varied	-10	stat:bare	-10	stat:count	-23	stat:share	16	terse date gappy	12	terse measure	-35	terse measure few	32	terse text few	-23
condition:number	after "-	-18	after word	20	asked "show	-9	asked "what	-13	asked word	-21	before ".	-14	before "?	-11	before "s	-16	before nothing	36	before word	-24	column:plural	-15	condition:has	27	condition:time	-19	condition:value	-16	cut:bare	-12	in rows cut	-11	next to condition:has	28	next to condition:value	-15	next to cut:bare	-10	rows:plural	-13	sentence	-32	sentence id unique	-17	terse	-12	terse id few	13	terse id many	11	terse id unique	-10	terse id varied	-20	terse measure	-53	terse measure few	45
condition:time	after "a	-19	after "in	13	after "year	28	after digits	-14	after nothing	25	asked "how	-10	asked "monthly	12	asked "total	39	asked "what	-21	asked word	25	before "and	-20	before digits	-16	before nothing	30	column	-27	column:measure	30	column:plural	40	column:verb	17	condition	-37	condition:flag	-22	condition:has	-18	condition:time	-20	condition:value	-39	first	62	in 1 keys cut	-10	in 1 keys summed	-11	in rows summed	29	key:bare	-27	key:by	-15	key:each	51	key:plural	-19	next to column	-23	next to column:measure	-25	next to column:plural	24	next to condition	-18	next to condition:flag	-22	next to condition:has	-21	next to condition:time	-20	next to condition:value	-17	next to key:bare	-25	next to key:by	-15	next to key:each	42	next to rows:one	10	next to stat:bare	23	next to stat:share	18	order:one	26	order:one open	-15	rows:plural	10	sentence	11	sentence date	13	sentence year	9	stat:extreme	-13	stat:share	18	terse date gappy	-23	terse measure	30	terse year	19
condition:value	after ",	20	after "a	-17	after "all	24	after "among	25	after "and	-30	after "are	-18	after "average	22	after "but	-18	after "did	10	after "for	-21	after "in	-12	after "most	28	after "not	-12	after "of	22	after "on	14	after "or	31	after "per	-38	after "still	31	after "the	-16	after "total	22	after "we	-14	after "who	-35	after "whose	-30	after nothing	63	asked "%	21	asked "all	-13	asked "anything	-35	asked "average	35	asked "avg	13	asked "everything	-17	asked "find	-15	asked "how	26	asked "median	24	asked "no	10	asked "show	-26	asked "the	-28	asked "top	22	asked "what	25	asked "which	26	asked "who	-44	asked digits	-11	before ",	31	before ".	-31	before "/	-9	before "?	11	before "and	20	before "at	22	before "before	11	before "but	-9	before "for	-46	before "from	26	before "have	-14	before "not	20	before "of	-31	before "ones	-16	before "only	14	before "or	-39	before "still	-39	before "to	23	before "took	-33	before "under	16	before "with	-13	before digits	16	before nothing	37	before word	21	column	34	column:formula	-10	column:measure	21	condition	-46	condition:bound	-16	condition:flag	23	condition:has	-20	condition:time	15	condition:value	33	first	24	in 1 keys	-89	in 1 keys sorted	-10	in 1 keys summed	-100	in 1 keys summed cut	-9	in 1 keys summed sorted	20	in best of each	-10	in rows	27	in rows cut	29	in rows sorted	48	in rows summed	33	in rows summed cut	-17	key:bare	-15	key:by	-28	key:distinct	-45	key:each	-41	next to column	50	next to column:measure	-23	next to column:verb	9	next to condition	-35	next to condition:bound	-15	next to condition:flag	9	next to condition:has	-19	next to condition:value	-10	next to key:bare	-10	next to key:by	-28	next to key:distinct	-10	next to key:each	-38	next to key:plural	-26	next to order:all	-49	next to order:one	67	next to order:top	-11	next to related:share	-12	next to rows:plural	-29	next to stat	60	next to stat:bare	-31	next to stat:distinct	-40	next to stat:extreme	-10	next to stat:guess	44	next to stat:many	44	order:all	-28	order:all open	21	order:one	46	related:share	-24	rows:one	29	rows:plural	-14	sentence	-19	sentence date	12	sentence text few	-41	sentence text many	-24	sentence text unique	45	stat	22	stat:bare	-16	stat:count	-29	stat:distinct	-41	stat:extreme	-10	stat:guess	26	stat:list	-20	stat:many	31	terse measure	26	terse text few	32	terse text many	-37	terse text varied	-18
contrast	asked word	10	before nothing	9	condition:value	16	in 1 keys	-24	in 1 keys summed	67	in rows summed	-29	next to condition:value	15	next to stat:bare	15	rows:plural	-10	sentence exact	-17	stat:bare	14	terse	12	terse text few	10
contrast:listed	after "either	-11	after "whose	-10	after nothing	-24	asked "find	-14	asked "how	-14	before ",	-10	before ".	-18	before "?	-19	first	11	in 1 keys	-86	in 1 keys summed	11	in 2 keys	18	in 2 keys summed	42	key:by	37	next to key:by	37	next to rows:plural	-14	next to stat:count	-16	rows:plural	-19	sentence text few	21	sentence text unique	-16	stat:bare	21	stat:count	-16
count	amount of	-22	count	45	headcount	13	number	15	number of	33	numbers	-23	volume	-20
cut:bare	after "-	19	after "top	31	asked "list	-11	asked "show	26	asked "top	22	asked "what	12	before ".	-11	before word	61	column	29	condition:time	22	cut:bare	22	first	42	in 1 keys cut	49	in 1 keys summed cut	-19	in 2 keys cut	-19	in rows	21	key:unique	-21	next to column	-9	next to condition:time	16	next to cut:bare	22	next to key:unique	-21	next to order:all	-15	next to order:all open	11	next to order:one	-21	order:all	-15	order:all open	11	order:further	36	order:one	-22	rows:plural	-12	sentence	30	terse	25
cut:rows	after nothing	-12	asked "what	-13	asked word	-14	column:plural	-10	first	-16	in 1 keys cut	-10	in rows cut	-13	sentence	-10	terse	-17
date	exact	50	faint	-15	fair	-39	length	48
days	loose	10
delivery time	< price	25	< took	25	formula	25	loose	22	second	-16
descending order of price	< ascending order	36	< number of rooms	10	< price	35	< sorted descending	12	exact	36	fair	11	measure	20	measure few	32	plural	11	row word	-25	text few	-13	year	16	~ "by	19	~ "of	34	~ "their	10	~ by	19	~ filler	22	~ of	34	~ record	28
different directors	"different	21	"unique	23	< price	34	exact	23	fair	-11	id unique	-10	id varied	26	loose	24	measure	-17	other	-16	plural	50	row word	27	text few	17	text varied	28	~ record	-21
different films	rows	-13
different genres	"different	13	"distinct	52	< one key	48	text few	36	text varied	27	~ record	-10
directors counted	< price	-27	date	-17	exact	-12	faint	-30	id few	10	id varied	-13	loose	-17	other	-11	repeated	-31	row word	-16	text varied	-9
does not contain wars	"not	18	< "wars"	18
drama	exact	20	faint	28	fair	-20	in prose	-24	led	13	loose	-26	many	14	measure	27	text few	13	text many	-30	text unique	16	text varied	-55
drama films counted	< directors counted	-12	< drama	-49	< dramas counted	-31	text few	-15
drama or comedy	"/	-37	"and	34	< R rated	12	< drama	-10	< drama or comedy	11	< genre is drama	-43	< title contains wars	31	text few	-42	text many	33	text unique	10	text varied	14
dramas counted	< drama	-29	< price over 5	25	< under $5	-44
due 90 days after added	< over	26	< over 5	27	< price	39	exact	29	fair	20	formula	27
each	for each	13	in each	12	per	12
each film	"of each	13	exact	27
east or west	"/	38	"or	-22	< R rated	-19	< drama	21	< genre is drama	-13	text few	23	text unique	-16	unusual	9
east vs west	"vs	12	other fields	-13
electric	< price	-20	exact	-13	faint	-44	fair	26	flag	87	lacking	-10	loose	-31	measure	-105	measure few	-29	other	-27	plural	-14	text few	-30	text varied	-11
email is missing	exact	-10
exactly 5	< 500	-58
failure rate	"rate	9	< drama	-18	< electric	37	< under $5	-20
field	exact	66	faint	-50	fair	26	headless date	28	headless flag	14	headless id	10	headless measure	-54	headless text	-86
filler	-	-10	a	-45	all	12	any	25	down	34	find	10	history	-48	i	29	list	11	name	-17	new	13	one	12	or not	-25	show	11	shows	-18	the	142	this	-11	us	-20
film count	fair	10
films	fair	-13	loose	45	rows	28
films counted	exact	34	rows	50
first	first	-30	last	12
from	from	12
genre	< price	-12	< priced at a cost	11	< risk band	25	date	-90	date gappy	-14	exact	-10	fair	11	flag	-74	id few	28	id many	-24	id unique	-43	id varied	13	loose	-25	many amounts	-15	measure	-14	measure few	-10	plural	12	row word	-50	text few	56	text many	42	text unique	-49	text varied	23	verb	-23	year	18
genre and year	",	-19	"and	-12	< one key	-27	< order month	-29	measure	25	measure few	11	text unique	-18	year	-20	~ "the	10	~ "their	-18	~ filler 2	-14
genre by year	< one key	-28	< per genre	-29	text few	-20
genre is drama	< R rated	13	< drama	-12	< drama or comedy	29	< genre is drama	11	< heavier than average	13	< including drama	-14	< no discount	-9	< price	34	< price over 5	13	< under $5	24	again	30	date	65	exact	-14	fair	46	id varied	-11	loose	24	plural	12	row word	34	text few	20	text many	22	text unique	-13	text varied	-20	verb	30	year	-24	~ "a	19	~ "at	10	~ "is	-52	~ "of	17	~ filler	44	~ in	20	~ is	-42	~ of	17
genres	< genre and year	-68	date	-32	date gappy	-16	flag	-59	id few	23	id unique	-14	id varied	16	measure	-21	measure few	-19	text many	32	text unique	-14	text varied	21	varied	-29	year	-35
greater	unusual	-21
gross below budget	< 3 x the premium	11	< 30% of the fare	32	< cheaper than	26	< over	-20	< price	-23	< the average for their genre	17	date	15	exact	27	faint	-17	fair	-31	loose	-25	measure few	-24	plural	-16	row word	-17	~ "is	17	~ "the	-23	~ filler 2	-13	~ is 1	17
having	after "average	28	after word	14	asked "find	28	asked "what	-17	asked word	22	before ".	27	before "?	-11	before nothing	26	in 1 keys	47	in 1 keys summed	-27	key:bare	25	next to key:plural	18	next to stat:open	28	sentence exact	-22	sentence fair	11	sentence loose	-26	sentence measure few	16	stat:count	-21	stat:open	28	terse	10	terse exact	57	terse faint	-12	terse fair	14	terse loose	-23
having:bare	after "with	32	after word	-11	asked word	33	before ".	-10	before nothing	34	in 1 keys	21	in 1 keys summed	-14	key:plural	31	next to key:plural	36	next to rows:plural	-12	rows:plural	-12	sentence	-22	sentence measure few	-15	terse	28	terse measure	30
having:count	after "the	-9	after "top	-16	after "with	29	asked "first	-10	asked "how	-13	asked "list	9	asked "show	-16	asked "what	23	before ".	21	before "on	16	before "that	-20	before nothing	23	before word	-15	column	-14	column:measure	15	column:plural	26	condition	-21	condition:time	-10	in 1 keys	69	in 1 keys cut	-21	in 1 keys summed	-31	in 2 keys	17	key:bare	24	key:plural	47	next to column	-12	next to column:measure	20	next to condition	-21	next to condition:time	-10	next to key:bare	17	next to key:plural	42	next to key:same	17	next to key:unique	10	next to order:one open	-9	next to rows:one	28	next to rows:plural	13	next to stat:bare	-24	order:one open	-18	rows:one	27	rows:plural	28	sentence	26	stat:bare	-25	stat:count	-9	terse	20	terse text few	-10
having:duplicate	in 1 keys summed	-16	in 2 keys	22	next to key:same	18
heavier than average	< 3 x the premium	-10	< greater	-21	< over	-39	< price	-26	< than average	-15	akin	-31	date	-19	exact	-16	fair	-18	likely	38	measure	-31	measure few	-16	mentioned	-41	second	14	verb	-17	~ "the	19
high price	< price	35	loose	38	measure	36
high to low	"to	10
highest	"biggest	-28	"highest	28	"largest	-56
highest price	"biggest	11	"first	16	"highest	-40	"largest	44	"latest	-26	"longest	16	"lowest	10	"oldest	-10	"worst	11	< how many units	14	< number of rooms	-14	< price	24	bare plural	-20	date	-11	definite	39	exact	23	faint	13	fair	31	loose	-27	many within	-13	measure few	15	one	-12	other measure	-33	plural	39	row word	-19	verb	29	~ "to	22	~ filler	-20	~ record	33	~ to	22
highest price first	"first	18	"most	11	< price	10	< sales	23	fair	-15	loose	20
how many	"count	43	"headcount	13	"how much	-29	"number	17	"number of	13	"numbers	-23	"volume	-10
how many directors	"amount of	-30	"how many	34	< different directors	40	< different films	-25	date	-12	id few	27	measure	-17	other	-23	text few	15	text many	13	text varied	18	~ "did	18	~ "the	29	~ "we	23	~ filler	43	~ record	29
how many units	"how much	11	"number of	-10	< price	-17	loose	-26	plural	12	row word	-13	~ "in	10	~ in	10
how much	"how much	13	measure	12	mentioned	16
in	at	-20	in	47	within	-25
in date order	measure	-13	text few	-27
in descending order	< ascending order	21	< descending	-27	< newest first	36
including drama	"mentions	17	text many	-18	text unique	25	text varied	-19
inside	field	-40	keyword	-41	number	-14	record	-16	verb	-10
is	:	14	am	-33	are	35	is	38
key	sentence faint	16	terse exact	34	terse faint	-28	terse loose	-17
key:asked	after nothing	14	after word	-13	asked "who	14	before "has	24	first	14	in 1 keys cut	13	sentence text few	20
key:bare	after ",	10	after "-	29	after "a	-40	after "all	18	after "and	-14	after "first	-11	after "for	-10	after "of	-11	after "on	-9	after "one	33	after "that	11	after "top	15	after "we	-13	after "which	32	after "with	30	after digits	-28	after nothing	-32	asked "avg	11	asked "count	-26	asked "find	19	asked "first	-10	asked "how	-11	asked "in	18	asked "list	-11	asked "most	-20	asked "no	-10	asked "show	32	asked "top	13	asked "when	-17	asked "which	25	before ",	-18	before ".	-36	before "?	-15	before "and	25	before "at	16	before "by	47	before "for	-14	before "has	-25	before "in	27	before "is	15	before "more	9	before "numbers	-15	before "of	-32	before "that	26	before "the	-28	before "to	-13	before "with	14	before digits	-17	before nothing	-19	before word	16	column	-42	column:measure	-29	column:plural	-19	condition	-28	condition:value	-51	cut:bare	-10	first	25	in 1 keys	-9	in 1 keys cut	29	in 1 keys sorted	-36	in 1 keys summed cut	50	in 2 keys	-18	in 2 keys summed	-37	in 2 keys summed cut	-11	in 2 keys summed sorted	-11	key:each	11	key:same	24	next to column	-12	next to column:measure	-21	next to condition	-22	next to condition:value	-49	next to having:count	10	next to key:each	-13	next to order:all stat	-11	next to order:one	-11	next to order:one open	39	next to rows:one	13	next to stat:count	18	next to stat:distinct	-18	next to stat:many	25	next to stat:open	-21	order:all stat	-11	order:one	-21	order:one open	35	related:series	-11	related:share	-12	sentence	11	sentence id few	54	sentence text few	-21	sentence text many	-13	sentence year	11	stat:bare	-10	stat:distinct	-13	stat:many	19	stat:open	-21	terse	-22	terse flag	-44	terse id few	-16	terse id varied	-15	terse text few	19
key:by	after "count	25	after "order	-10	after "ordered	-12	after "sort	-14	after word	16	asked "average	9	asked "avg	9	asked "count	11	asked "how	-24	asked "order	-10	asked "sort	-15	asked "top	-15	asked "what	-17	asked digits	-17	asked word	55	before nothing	54	before word	-27	column	-16	column:measure	-26	column:plural	-19	column:verb	-26	condition:flag	16	condition:has	-12	condition:value	-28	in 1 keys	-29	in 1 keys cut	-11	in 1 keys sorted	-22	in 1 keys summed	74	in 1 keys summed cut	-11	in 1 keys summed sorted	23	in 2 keys	-12	in 2 keys cut	-13	in 2 keys summed	10	in best of each	-24	key:bare	41	key:each	-29	key:plural	-15	next to column	-16	next to column:measure	-21	next to column:plural	-12	next to column:verb	-25	next to condition:flag	20	next to condition:has	-10	next to condition:value	-18	next to key:bare	42	next to key:each	-28	next to key:plural	-20	next to order:all	15	next to order:one	-18	next to order:one stat	15	next to order:word	-29	next to related:series	-11	next to related:share	-19	next to rows:one	-10	next to rows:plural	11	next to stat	36	next to stat:bare	32	next to stat:count	29	next to stat:share	26	order:all	14	order:one	-19	order:one open	-10	order:one stat	15	order:top	-16	order:top open	-13	order:word	-30	related:series	20	rows:one	-24	sentence	-47	sentence text few	-20	sentence year	-11	stat	22	stat:bare	25	stat:count	19	stat:share	26	terse	52	terse date	29	terse text few	55	terse text varied	-9
key:distinct	after "of	10	after "the	39	after word	-25	asked "how	-21	asked "list	-10	asked "show	26	asked "what	31	before ",	-26	before ".	29	before "?	9	before "and	-21	before "for	19	before "of	16	before "ordered	-28	before nothing	-19	before word	42	first	66	in 1 keys	49	in 1 keys sorted	-32	in 1 keys summed	13	in 1 keys summed sorted	-18	in 2 keys sorted	33	next to stat:count	-10	sentence	69	sentence text few	59	sentence text varied	29	terse	-19	terse text few	-15
key:each	after "for	25	after "highest	11	after nothing	-28	after word	41	asked "annual	-35	asked "average	-13	asked "find	-14	asked "for	12	asked "highest	20	asked "how	22	asked "list	16	asked "median	-16	asked "show	10	asked "top	12	asked "what	-25	asked word	12	before ",	25	before "by	9	before "of	-26	before nothing	65	before word	-43	column:measure	11	column:plural	19	condition	-17	condition:flag	-20	condition:has	-16	condition:value	-46	having:count	-13	in 1 keys	-19	in 1 keys cut	-48	in 1 keys sorted	-17	in 1 keys summed	74	in 1 keys summed cut	-29	in 2 keys	-49	in 2 keys sorted	-11	in 2 keys summed	-27	in 2 keys summed sorted	-16	in best of each	49	key:bare	9	key:by	-11	key:plural	22	next to column:measure	33	next to column:plural	18	next to condition	-13	next to condition:flag	-19	next to condition:value	-20	next to having:count	-13	next to key:by	-11	next to key:plural	-14	next to order:one open	32	next to order:top	-17	next to rows:plural	54	next to stat	-18	next to stat:count	17	next to stat:distinct	9	next to stat:extreme	24	next to stat:many	-48	next to stat:open	-16	next to stat:share	32	order:all	-15	order:all open	-15	order:one	20	order:one open	11	order:top	10	order:vague	-10	order:way	-12	related:share	-17	rows:one	-16	rows:plural	50	sentence	13	sentence date	10	sentence measure few	-16	sentence text few	19	sentence year	18	stat:count	31	stat:distinct	20	stat:many	-41	stat:open	-47	stat:share	31	terse	24	terse date gappy	-52	terse id varied	14	terse measure	-24	terse measure few	11	terse text few	36	terse year	29
key:list	after "the	-29	asked "list	-10	asked "what	-10	before "of	-24	first	-31	in 2 keys	-27	sentence	-36	sentence text few	-19
key:measure	after "the	-10	before nothing	-15	first	-17	in 1 keys summed	-12	in 2 keys	-16	sentence	-17	sentence measure	-9	terse	-21	terse measure	-11	terse measure few	-10
key:plural	after "and	-25	after "in	-12	after "of	-20	after "the	26	after "their	-10	after "which	-13	after digits	55	after word	9	asked "find	-13	asked "give	13	asked "how	-37	asked "please	20	asked "return	-9	asked "show	34	asked "top	41	asked digits	21	asked word	-13	before ".	-14	before "?	-39	before "and	26	before "by	28	before "for	11	before "of	-20	before "ranked	12	before "that	-16	before "who	29	before "with	17	before word	11	column:measure	-14	condition	-14	condition:value	-17	cut:bare	56	first	23	having:count	-13	in 1 keys cut	39	in 1 keys sorted	22	in 1 keys summed sorted	17	in 2 keys	-48	in 2 keys sorted	41	in 2 keys summed	-22	key:distinct	43	next to column:measure	-14	next to condition	-13	next to condition:value	-17	next to cut:bare	51	next to having:count	-13	next to key:distinct	45	next to key:plural	-10	next to order:top open	29	next to rows:one	-9	next to stat	-14	next to stat:count	-31	next to stat:many	-14	order:all	-16	order:one	-16	order:top open	34	rows:one	-23	sentence	25	sentence date	-43	sentence id varied	29	sentence text few	13	sentence text varied	24	stat	-15	stat:count	-35	stat:many	-14	terse	20	terse date	-28	terse id few	-26	terse text many	47	terse text varied	32
key:same	before "and	-36	before "as	18	before nothing	11	in 1 keys	-30	in 1 keys summed	-25	in 2 keys	44	sentence date	-15	terse text many	-12
key:two	after "the	-10	after word	-9	asked "top	-13	before nothing	-14	first	-14	in 2 keys cut	-16	in 2 keys summed	-16	next to order:one open	-9	order:one open	-9	sentence	-18	sentence text few	-10	terse	-24	terse text few	-23
key:unique	after "and	-11	after "the	-51	after nothing	24	after word	-30	asked "find	-9	asked "show	-28	asked "what	-28	before "?	-23	before "for	-37	before "of	-12	before "with	25	column	-13	column:plural	-12	condition	-11	first	-22	in 1 keys	10	in 1 keys cut	-29	in 1 keys sorted	-14	in 1 keys summed	-12	in 2 keys cut	-27	in 2 keys sorted	-15	next to column	-11	next to order:sort	-19	order:sort	-19	sentence	-80	sentence id unique	-10	sentence text unique	-10	sentence year	-57	terse	14	terse date	21
km of tunnel	faint	24	verb	22	~ "of	-12	~ of	-12
label	amount	16	count	16	total	22	type	11
lapse	time	-13
latest date	"best	-9	"latest	16	< price	-22	date	-17	date gappy	33	loose	-12	measure	-32
leading	at the top	11	first	26
link	for	34
maker is Italy	exact	-13
margin	formula	28
mentions wars	< "wars"	-33	< starts with the word wars	9	< starts with wars	-25
miles	loose	-23	measure	-23	mentioned	-17	second	-12
min and max	"and	27	< average	29	< highest	25
money raised	"spend	12
month	"date	37	"day	-11	"months	-24	"week	-11	"weekday	12	"year	29	akin to value	29	date	28	date gappy	-24	likely	9	mentioned	17	second	-56
monthly	"a month	30	"annual	-55	"year over year	19	date	20	date gappy	-50	likely	12	mentioned	16	second	-14
more	more	13
more than 2 films	< directors counted	-22	< dramas counted	-13	< films counted	68	< over 5	40	~ "-	-10	~ "in	-14	~ filler	-14	~ in	-23
more than 2 things	< exactly 5	13	equal	13
most	highest	14	largest	10	most	-15	worst	-33
most common	"most common	-24	many after	11
mostOf	least	-18	most	43
much	late	13	new	-13
newest first	"first	26
no discount	"never	29	< price	23	< risk band	10	always so	-12	exact	11	fair	-42	loose	41	measure few	23	plural	-14	verb	32	~ in	-17
no more than 5	"not	-15	< exactly 5	-16
not	but	17	minus	-10	never	-28	no	-9	not	45
not drama	"but	17	"didnt	12	"never	-48	"not	35	< R rated	-27	< drama	-15	< drama or comedy	16	< genre is drama	42	< under $5	-9	date	20	text few	-11	text varied	-10	~ "a	-16	~ "in	-21	~ filler	-24	~ in	-14	~ verb	-28
number	exact	53	length	54
number of rooms	"how many	-38	"number of	12	measure	-13	measure few	-19	plural	-17	row word	-18	verb	-15	~ filler	-15
of	of	47
of each city	"each	-19	"for each	-12	"in each	10	< price	-26	exact	-54	id varied	17	loose	33	measure	26	row word	20	text few	-21	text unique	-22	text varied	-13
off leash dogs	exact	14	faint	-29	fair	-19	loose	15	text few	23	text many	-28
on average	< average	29
on price	"for	14	"on	-15	exact	18	fair	-18
one key	< genre	-10	< month	15	< order month	-22	date	-20	date gappy	-32	flag	-75	id few	29	id many	-15	id unique	-43	id varied	18	measure	-39	measure few	-23	text few	59	text many	40	text unique	-39	text varied	28	year	-13
operator	+	13	minus	11	over	-29	per	19
or	or	42
order	sentence exact	34	sentence faint	43	sentence loose	-16	terse faint	-11	terse fair	48	terse loose	-26
order month	"month	10	"year	-40	< price	-43	exact	-14	fair	-49	loose	26	verb	-46	year	-47
order:all	after "that	12	after "the	-43	after nothing	-43	after word	-23	asked "best	-18	asked "biggest	-14	asked "find	-10	asked "highest	-16	asked "largest	41	asked "most	-29	asked "newest	24	asked "show	-9	asked "the	-12	asked "top	-17	asked "what	-15	asked "when	-18	asked word	19	before ".	-13	before "among	-17	before "by	15	before "in	-14	before "to	20	before digits	-20	before word	-35	column	-14	condition:value	23	first	-67	in 1 keys cut	-16	in 1 keys sorted	-16	in 1 keys summed sorted	19	in rows cut	-13	in rows sorted	-12	in rows summed sorted	-21	next to column	-11	next to rows:one	-9	next to rows:plural	21	next to stat:open	15	rows:one	-11	rows:plural	15	sentence	-52	sentence measure	-10	sentence measure few	-25	sentence year	-10	stat:open	15	terse	-14	terse date gappy	-12	terse measure few	-9
order:all open	after nothing	-20	asked "list	-10	asked "most	-10	asked "top	33	asked "what	11	asked "worst	-39	before "and	13	before nothing	-16	before word	-14	first	-10	in 1 keys sorted	-11	in 1 keys summed sorted	-9	in rows cut	-11	in rows sorted	-23	in rows summed cut	9	key:plural	-9	next to column:measure	-10	next to order:one	-15	next to rows:plural	-11	order:one	-16	order:one open	-11	rows:plural	-14	terse	-36
order:all stat	after "the	-12	asked "what	-9	before word	-13	first	-12	in 1 keys sorted	-24	key:bare	-14	next to key:bare	-12	sentence	-26
order:basis	after "month	10	after word	-14	condition:value	-16	in 1 keys cut	20	in rows cut	-25	key:bare	15	next to key:bare	15	order:one open	19
order:basis stat	after word	14	asked "top	16	before nothing	-11	before word	21	in 1 keys cut	-17	key:plural	13	next to key:plural	13	order:top open	19	terse	12
order:by	after "count	-10	after digits	11	after word	11	asked "best	11	asked "how	18	asked digits	21	asked word	-23	before "?	-16	column	-28	column:plural	-22	condition:value	11	cut:bare	-10	in 1 keys cut	24	in 1 keys sorted	9	in 1 keys summed cut	-10	in 1 keys summed sorted	-18	in 2 keys cut	20	in best of each	-12	in rows cut	24	in rows sorted	-36	in rows summed cut	-21	key:bare	16	key:plural	24	next to column:measure	11	next to condition:value	10	next to key:each	13	next to key:plural	23	next to order:top	-19	next to order:top open	30	next to rows:one	-13	next to stat	-12	next to stat:bare	18	next to stat:count	-14	order:further	21	order:one open	13	order:one stat	-13	order:top	-60	order:top open	77	sentence	13	sentence date	-27	sentence text few	27	stat	-12	stat:bare	17	stat:open	-14	terse	-16	terse measure	24	terse text few	-18
order:by stat	before nothing	-13	before word	20	cut:bare	22	in 1 keys cut	19	in rows cut	-10	key:plural	14	next to key:plural	15	order:all	-10	order:top open	-11	sentence measure	22
order:further	after "first	-9	after "name	26	after "number	-13	asked "find	12	asked "show	24	asked "sort	-13	before "desc	-16	before "for	22	before nothing	-17	column	58	column:measure	13	in rows cut	22	in rows sorted	-25	in rows summed sorted	18	next to column	52	next to column:measure	11	next to order:all open	13	next to order:further	-29	next to order:one	-13	next to order:one open	-16	next to stat:count	-13	order:all open	13	order:further	-29	order:one	-13	order:one open	-23	rows:one	24	sentence	30	sentence measure	-15	sentence measure few	-16	sentence text varied	19	sentence year	28	stat:count	20	terse	-15
order:leading	after "the	-17	asked "what	-17	first	-17	in rows sorted	-17	sentence	-17
order:one	after "and	-11	after "of	11	after "that	10	after nothing	17	after word	11	asked "best	14	asked "biggest	41	asked "each	15	asked "for	-22	asked "highest	-31	asked "largest	10	asked "latest	-16	asked "most	22	asked "newest	-18	asked "sort	-15	asked "the	44	asked "top	-9	asked "when	21	asked "which	39	asked "who	-43	asked word	-48	before "among	-10	before "and	-15	before "average	-18	before "by	-19	before "for	-21	before "in	52	before "number	12	before "of	12	before "on	-13	before "order	12	before digits	-18	before nothing	-11	before word	23	column	32	column:measure	35	condition	-13	condition:number	-9	condition:value	-30	cut:bare	35	first	-15	having:count	-18	in 1 keys cut	-21	in 1 keys summed cut	-51	in 2 keys cut	-33	in best of each	33	in rows cut	16	in rows sorted	-17	in rows summed cut	12	key:by	-11	key:plural	13	key:unique	-42	next to column:measure	29	next to column:verb	-11	next to condition	-13	next to condition:flag	12	next to having:count	-18	next to key:bare	16	next to key:by	-9	next to key:plural	21	next to rows:one	60	next to stat:bare	10	next to stat:open	-17	order:all open	14	order:further	41	order:one open	17	order:word	-21	rows:one	54	sentence	42	sentence date	-12	sentence date gappy	17	sentence measure	43	sentence measure few	29	sentence text few	-17	sentence year	-21	stat:bare	9	stat:open	-17	terse	-35	terse date	-18	terse measure few	-38	terse year	-15
order:one open	after "to	16	after nothing	23	asked "best	15	asked "each	19	asked "first	-10	asked "highest	45	asked "most	-10	asked "the	-20	asked "what	-27	asked "who	26	before "month	12	before "monthly	32	before "name	-15	before "of	-20	before "week	-10	before word	-19	first	14	in 1 keys summed cut	12	in best of each	16	in rows	12	in rows cut	-62	in rows summed cut	18	key:by	-9	key:each	13	next to order:all	19	next to order:further	-13	next to rows:one	17	order:all	17	order:further	-13	order:word	10	rows:one	12	terse	15
order:one stat	after "the	32	after nothing	-17	asked "each	-13	asked "most	-21	asked "what	20	asked "who	38	asked digits	-16	asked word	16	before ".	19	before "?	21	before nothing	-16	before word	26	column	-41	first	12	in 1 keys cut	27	in 1 keys summed cut	46	in rows cut	-10	in rows summed cut	-21	key:asked	18	key:bare	55	key:each	-13	next to column	-23	next to key:asked	18	next to key:bare	36	next to key:plural	22	next to rows:one	-16	next to rows:plural	-14	rows:one	-9	sentence	19	sentence measure	-16	sentence measure few	22	terse	11
order:open	after ",	40	after "in	14	after word	-35	before ".	12	before "?	12	before "alphabetical	14	before nothing	18	condition:value	-17	in rows sorted	37	key:bare	-17	key:by	9	next to key:by	9	next to key:each	10	next to order:further	10	next to order:open	13	next to order:way	-11	order:further	26	order:open	13	order:sort	11	order:way	-11	order:word	-13	rows:plural	26	sentence	17	stat:count	12	terse	14
order:sort	after ",	17	after nothing	-10	after word	21	asked "find	12	asked "show	14	asked "sort	-11	asked "what	17	before ",	16	before ".	23	before "?	31	before "by	-13	before "in	-15	column	23	column:measure	11	column:plural	-13	condition	21	first	-14	in 1 keys cut	-12	in 1 keys sorted	-16	in 2 keys sorted	33	key:distinct	28	key:plural	53	next to condition	25	next to key:distinct	-41	next to key:plural	41	next to order:by	11	next to stat:distinct	-11	next to stat:open	22	order:by	11	order:one open	-9	order:top open	13	rows:one	9	sentence measure few	11	sentence text few	-14	sentence text unique	-12	sentence text varied	19	sentence year	11	stat:distinct	-11	stat:open	22	terse	18	terse measure few	30	terse text few	-13
order:top	after "the	17	asked "cheapest	-10	asked "last	16	asked "the	11	asked "top	-15	before "by	-19	before nothing	16	before word	21	column	15	column:plural	11	in rows cut	38	in rows summed cut	-30	key:plural	-15	next to column:plural	11	next to key:plural	-13	next to order:one	14	order:one	14	sentence	13	sentence measure	11	terse date	-18	terse measure	23	terse measure few	-28
order:top open	after nothing	25	asked "cheapest	11	asked "the	-11	asked digits	32	before "by	26	first	25	in 1 keys cut	-9	in 1 keys summed cut	20	in rows cut	26	in rows summed cut	-24	next to order:one open	-17	next to rows:plural	11	order:one open	-17	rows:plural	11	terse	27
order:vague	after "most	22	after nothing	13	asked "most	30	asked "new	-13	before nothing	27	first	18	in 1 keys sorted	-13	in rows sorted	18	in rows summed sorted	26	next to stat:open	29	sentence	14	sentence date	17	stat:open	29	terse	14	terse date	-15	terse measure	41	terse year	-14
order:way	after "in	-17	after "their	-10	after "then	26	after nothing	10	after word	37	asked "latest	10	asked "most	12	asked "sort	13	asked word	16	before "?	12	before "alphabetical	-12	before "by	-12	before "of	-13	before nothing	57	before word	-24	column:measure	-9	column:plural	42	condition:flag	15	condition:value	68	in 1 keys sorted	-49	in rows sorted	88	in rows summed sorted	-44	key:bare	-10	key:by	-24	key:each	13	key:plural	-21	next to column:plural	37	next to condition:flag	18	next to condition:value	42	next to key:by	-21	next to key:plural	-10	next to rows:one	-13	next to stat:bare	-13	order:word	12	rows:one	-13	rows:plural	-14	sentence	-17	sentence text unique	-38	sentence year	24	stat	-15	terse	46	terse date	39	terse measure	31	terse measure few	11	terse text few	-27	terse text unique	13
order:way stat	after "in	9	after "the	11	before ".	19	column:plural	11	condition	-10	in 1 keys sorted	18	key:bare	10	key:plural	15	next to column:plural	11	next to key:plural	11	sentence	20
order:word	after ",	-41	after nothing	23	asked "find	20	asked "please	-18	asked "show	-12	asked "sort	24	asked "what	-20	before "all	19	before "by	-37	before "in	-10	before "the	22	before "their	-10	column	-21	column:plural	-25	first	22	in 1 keys cut	16	in 1 keys sorted	-19	in 1 keys summed sorted	-16	in 2 keys sorted	-15	in rows cut	-23	in rows sorted	35	in rows summed sorted	-11	key:bare	20	key:distinct	-32	next to column	-13	next to column:plural	-9	next to key:bare	20	next to key:distinct	-31	terse	-12
outside	and	-18	ask	81	by	-31	comma	80	distinct	-65	filler	32	from	-19	in	21	is	28	label	33	link	36	or	55	stop	118	to	-33	unknown	144	verb	44	with	38
over	"at least	26	"since	-21
over $5 in total	< average	-10	< over 5	-10	measure	-10
over 5	< 500	33	< over	40
over 5 and under 10	"and	-10	"or	-10	< R rated	-13	< genre is drama	10	< over 5	-16	< under $5	-17	measure	-9	measure few	-21	year	12
over 5 rooms	< 5+	-22	< over 5	-23	< price	-42	fair	-18	fit	-15	loose	-22	measure	-43	plural	-15	verb	-21
p90	"p	-32	exact	-32
per genre	"for each	27	"per	-10	< genre and year	13	< one key	18	date gappy	-10	id unique	-13	measure	-24	text few	37	text many	19	text varied	11	year	24
percentile	p	-32
period	date	37	day	-9	month	19	months	-24	week	-15	weekday	12
periodic	a month	30	annual	-52
price	date	-12	date gappy	47	exact	79	faint	-50	fair	23	flag	14	id few	15	id many	-37	id unique	-43	id varied	21	loose	-21	measure few	20	other	-46	text few	22	text many	28	text unique	-35	text varied	40	year	-25
price descending	< price	-14	< sales	11	exact	-9	measure	14	plural	-25	text unique	-10	~ "in	-10	~ filler	-10	~ record	9
price is highest	"highest	-18	"lowest	12	"most	9	"oldest	-25	< price	-37	< sales	27	bare plural	13	definite	-37	exact	-48	fair	9	many before	17	measure	20	measure few	-11	one	-20	plural	-19	verb	13	year	-31	~ "by	13	~ "of	-28	~ "to	-9	~ by	13	~ of	-28	~ to	-9
price on average	< average	28	< highest	-10	exact	-16	measure	29	measure few	-19	plural	-17	row word	16	~ is	-27	~ record	-13
price over 5	< 5 or more	-26	< 5 to 10	11	< between 5 and 10	12	< margin	23	< number of rooms	-29	< over 5	-9	< price	-18	< price times quantity	38	< turnaround	-26	equal	-11	exact	38	faint	-33	fit	25	formula	13	id unique	-13	loose	-36	measure	-30	measure few	13	order of ids	-13	plural	-9	row word	-10	verb	-26	year as amount	-11	~ "are	11	~ "is	-21	~ "of	-16	~ "with	-25	~ filler	-24	~ of	-16	~ record	-30	~ unknown	15	~ with	-36
price times quantity	"+	13	"minus	11	"over	-13	< price	38	< takings	-11	exact	37	fair	23	formula	22	loose	-20	verb	22	~ filler 2	-10
priced at a cost	< price	22	exact	-13	id varied	14	loose	38	measure few	-13	plural	17	row word	25	~ "all	12	~ "of	11	~ "the	25	~ of	11
raised over 1m per employee	"per	21	< over 5	21	< price	24	fair	22	formula	21	verb	19
rate	rate	9
ratings	< price	-16	exact	-20	faint	32	fair	-19	loose	-20	measure	-10	measure few	-22	plural	-25	row word	24	unusual	-23	verb	-9
record	exact	108	faint	-26	fair	-31	length	59	loose	63
related:series	after nothing	14	asked word	13	before "by	-10	before "total	19	condition:value	-10	in 1 keys	-29	in 1 keys summed	58	in 2 keys	-27	key:each	15	next to key:each	11	next to stat:bare	12	rows:one	-12	stat:bare	17	terse	14
related:share	after nothing	21	asked "how	10	asked word	11	before "by	-13	before "of	41	before word	-12	condition:flag	-19	condition:has	21	condition:value	21	first	20	in 1 keys	-20	in 1 keys summed	9	in rows summed	33	next to condition:flag	-19	next to condition:value	23	stat:count	-17	terse	15
relation	change	9	running total	-11
revenue in dollars	< price	-38	loose	-25	measure	-38
risk band	"date	14	"type	11	"value	-14	< price	18	exact	36	flag	11	loose	-11	measure	-28	measure few	31	row word	9
rows	sentence	72	terse	57
rows cut	sentence	18
rows sorted	sentence	30	terse	46
rows summed	sentence	-19	terse	-15
rows summed cut	sentence	23	terse	-59
rows summed sorted	sentence	-11	terse	-32
rows:each	after word	21	asked "what	25	before "?	22	column	23	column:measure	28	column:plural	13	first	31	in 1 keys	-14	in 1 keys summed	22	in rows	49	in rows sorted	23	in rows summed	-34	in rows summed sorted	-13	key:bare	11	next to column:measure	18	next to key:bare	14	next to rows:plural	17	next to stat:count	-36	rows:plural	17	sentence	27	stat:count	-24	stat:list	12
rows:one	after "a	-11	after "biggest	14	after "first	-20	after "have	12	after "highest	-19	after "in	-18	after "of	-10	after "one	-42	after "that	10	after "the	24	after "which	28	after nothing	18	after word	44	asked "average	14	asked "biggest	16	asked "highest	-17	asked "return	19	asked "which	32	asked "who	-16	before ".	12	before "by	-15	before "has	22	before "in	18	before "is	-9	before "numbers	20	before "on	-11	before "per	-11	before "to	-25	before digits	20	before nothing	-14	column	23	column:each	-25	column:measure	32	column:plural	-35	condition	-10	condition:bound	-9	condition:value	12	cut:bare	14	in 1 keys	-56	in 1 keys cut	-68	in 1 keys sorted	-30	in 1 keys summed cut	-29	in 2 keys	-11	in best of each	69	in rows	10	in rows cut	63	in rows sorted	-25	in rows summed	-15	in rows summed cut	47	key:bare	-13	key:each	12	key:plural	-28	next to column	-17	next to column:measure	14	next to condition:value	17	next to key:distinct	19	next to key:plural	-25	next to order:all	-11	next to order:further	13	next to order:one	44	next to order:one open	-14	next to order:word	15	next to related:series	-20	next to rows:one	-17	next to stat	16	next to stat:count	-12	next to stat:distinct	60	next to stat:extreme	-21	next to stat:list	-17	next to stat:many	-15	order:all	-24	order:all open	20	order:one	54	order:one open	-19	related:series	-25	sentence	20	stat	17	stat:bare	14	stat:distinct	50	stat:extreme	-24	stat:guess	-12	stat:list	-21	stat:many	-25	terse	-12
rows:plural	after "all	61	after "distinct	11	after "for	13	after "the	14	after digits	-21	after word	-23	asked "give	12	asked "how	-12	asked "return	9	asked "what	38	asked "which	-17	asked word	-18	before "?	27	before "above	21	before "and	-12	before "are	-12	before "by	15	before "from	-26	before "in	-23	before "per	28	before "still	20	before "that	24	before "were	-15	before "with	23	before nothing	10	before word	24	column	40	column:plural	38	column:verb	-10	condition:has	9	condition:time	28	cut:bare	11	first	-13	in 1 keys	17	in 1 keys cut	-45	in 1 keys summed	16	in 2 keys	-19	in 2 keys cut	-13	in best of each	-23	in rows	-10	in rows cut	42	in rows sorted	28	in rows summed	37	in rows summed cut	-20	in rows summed sorted	-32	key:bare	-41	key:distinct	25	key:each	-22	key:list	-18	key:plural	12	key:unique	-24	next to column	-15	next to column:measure	-11	next to column:plural	11	next to column:verb	-10	next to condition	20	next to condition:flag	16	next to condition:time	28	next to condition:value	19	next to cut:bare	14	next to key:bare	-19	next to key:distinct	27	next to key:each	-26	next to key:list	-14	next to order:all open	-11	next to order:further	15	next to order:one	-40	next to order:one stat	29	next to order:top	29	next to order:vague	-21	next to related:share	16	next to rows:one	-16	next to stat	10	next to stat:bare	-18	next to stat:count	-20	next to stat:distinct	27	next to stat:extreme	12	next to stat:list	25	next to stat:share	-17	order:all stat	-11	order:further	29	order:one	-27	order:one open	-30	order:one stat	36	order:top	29	order:vague	-21	order:word	29	related:share	27	rows:one	-17	sentence	21	stat	22	stat:bare	-11	stat:count	-37	stat:distinct	20	stat:list	29	stat:open	-20	terse	15
rule	100 in reading and writing	-22	3 cheapest	28	5 films	-26	5 to 10	21	5% commission	24	500	-21	Europe's share of revenue	-21	R rated	59	air time in hours	27	appears the most	34	as a share	22	ascending order	20	at the top	-118	average	38	average claim	-11	average dairy price	-40	average orders	-23	average price	58	average price and weight	-34	averaging over $5	-14	averaging over 5 in price	24	bike 7	-19	billing differs from shipping	-15	by films	12	by genre	11	by genre, a matrix	-11	cheaper than	23	cheapest 3	17	cheapest first	-43	days	10	delivery time	25	descending	13	descending order of price	50	different directors	35	different films	-19	different genres	49	directors counted	-27	does not contain wars	13	doubts	-143	drama	-18	drama films counted	-49	drama or comedy	-14	dramas counted	-41	due 90 days after added	27	each film	19	east or west	9	east vs west	13	electric	-125	exactly 5	-58	failure rate	-10	films	31	films counted	67	genre and year	-23	genre by year	-28	genre is drama	32	genres	-177	greater	-21	heavier than average	-57	high price	35	high to low	10	highest	-20	highest price first	28	how many	27	how many directors	16	how many units	-14	how much	13	in descending order	27	joins	140	km of tunnel	10	latest date	-25	margin	28	mentions wars	-51	miles	-23	min and max	33	money raised	10	month	16	monthly	-20	more than 2 films	34	most common	-22	newest first	27	no discount	31	no more than 5	-18	not drama	-17	number of rooms	-18	of each city	-28	off leash dogs	-13	on average	-70	on price	-103	order month	-43	over	12	over $5 in total	-10	over 5	35	over 5 and under 10	-19	over 5 rooms	-51	p90	-32	per genre	24	price	26	price is highest	-16	price over 5	-16	price times quantity	22	priced at a cost	20	raised over 1m per employee	21	ratings	-173	revenue in dollars	-38	risk band	18	running total	10	salary / 12	-18	sales	-138	same start and end station	10	share of revenue from Europe	-11	share that are free	17	shipped each month	30	shipped monthly	-19	show the margin	-172	show the price	-100	sorted	-115	sorted by month	23	sorted by price	15	sorted by price descending	26	sorted by price, descending	-14	starts with wars	-11	takings	-67	the 5	-54	the average for their genre	16	the cheapest	-11	the total	-115	then name	-132	title contains wars	29	title has wars in it	15	top 5 prices	-11	top 5% by amount	13	total films	-38	total number of films	-30	total price	-11	turnaround	-18	type of contract	-30	under $5	-35	unique donors	-15	wars in the title	11	who	-14	who has more sales	14	width and height under 5	-13	with a discount	28	with over 5 in sales	12	with the maximum price	-23	within 5	26	within a week of opening	13
running total	"change	9	"running total	-11
salary / 12	"over	-18	< price	-17	exact	-27	formula	-18
sales	< 30% of the fare	-12	< 5% commission	37	< air time in hours	-17	< km of tunnel	-10	< margin	16	< risk band	21	< salary / 12	-14	< takings	10	< turnaround	18	adds up	55	exact	-19	faint	-20	fair	-20	formula	28	loose	30	measure	21	measure few	-36	plural	-11	row word	18
same field as column	column	-33	condition	-10	order	36	stat	17
same field as condition	column	-26	condition	-79	order	-17	stat	-14
same field as key	column	25	condition	43	key	86	order	-12
same field as order	column	23	key	-49	order	-41	stat	-12
same field as stat	column	15	condition	-39	stat	-21
same start and end station	"and	18	< price	14	exact	10
share	%	-34	percent	16	share	21
share of dramas that are free	"%	11	"percent	-14	"share	27	~ "of	20	~ in 2	-13	~ is 1	-17	~ is 2	19	~ of 1	20	~ record 1	-17
share of revenue from Europe	"%	-18	< price	-13	loose	-20	measure	-13	plural	-23	row word	-20	verb	-13	~ "of	-11	~ of 1	-11
share that are free	"%	16	"percent	20	"share	-23	< drama	29	< electric	-12	goes on	-26	~ "are	19	~ "from	27	~ from	27	~ is	22	~ record	52
shipped each month	"each	18	"month	24	"per	10	< price	30	fair	27	plural	10	row word	-23	verb	14
shipped monthly	< price	-19	verb	-19
shipped within 2 days	likely	-16	second	30
show the margin	< turnaround	11	formula	-22
show the price	< number of rooms	-12	< priced at a cost	10	< revenue in dollars	-17	< type of contract	-13	date	38	date gappy	19	flag	-32	id few	-31	id many	-17	id unique	15	loose	20	measure	-47	measure few	11	plural	10	text few	-19	text many	-30	text unique	51	text varied	-14	verb	-33
sort	order	23	ordered	13	ordered by	-12
sorted	"ordered by	-38	"sort	24
sorted by month	"ordered by	23	mentioned	21
sorted by price	"ordered	12	"sort	-15	"sorted	13	< price	17	exact	33	faint	16	fair	-11	loose	-22	measure	20	measure few	22	plural	-13	text few	-10	text unique	-11	text varied	19	verb	-17	year	-20	~ "all	-18	~ "by	50	~ "of	-10	~ "the	-22	~ by	50	~ filler	-27	~ of	-10	~ record	-19
sorted by price descending	< by price	17	< descending	27	< sorted by price	10	measure few	28	text few	-9	~ filler	14
sorted by price, descending	",	-14	< newest first	-14	date	30	measure	-13
starts with wars	"include	11	"mentions	-17	exact	25	fair	-13	loose	-23
stat	after "highest	-23	after "the	11	after digits	-11	after nothing	33	after word	-9	asked "average	-19	asked "avg	21	asked "find	-29	asked "how	17	asked "list	-12	asked "show	13	asked "total	24	asked "who	-22	before "?	-19	before "and	-9	before "by	14	before "for	18	before "from	12	before "in	-9	before "of	17	before digits	13	before nothing	-50	column	-17	column:plural	-33	condition:bound	-11	contrast	10	in 1 keys summed	26	in 1 keys summed cut	12	in 2 keys summed	-10	in rows summed cut	-28	in rows summed sorted	-29	key:each	18	key:plural	11	next to column	-15	next to column:plural	-15	next to condition:bound	-11	next to condition:value	-11	next to contrast	10	next to key:each	16	next to order:one	-20	next to related:series	-9	next to related:share	19	next to stat:bare	-10	next to stat:count	18	next to stat:open	-11	order:one	-20	related:series	-9	related:share	19	sentence	-21	sentence exact	-38	sentence formula	31	sentence measure	-38	sentence measure few	-9	stat:bare	-12	stat:count	10	stat:open	-15	terse exact	33	terse faint	-11	terse fair	16	terse formula	13	terse loose	-25	terse measure	10	terse measure few	-40
stat:bare	after "an	-12	after "highest	-11	after "monthly	30	after "most	20	after "our	16	after "the	-46	after "we	-19	after "with	-11	after digits	-11	after nothing	32	after word	-33	asked "%	-10	asked "avg	-21	asked "how	-48	asked "list	-14	asked "median	26	asked "monthly	39	asked "number	-14	asked "top	-15	asked "what	24	asked "which	-32	asked "who	-15	asked word	26	before ",	9	before "?	17	before "across	11	before "and	13	before "are	-19	before "at	-22	before "by	36	before "for	-24	before "in	-26	before "is	-10	before "on	17	before "out	9	before "per	29	before "that	13	before "to	-13	before "when	-11	before "with	-12	before "year	20	before nothing	-23	column	25	column:measure	15	column:plural	-26	condition	-46	condition:bound	-19	condition:flag	-12	condition:value	-20	contrast	30	cut:bare	-18	first	31	having:duplicate	-10	in 1 keys summed	15	in 1 keys summed cut	13	in rows summed	-37	in rows summed cut	-14	key:bare	-26	key:same	-22	next to column	27	next to column:measure	19	next to column:plural	-18	next to condition	-30	next to condition:bound	-18	next to condition:flag	-10	next to condition:value	-41	next to contrast	36	next to key:bare	-41	next to key:plural	-23	next to key:same	-15	next to order:basis stat	24	next to order:by	-21	next to order:one open	-27	next to order:one stat	22	next to order:top	-12	next to related:series	24	next to related:share	45	next to rows:one	19	next to stat	-17	next to stat:distinct	-38	next to stat:guess	-11	next to stat:share	-19	order:all open	-9	order:basis stat	24	order:by	-24	order:one	-12	order:one open	11	order:one stat	27	order:top	-18	related:series	45	related:share	33	rows:one	12	sentence	-40	sentence measure	-14	sentence measure few	-39	stat	-18	stat:bare	10	stat:count	24	stat:distinct	-39	stat:guess	-21	stat:open	-16	stat:share	-19	terse formula	27
stat:compared	sentence	14	sentence measure	14
stat:count	after "and	-9	after "total	-11	after "with	20	after word	21	asked "count	32	asked "find	22	asked "list	31	asked "number	28	asked "return	-10	asked "total	-40	before "?	10	before "and	53	before "by	23	before "days	-10	before "different	-25	before "do	-20	before "does	-25	before "for	25	before "from	29	before "has	-10	before "in	23	before "is	-16	before "of	-14	before "the	14	before "were	15	before "who	-21	before nothing	-12	before word	-12	column	-28	column:measure	37	column:plural	-41	column:verb	-26	condition:flag	-10	condition:has	26	condition:value	-14	in 1 keys summed	22	in 1 keys summed cut	11	in 1 keys summed sorted	-19	in 2 keys summed cut	-10	in 2 keys summed sorted	-12	in rows summed	-19	in rows summed cut	32	key:bare	43	key:distinct	9	key:each	14	next to column:measure	30	next to column:plural	-21	next to column:verb	-24	next to condition:has	22	next to condition:value	-14	next to key:bare	18	next to key:distinct	27	next to key:each	11	next to order:one	12	next to order:word	-18	next to related:series	21	next to stat:bare	-11	next to stat:count	15	order:one open	22	order:way	-15	order:word	-15	related:series	21	related:share	-11	rows:one	-19	rows:plural	12	sentence	18	stat:bare	-15	stat:count	9
stat:distinct	after ",	-9	after nothing	34	asked "count	10	asked "how	34	asked "list	-14	asked "what	-15	before ",	-15	before ".	-28	before "?	-15	before "are	17	before "do	33	before "for	-23	before "has	28	before "have	27	before "who	23	before nothing	14	column	-26	first	23	in rows summed	43	in rows summed sorted	-11	key:bare	-17	key:plural	36	next to column	-22	next to key:bare	-15	next to key:plural	36	sentence	22	sentence id few	9	sentence id varied	13	sentence other	-21	sentence text few	31	terse id few	18	terse id varied	-9	terse text few	-12	terse text varied	36
stat:extreme	after "the	-14	after nothing	-19	asked "biggest	-23	asked "highest	18	asked "largest	-39	asked "latest	16	asked "max	11	asked "most	-9	asked "which	11	before "among	14	before "for	54	before "in	-33	before "of	-27	before nothing	-32	before word	-22	first	-24	in 1 keys summed	16	in rows summed	-74	in rows summed cut	12	key:bare	-11	key:each	13	next to key:bare	-11	next to key:each	12	next to order:one	23	order:one	22	rows:one	10	sentence	-10	sentence measure	18	sentence measure few	-17	stat:count	-12	terse	-21	terse date	-13	terse date gappy	33	terse measure	-24
stat:guess	after "the	-20	asked "average	24	asked "how	10	asked "largest	-12	asked "what	-19	before "is	23	before "number	-10	before nothing	-16	condition:has	-20	condition:value	19	first	-15	in 1 keys summed	-16	next to condition:has	-20	next to related:series	14	next to stat:count	-10	related:series	14	sentence measure	23	sentence measure few	-23	stat:bare	-17	terse	-23	terse measure	-13	terse measure few	-19
stat:list	after "the	41	after nothing	-11	before "?	-11	before "for	16	before "of	20	first	22	in 1 keys summed	-12	in rows summed	11
stat:many	asked "find	14	asked "how	13	before "are	20	before "did	18	before "do	13	before "in	25	before word	-13	column	-26	column:plural	-18	in rows summed	14	key:plural	25	next to column	-15	next to key:plural	27	next to stat:open	11	rows:one	-22	sentence	21	sentence measure	33	stat:open	9	terse	-33	terse measure	-31
stat:nested	after "the	-15	asked "what	-13	first	-22	in rows summed	-13	sentence	-15
stat:open	after "the	31	after word	12	asked "find	40	asked "highest	-18	asked "how	-14	asked "most	30	before ",	16	before "monthly	-14	before "order	22	column:measure	-11	column:plural	-14	condition:value	18	first	15	in 1 keys	21	in 1 keys summed	-39	in 1 keys summed sorted	15	in rows	-25	in rows summed	50	in rows summed cut	-32	in rows summed sorted	33	key:bare	22	next to key:bare	25	next to order:one	-14	next to rows:plural	12	next to stat:compared	14	next to stat:count	14	order:one	-14	rows:plural	-11	sentence	32	stat:bare	31	stat:compared	14	stat:count	-20	stat:guess	24	stat:many	-10
stat:share	after "what	17	after nothing	18	asked "what	13	asked word	-12	before "by	14	before "of	-22	before "per	22	condition:value	-24	first	27	in 1 keys summed	43	in rows summed	-28	in rows summed cut	-13	in rows summed sorted	-14	sentence	-11	terse measure	-35
stop	.	52	?	69
supplied	alphabet of numbers	-435	basis of column	-20	basis of groups	-34	degree of text	-318	months	-30	order of date	-65	order of keys	-53	order of year	-35	part	33	second order	-284	sum of one row	-47
takings	"sales	18	"spend	-24	"takings	-13	"value	-40	likely	14	measure	-61	measure few	-10	mentioned	-25	second	-30
term	aggregate	28	amount	-81	and	-18	any	-21	ask	91	by	61	comma	44	common	-22	compare	10	count	33	direction	10	each	27	field	33	filler	39	first	-21	from	12	gain	725	group	-14	is	36	label	16	leading	35	link	31	more	26	mostOf	28	much	19	not	-11	number	43	of	47	operator	18	or	40	percentile	-32	period	23	periodic	-32	present	-10	rate	9	recipe	28	record	74	relation	10	sort	38	stop	118	text	-11	than	24	to	-9	unit	15	unknown	52	value	-22	verb	22	with	72	within	26
text	loose	-12
than	than	24
than the average price	fair	12	measure	11
that spent over 5	measure	11	measure few	-13
the 5	exact	48
the average for their genre	"for	19	< genre	16	< than average	12	measure	12	~ "their	13	~ filler 2	12
the cheapest	"best	-22	"biggest	26	"cheapest	11	"first	-33	"highest	-13	"largest	22	"last	-19	"latest	20	"lowest	-13	"most	-27	"most expensive	14	"oldest	29	"smallest	-12	"top	-35	"youngest	15	akin to value	-14	date	-17	definite	-9	likely	56	many after	-26	many before	-23	measure	27	measure few	-32	one	19	second	-26
the most films	< dramas counted	-22	< films counted	29	many within	12	one	10
the same name	< genre and year	21	< one key	-21	date	-15	text many	-14	text varied	14
the top	"best	23	"biggest	-9	"cheapest	-10	"first	-21	"highest	44	"largest	-12	"last	9	"latest	-10	"most expensive	-10	"smallest	10	"top	54	"worst	-45	many before	-20
the total	< average	14	< highest	-23	< p90	-25	likely	26	measure	15	measure few	-42	second	-52
then name	",	-31	"and	46	"then	-13	< price	18	fair	32	measure	-20	measure few	-25	text varied	19	verb	32	year	28
title contains wars	< does not contain wars	20	< price	29	< starts with wars	18	exact	23	loose	10	not found	-43	tested	16	text unique	-18	text varied	43	~ "are	-23	~ "is	38	~ is	25	~ with	14
title has wars in it	< price	15	exact	23	faint	16	plural	13	row word	16	tested	15	~ filler 2	-12
to	to	-11
told of	other	-77	verb	-76
took	"time	-13
top 5 prices	"top	-25	date	-31	fair	17	loose	-32	measure	14	plural	-30
top 5% by amount	"top	13	< price	13	exact	24	measure	13	~ "by	13	~ "of	13	~ by 2	13	~ of 2	13	~ record 2	13
total films	< average	-38	< drama films counted	-35	< dramas counted	-23	< films counted	16	~ "of	15	~ of	15
total marks	loose	9
total number of films	< average	-30	< how many	-9	< how many directors	-22
total price	"total	-11	< price	-12	measure few	-12	unusual	-11
turnaround	< took	-31	formula	-18
type of contract	"number	12	"value	-19	< price	-31	date	-25	exact	-22	faint	-18	fair	16	loose	-12	plural	10	text few	11	text varied	12
under $5	< 5 or more	10	< 5 to 10	17	< 5+	28	< exactly 5	-28	< over 5	-39	< within 5	16	after a name	-17	akin to value	22	date gappy	-16	equal	14	fit	34	formula	-22	id few	24	id many	14	id unique	-46	id varied	-29	measure	-20	measure few	29	mentioned	13	other measure	-13	planned	-18	second	-19	year as amount	55
unique donors	< price	-16	exact	-15	plural	-15	text varied	-12	unusual	-15
unit	loose	15
unknown	amount 	27	common 	23	compare 	34	count 	11	date fair	18	field faint	-24	field loose	49	group 	16	lapse 	-24	most 	23	not 	15	number exact	19	percentile 	32	period 	45	periodic 	16	strange	13	unit loose	-18	value exact	31	value fair	56	value loose	43
value	exact	41	fair	-34	length	11	loose	-24	measure	27	name in few exact	-35	name in few fair	16	name in few loose	-36	name in many exact	43	name in many faint	-12	name in many fair	45	name in many loose	72	name in some exact	-35	name in some fair	-22	name in some loose	-21	part of text many	-38	part of text unique	-31	part of text varied	-25	text few	15	text many	-54	text unique	41	text varied	-28	widened text few	15	widened text many	35	widened text varied	13	word in few fair	-44	word in few loose	-77	word in many exact	88	word in many loose	60	word in some exact	-51	word in some faint	19	word in some fair	-71	word in some loose	-80
verb	faint	22
wars in the title	"in	11	< price	11	exact	18	tested	11	text few	11
who	"who	-10	unusual	-14
who has more sales	< price	14	measure	14
whole	refused	-294
width and height under 5	< over 5	-13	< price	-16	fair	-14
with	has	12	have	14	that	18	with	14
with a discount	"any	-24	"got	19	"has	40	"have	-24	"that	23	< price	31	exact	52	fair	-12	measure	16	measure few	44	plural	36	text few	-27	verb	31	~ "a	16	~ "the	10
with over 5 in sales	< over 5	23	< price	13	exact	16	measure	15	plural	-10	unusual	12	~ in	18
with the maximum price	"maximum	-12	< price	-36	exact	-14
within	within	26
within 5	"within	26	exact	22
within a week of opening	"from	11	< over 5	11	< price	13	formula	13	second	24`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `"wars"	exact	3
1 keys	sentence	3
1 keys cut	sentence	-4	terse	3
1 keys summed	sentence	-3
2 keys summed	terse	2
3 cheapest	< highest price	6
5 to 10	"-	3	"to	-4
R rated	< under $5	4	again	-3	exact	-3	loose	3	text few	5
aggregate	mean	5	on average	2
ascending order	< descending	-4
ask	what	7	when	5	where	-3	which	2	who	-10
average	"mean	5	"on average	2
average price	< average	2	< min and max	3	< number of rooms	2	< price	3	exact	-5	fair	5	loose	3	measure	4	measure few	3
average price over 5	< over 5	4
because	adds up	3	again	-5	akin	3	definite	-5	equal	-4	fit	4	gappy	3	likely	5	many	-9	many after	-6	many before	-5	many within	3	mentioned	3	one	-4	second	3	tested	3
between	filler	-19	in	-7	is	8	link	-3	verb	-3	with	3
by price	measure	2
cheaper than	"bigger	4	"longer	-3	"more	4	"than	2
cheapest 3	< the top	2
cheapest first	< newest first	9	date	7	measure	6
clause	column	-8	column:measure	3	condition	6	condition:value	-11	contrast	3	having:count	3	key:each	-6	key:plural	5	key:same	2	order:by	3	order:by stat	-2	order:one	-4	order:open	3	order:sort	-3	order:top open	2	order:way	2	order:word	2	related:share	3	stat:bare	-2	stat:distinct	5	stat:open	-2
column	after ",	6	after "the	3	asked "find	-4	asked "what	-2	asked "which	2	before ",	6	before "for	10	column	3	column:measure	5	column:plural	-2	condition	-2	first	-4	in rows	3	next to column	2	next to condition	-3	sentence	-3	sentence exact	3	sentence fair	3	sentence loose	-6	sentence text unique	5	sentence text varied	-7
column:measure	after "the	4	asked "what	8	before "for	5	before "of	3	column	2	first	4	in rows cut	5	sentence	3	sentence measure few	4
column:plural	after ",	3	after "and	5	asked "return	6	asked "what	-8	asked "which	6	before ".	6	before "in	7	before "of	-3	before "that	-3	column	-6	column:plural	3	first	-4	in rows	-6	in rows sorted	6	next to column:plural	2	sentence date	3	sentence id unique	-4	sentence id varied	-3	sentence text unique	6	sentence text varied	-2
comma	,	9
common	most common	-2
compare	above	-2	under	3
condition	after "a	6	after "are	-3	after "the	5	after "where	3	after "with	4	after nothing	11	after word	-11	asked "no	5	asked "what	-3	asked digits	7	asked word	4	before "?	9	before "and	7	before "in	-3	before nothing	13	before word	-3	column	-2	column:measure	5	column:plural	-9	condition:value	-6	first	6	in 1 keys	5	in rows	3	in rows sorted	-2	in rows summed	7	next to condition	3	next to condition:value	-2	next to rows:one	5	next to rows:plural	-4	rows:one	3	rows:plural	-9	sentence date	-5	sentence exact	8	sentence fair	-2	sentence measure	6	stat	3	terse	5	terse date	3	terse date gappy	7	terse exact	-5	terse fair	5	terse formula	-4	terse loose	7	terse text few	7	terse text many	4
condition:bound	after nothing	6	after word	4	first	6	in rows	6	next to rows:plural	2	terse	2
condition:flag	after word	7	asked word	4	before word	4	in rows summed	3	sentence	-3	sentence flag	-3	terse	5	terse flag	5
condition:time	after nothing	4	after word	-3	before nothing	3	before word	3	first	2	in rows	3	in rows summed	4	key:each	-3	sentence date	2	terse	2
condition:value	after ",	4	after "are	-3	after "from	6	after "in	-4	after "is	6	after word	-6	asked "avg	5	asked "how	-2	asked digits	2	before ".	-2	before "by	-2	before "under	8	before "with	5	before nothing	5	column:plural	-5	condition	-4	condition:value	9	in 1 keys summed	-6	in rows	11	in rows summed	-3	next to condition	-4	next to condition:value	2	next to rows:one	-2	next to stat	3	next to stat:count	-4	rows:one	-4	sentence	-15	sentence text few	-16	sentence text unique	2	stat	2	stat:bare	-4	stat:count	-9	terse	4	terse text few	8	terse text many	-6
contrast	after word	6	before nothing	4	in 1 keys summed	3	next to stat	4	stat	4	terse	3	terse date	6
count	how many	-4	how much	3	number of	3
days	loose	-5
days from order to delivery	formula	3
different directors	"different	10	< price	6	exact	2	plural	6	text varied	6
different genres	"different	-2	"distinct	2	< one key	3	text few	-3	text varied	6
direction	alphabetical	2
directors counted	exact	3	plural	3	text few	-3
distinct	different	2	distinct	-4
drama	exact	3	fair	-6	gappy	3	many	-9	text many	3	text varied	-4
drama or comedy	< drama	-4	text few	-5
dramas counted	< drama	-4
due 90 days after added	< over	4
each	each	-3	for each	-3
each film	"for each	5
east vs west	"vs	3	< under $5	5
electric	flag	5	verb	-2
email is missing	< price	-4
exactly 5	< 500	4
failure rate	< electric	3
field	exact	3	length	4
filler	a	4	all	4	corresponding	6	did	3	either	-2	everything	2	find	3	give	-6	list	4	ones	-4	show	2	still	2	there	2	up	2	we	2
films	exact	-6	loose	4
films counted	rows	4
first	last	-6
genre	< price	2	< risk band	7	exact	4	loose	-3	plural	8	text many	-4	text varied	3	verb	-3
genre and year	text few	-2
genre is drama	< drama	4	< price	5	loose	5	measure	-2	text few	4	~ "of	4	~ filler	5	~ of	4
genres	text few	3	text many	-3
gross below budget	measure	2	verb	-2	~ "the	-2	~ filler 2	-3
having:count	after "with	2	after word	4	asked "show	-3	asked word	4	before nothing	5	in 1 keys	2	in 2 keys	4	key:bare	3	key:plural	2	key:same	3	next to key:bare	3	next to key:same	3	terse	4
heavier than average	< cheaper than	5	likely	3
high to low	"to	2
highest price	"highest	-8	"largest	5	"lowest	5	"most	2	< how many directors	4	many within	3	measure few	2	one	-2	plural	5
highest price first	"first	3	< sales	4	exact	3
how many	"number of	7
how many directors	"how many	4	< different directors	7	< dramas counted	-7	< films counted	5	text varied	6
how many units	"how many	-2	< price	-3
in	across	6	among	2	at	-5	in	-6
in descending order	< ascending order	3
inside	field	4	record	5
is	are	-4	is	8	was	-3	were	-4
key	sentence loose	-5	terse exact	5	terse loose	2
key:bare	after "which	8	after nothing	-3	after word	4	asked "show	6	asked "which	8	asked word	-3	before "that	2	before "with	3	before nothing	-2	in 1 keys	-3	in 1 keys cut	3	in 1 keys summed	-5	in 1 keys summed cut	3	rows:one	-3	sentence	4	sentence text varied	3	terse	-5	terse text few	-2
key:by	asked "avg	-3	before nothing	7	in 1 keys	-3	in 2 keys summed	2	next to rows:plural	8	next to stat:share	5	related:series	-3	rows:plural	9	stat:bare	2	stat:share	5
key:distinct	after "of	7	asked "count	6	asked "show	-2	before "of	6	in 1 keys	11	next to stat:count	8	sentence text few	-3	sentence text varied	6	stat:count	4
key:each	asked "for	-4	asked word	-6	before nothing	5	in best of each	-2	key:bare	5	next to rows:plural	3	next to stat:bare	-2	next to stat:count	-3	related:series	-3	rows:plural	4	sentence	-2	sentence text few	-5	sentence text varied	7	stat:bare	-2	terse	-3	terse text few	2
key:plural	after "the	3	after word	-2	asked "list	4	before "that	-4	before "with	5	first	2	in 1 keys	2	next to order:top open	4	order:top open	5	sentence	-5	sentence text varied	-4	terse	8	terse text few	5
key:same	before nothing	3	in 2 keys	4	key:same	4
link	as	4	for	-11
min and max	"and	3	< average	3
monthly	mentioned	2
more	bigger	4	higher	-4	longer	-3	more	6
more than 2 things	< over 5	5
most	best	3	cheapest	3	highest	-7	largest	6	latest	-3	lowest	5	worst	-3
most common	"most common	-2
mostOf	most	4
no discount	"no	-3	< price	-4	exact	-3	fair	3	flag	2
not	no	-2	not	3
not drama	"not	4
number	length	-4	loose	2
number of rooms	measure few	-2
one key	date	-7	text few	3	text many	-4	text varied	4
operator	per	-2
order	sentence exact	-8	sentence fair	-12	sentence loose	3	terse exact	8	terse loose	-6
order:by	after word	3	before nothing	7	in 1 keys cut	6	in rows cut	4	key:plural	5	next to key:plural	5	order:top open	3	terse	4	terse measure	5
order:one	after nothing	5	asked "which	2	before "?	3	before nothing	4	before word	-4	cut:bare	2	first	2	sentence measure few	3	terse	-3	terse date	-2	terse measure	4
order:one stat	asked "return	-2	asked "show	4	before "?	6	in 1 keys cut	2
order:open	after "in	3	asked "list	3	before ".	2	column:plural	2	in rows sorted	3	sentence	3
order:sort	after word	-3	before ".	-4	in rows sorted	-2	sentence	-2
order:top	asked word	-2	before nothing	3	in rows cut	3
order:top open	in 1 keys cut	4	in rows cut	3
order:way	after ",	4	after word	3	asked "list	-3	asked "sort	5	before ".	4	before "?	7	before nothing	3	column:plural	4	in rows sorted	5	next to column:plural	4	next to condition:value	-3	next to rows:plural	7	rows:plural	3	terse	3	terse measure	3
order:word	after nothing	4	asked "sort	2	first	4	in rows sorted	6
outside	and	11	ask	2	comma	12	filler	3	from	2	in	-6	is	-18	link	-5	stop	11	to	-4	with	-13
over	"above	-2	"under	3
per genre	"each	-3	"for each	-4	"of each	-2	< one key	-5	date	-2	text few	-2
period	month	3	year	-5
price	date	-6	exact	4	fair	-3	flag	3	id few	3	id varied	-13	loose	-3	measure	7	text few	3	text unique	14	text varied	-6	year	-5
price is highest	< price	-5	one	-5
price on average	< average	2	exact	-2
price over 5	< exactly 5	3	< price	7	equal	3	exact	7	fit	4	formula	-3	measure	3	measure few	3	~ "is	5	~ is	5
price times quantity	"per	-3
priced at a cost	< price	2	loose	3
record	exact	15	fair	-12	length	6	loose	6
related:series	after nothing	-4	asked word	-4	first	-4	key:each	6	next to key:each	6
related:share	after "what	5	after nothing	8	after word	-2	asked "what	5	asked word	-2	before "of	4	first	9	in rows summed	2	terse	4
risk band	< price	3	exact	8	text few	7
rows	sentence	3	terse	13
rows cut	terse	2
rows summed	sentence	13
rows:each	before "?	5	column	4	column:measure	6
rows:one	after "all	3	after "of	-3	after "oldest	3	asked "return	6	asked "what	-3	asked "which	2	column	4	column:plural	3	condition:value	-3	in 1 keys summed	-3	in best of each	3	in rows cut	4	in rows summed	-3	next to order:one	2	next to rows:one	5	order:one	5
rows:plural	after "all	5	after "for	3	after "of	4	after "the	3	after digits	-2	asked "give	-4	asked "list	-3	asked "return	3	asked "what	4	asked digits	-2	before "by	3	before "have	3	before "per	9	before "that	-3	before "who	6	column	2	column:measure	3	column:plural	-3	condition	-7	condition:time	6	first	3	in 1 keys	4	in 1 keys cut	-3	in 2 keys	4	in rows	-3	in rows cut	-4	in rows summed	5	key:distinct	7	next to column	3	next to condition	-3	next to condition:time	6	next to key:distinct	7	next to order:top	-3	next to related:share	5	next to stat	3	next to stat:distinct	3	next to stat:list	9	related:share	7	sentence	2	stat	4	stat:list	10
rule	"wars"	3	R rated	2	as a share	3	average	2	average price	7	average price over 5	4	by price	-3	cheapest 3	2	cheapest first	3	days	-5	days from order to delivery	3	different directors	7	dramas counted	-11	electric	2	email is missing	-4	exactly 5	4	films counted	5	genre	4	genre is drama	4	genres	-2	high to low	2	how many	4	how many directors	4	how many units	-3	in descending order	3	more than 2 things	6	no discount	-3	on average	-2	over 5 rooms	-2	per genre	-5	price	-4	price is highest	-6	price over 5	4	priced at a cost	2	risk band	3	share that are free	3	show the price	-4	sorted	2	sorted by price descending	3	sorted by price, descending	-4	than average	-3	the cheapest	5	the same name	2	the top	2	title contains wars	3	top 5 prices	-2	turnaround	-4	type of contract	-2
sales	adds up	3	exact	3	fair	-3	formula	2	measure	-2	row word	-5	verb	-3
same field as condition	condition	-5
same field as key	condition	-3	key	6
share	share	3
share that are free	< drama	4
show the price	date	3	exact	8	fair	4	id unique	-2	id varied	-4	loose	-7	plural	4	row word	-6	text unique	15	text varied	-9
sort	order	-3	sort	4
sorted	"sort	2
sorted by price	"ordered	-2
sorted by price descending	< descending	6	measure	3
sorted by price, descending	",	-4	< by price	-3	< newest first	-3
sorted descending	< descending	5
stat	after "the	4	after nothing	-6	asked "average	-4	asked "mean	5	asked "what	5	before "for	6	before nothing	-4	contrast	6	first	-2	in 1 keys summed	4	in rows summed	-7	key:each	4	next to contrast	6	sentence exact	6	sentence fair	-3	sentence measure few	3	terse	-3	terse exact	-5	terse fair	6	terse formula	-3	terse measure	3
stat:bare	after nothing	2	after word	-4	asked word	-8	before "by	-2	before nothing	-3	before word	2	first	4	in 1 keys summed	-2	terse formula	2
stat:count	after word	-6	asked "count	2	asked "find	3	asked "how	-2	asked "list	4	asked "number	4	asked word	-3	before ".	7	before "different	6	before "for	-3	before "in	-3	before "the	2	before nothing	-3	before word	-7	first	4	in 1 keys summed	-3	in 2 keys summed	4	key:bare	2	key:distinct	-3	next to key:each	-2	next to stat:count	3	rows:plural	6	terse	-2
stat:distinct	after "the	-2	after nothing	6	asked "how	7	before "are	10	before nothing	6	first	6	in rows summed	7	sentence	3	terse	2
stat:list	sentence measure	3
stat:many	in rows summed	4
stat:open	after "the	-3	after word	2	before "?	4	first	-4	in rows summed	2	next to stat:count	4
stat:share	after "what	7	asked "what	7	before "by	3	before "per	6	first	3	in 1 keys summed	3	sentence	2
stop	.	4	?	8
supplied	basis of column	3	order of measure	4	part	2
sure	at all	47	clauses	-4	guesses	-6	headless	-16	idle column	-11	lead	86	loosest	-23	rivals	-41	verb	-8
term	aggregate	4	and	3	ask	2	comma	9	count	3	direction	4	distinct	3	each	-4	field	-2	filler	-9	first	-6	gain	-4	in	-13	is	-10	label	-4	link	-8	more	-4	most	4	not	-4	percentile	-3	present	-4	record	4	share	5	stop	11	text	3	textTest	-2	through	4	to	-4	unit	-5	value	-5	verb	-4	versus	3	with	-3
textTest	word	3
the cheapest	"cheapest	6	"largest	6	"oldest	2	definite	4	measure	6	mentioned	5	one	4
the most films	"most	5
the same name	"same	3
through	-	3
title contains wars	< price	3	< starts with wars	6	exact	2	plural	5	text unique	7	text varied	5	~ "is	5	~ is	6
top	top	-2
top 5 prices	< price	-2	exact	-3
turnaround	formula	-4	likely	2
type of contract	< price	-2
under $5	< exactly 5	8	< over 5	-4	date	7	fit	2	likely	3	measure	-14	measure few	6	mentioned	-4
unit	loose	-5
value	exact	7	fair	-9	name in few exact	3	name in few fair	8	name in many exact	8	name in many fair	-3	part of text unique	-2	text few	2	text unique	5	text varied	-5	word in few exact	12	word in few fair	-9	word in many exact	-6	word in many fair	9	word in many loose	-3	word in some exact	-4
verb	faint	-4
versus	vs	3
with	got	2	has	-4	that	-13	with	11`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = 1.45
