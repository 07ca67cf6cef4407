// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `"wars"	loose	-11
1 keys	sentence	-40	terse	-48
1 keys cut	sentence	19	terse	-17
1 keys sorted	sentence	-66	terse	-56
1 keys summed	sentence	25	terse	51
100 in reading and writing	< exactly 5	-9	< price	-35	equal	-9	exact	-16	fair	-18	plural	-21
2 keys	sentence	-26	terse	-13
2 keys cut	sentence	-12	terse	-12
2 keys sorted	sentence	-9
2 keys summed	sentence	-28	terse	36
2 keys summed sorted	sentence	-10
3 cheapest	< highest price	11	< the cheapest	12	date gappy	-15	exact	22	measure	33
30% of the fare	"of	25	exact	17	loose	-14	~ "the	22
4 rooms or more	fit	17	loose	14
5 films	exact	-17	loose	-33	rows	-10
5 or more	"or	-17	< 500	-17
5 to 10	"-	10	< 500	35
5% commission	exact	34	formula	34	likely	-9
5+	< 500	26
50 short of the target	< over 5	15	exact	17	second	30	~ "the	17	~ filler	17
500	fair	-37	loose	16
Europe's share of revenue	"%	-20	< price	-12	exact	-12	measure	-12	~ "of	-12	~ of	-12
Jan vs Feb 2015	likely	11	second	-36
R rated	< R rated	13	< drama	38	< gross below budget	-11	< price	66	< title has wars in it	24	again	15	exact	45	faint	-14	fair	37	loose	9	plural	71	row word	41	text few	29	text many	29	~ "a	16	~ "by	-20	~ "in	-14	~ "their	-9	~ by	-20	~ filler	44	~ in	-14
aggregate	avg	13	in total	10	total	27
air time in hours	< delivery time	10	< price	19	exact	-28	formula	48	loose	27	measure	-29	~ "in	22	~ in	22
amount	spend	-23	takings	-26	value	-28
and	and	50	but	-15
any	any	-21
appears the most	"most	34	definite	27	many after	22	many before	15	one	36	unusual	33
around	field	-115	value	-13
as a share	"%	-30	"share	26
ascending order	"order	18	< descending	26
ask	what	51	which	16	who	13
at the top	"first	-17
average	"avg	13	"in total	10	"max	-23	"total	29
average claim	< average	9	< highest	-11	exact	9	fair	20	likely	-10	loose	-13	measure	26	measure few	-18	mentioned	38	second	-22
average daily clicks	"monthly	-9	< highest	-9
average dairy price	< average	-40	< drama	-13	< electric	-28	< under $5	-11	measure	-39	row word	-22
average orders	< average	-18	< how many	-10
average price	< air time in hours	48	< average	41	< days from order to delivery	24	< highest	-10	< min and max	16	< min, and max	9	< number of rooms	36	< price	29	< price times quantity	-19	< priced at a cost	17	< takings	-47	exact	58	faint	-43	fair	16	formula	26	loose	-19	measure	27	measure few	18	plural	-14	row word	-15	text few	-21	~ "of	-11	~ of	-11	~ record	-35	~ verb	-19
average price and weight	"and	-20	< average price	31	< price	-11	< ratings	-13	measure few	-23	plural	-40
average price over 5	< average price	10	< exactly 5	-9	< how many	17	< how many directors	-15	< ratings	-13	equal	-9	~ "is	14	~ is	14
average price per order	"for each	-12	"per	9	< average price	27	< sales	-24	exact	10	fair	-12
averaging over $5	< average	-17	< over 5	-17	likely	13	measure	-17
averaging over 5 in price	< average	24	< over 5	24	< price	24	exact	24	measure	24
because	adds up	63	again	-25	akin	119	akin to value	129	always so	-155	counts next	-193	definite	89	denied twice	-100	equal	-23	fit	277	goes on	-164	in prose	-18	lacking	163	led	164	likely	334	many	-11	many after	-165	many amounts	-307	many before	-24	many within	19	mentioned	130	named	106	not found	-143	one	79	order of ids	-212	other fields	-218	other measure	-193	other statistic	-201	second	-104	tested	121	unordered	-208	unusual	-183	year as amount	-258
best of each	terse	47
between	by	-22	close	-94	from	-10	in	-41	link	-73	open	-100	record	-62	to	-28	verb	-71	with	-96
bike 7	< exactly 5	-29	exact	-9	fit	-11	id few	-9	id unique	-24	mentioned	-10
billing differs from shipping	< price	-28	fair	-22	measure	-12	verb	-12
by	by	49
by films	"by	29	< dramas counted	14	< films counted	22	~ "the	26	~ filler	26
by genre	"by	12	< genre and year	10	date	38	flag	-31	text few	48	text many	-15	year	-21	~ "the	-11	~ with	21
by genre, a matrix	< by genre	-14	text few	-23
by price	< price	-24	< sales	31	date	22	exact	-19	measure	33	row word	-11	text few	-23	~ "the	-15	~ filler	-30	~ record	-28
cheap	"late	22	"new	-11	date	11	likely	-10	mentioned	9	second	-13
cheaper than	"more	10	"than	22
cheapest 3	< the top	13	date	17	measure few	-33
cheapest first	< ascending order	-39	< descending	-21	< newest first	12	< sorted descending	-26	date	15	likely	36	measure few	-61	mentioned	-25	second	-67	text unique	-24	year	10
clause	column	-10	column:each	-23	column:formula	-28	column:plural	10	column:verb	-32	condition	-9	condition:bound	-21	condition:flag	20	condition:has	-13	condition:number	-49	condition:value	-14	contrast:listed	12	cut:bare	53	cut:rows	-33	having	16	having:bare	49	having:count	38	key:by	13	key:distinct	47	key:each	32	key:list	-37	key:measure	-28	key:plural	22	key:two	-44	key:unique	-52	order:all	-38	order:all open	-12	order:all stat	-31	order:basis	16	order:basis stat	20	order:by	-10	order:leading	-17	order:one stat	39	order:open	16	order:sort	25	order:sort stat	-23	order:way	31	order:way stat	18	rows:each	19	rows:one	15	rows:plural	18	stat:bare	-31	stat:count	25	stat:distinct	20	stat:extreme	-32	stat:guess	-17	stat:many	20	stat:nested	-19	stat:open	21	stat:share	-24
column	after ",	21	after "and	27	after "are	-26	after "that	-11	after "the	17	after "their	-12	after "which	-36	after "whose	-11	after digits	15	after nothing	-55	after word	-13	asked "avg	-13	asked "how	-22	asked "if	10	asked "list	13	asked "took	26	asked "which	-24	asked "who	-10	asked word	-40	before ",	32	before "?	-15	before "for	23	before "has	-22	before "in	-12	before "is	-19	before "of	59	before "that	-20	before "the	20	before "with	-20	before nothing	-35	before word	-14	column	46	column:measure	11	column:plural	-31	condition:value	-16	first	-15	having:count	23	in 1 keys	-30	in 1 keys cut	-47	in 1 keys sorted	-36	in 1 keys summed	-35	in 1 keys summed cut	-12	in rows	38	in rows cut	30	in rows sorted	-31	in rows summed	-26	in rows summed cut	12	key:bare	-10	key:each	-18	key:plural	-47	key:unique	-23	next to column	42	next to column:plural	-20	next to column:verb	10	next to condition	29	next to condition:value	-24	next to having:count	23	next to key:bare	-26	next to key:each	-17	next to key:plural	-13	next to key:unique	-12	next to order:basis stat	26	next to order:sort	-14	next to order:word	-12	next to rows:plural	-31	next to stat	-11	next to stat:bare	14	next to stat:open	19	order:basis stat	26	order:one stat	-15	order:sort	-15	order:way	-13	order:word	-18	rows:plural	-49	sentence exact	10	sentence faint	-21	sentence fair	-15	sentence id few	-29	sentence id unique	-11	sentence loose	16	sentence text few	-10	sentence text unique	33	stat	-17	stat:bare	13	stat:count	-14	stat:distinct	20	stat:many	-21	stat:open	18	terse	-31	terse date gappy	9	terse exact	-74	terse fair	-33	terse flag	-32	terse id few	11	terse loose	39	terse text few	-23
column:each	after nothing	-13	asked "for	-11	asked "how	-10	asked "list	-11	asked "what	10	asked word	-11	before ",	-13	before "?	12	before "and	-21	before nothing	-15	condition	-14	condition:flag	10	first	-24	in rows	-12	in rows sorted	-10	in rows summed	-11	next to condition	-14	next to condition:flag	10	next to stat	27	next to stat:count	-17	sentence	-15	sentence id few	24	sentence text few	-14	sentence text unique	-22	stat	28	stat:count	-22	terse	-12	terse id few	-9	terse measure	20	terse text few	-13
column:formula	after nothing	-9	asked word	-13	before nothing	-14	first	-14	in rows	-20	terse	-26	terse formula	-26
column:measure	after "a	-17	after "and	44	after "biggest	12	after "highest	-20	after "in	14	after "its	23	after "monthly	-12	after "of	-21	after "our	-42	after "the	30	after "we	-12	after "which	9	after digits	-19	after nothing	-70	after word	20	asked "best	-11	asked "biggest	11	asked "highest	-30	asked "monthly	-29	asked "most	33	asked "number	20	asked "return	10	asked "top	15	asked "what	13	asked "which	17	asked "who	-10	asked digits	-11	asked word	-29	before ".	-24	before "and	42	before "are	13	before "by	-27	before "count	29	before "each	33	before "from	-14	before "in	-36	before "is	9	before "of	27	before "per	-19	before "when	22	before digits	-12	before nothing	-19	before word	-19	column	35	column:measure	28	column:plural	13	condition	-21	condition:time	-9	condition:value	26	cut:bare	-22	first	-33	having:bare	15	in 1 keys	-57	in 1 keys cut	-25	in 1 keys sorted	-14	in 2 keys	-11	in best of each	24	in rows	35	in rows sorted	12	in rows summed	-54	in rows summed cut	23	key:distinct	-14	key:each	-34	next to column	33	next to column:measure	38	next to column:plural	30	next to condition:time	-9	next to condition:value	32	next to having:bare	15	next to key:bare	11	next to key:distinct	-14	next to key:each	-18	next to key:plural	-19	next to order:all open	16	next to order:by	20	next to order:one	18	next to order:one open	19	next to order:one stat	-14	next to order:open	12	next to order:top	-10	next to order:way	-14	next to related:share	-28	next to rows:one	-22	next to rows:plural	10	next to stat	-24	next to stat:bare	-23	next to stat:count	24	next to stat:guess	-25	next to stat:list	16	next to stat:share	-17	order:all open	11	order:by	14	order:one	16	order:one open	12	order:one stat	-30	order:way	-14	related:share	-29	rows:one	-35	sentence measure	-47	sentence measure few	20	stat	-24	stat:bare	-22	stat:count	40	stat:guess	-28	stat:list	16	stat:share	-17
column:plural	after ",	10	after "all	-10	after "and	23	after "different	-17	after "last	-12	after "list	9	after "of	22	after "show	14	after digits	-14	after nothing	-31	after word	28	asked "avg	-11	asked "list	13	asked "please	-34	asked "return	26	asked "sort	20	asked "what	24	asked "who	10	asked digits	-11	asked word	-16	before ",	21	before "?	25	before "are	-9	before "by	-17	before "for	-17	before "have	-24	before "in	22	before "of	14	before "sorted	16	before "that	11	before "to	11	before "who	-35	before "whose	15	before "with	-21	before nothing	-37	before word	-14	column	24	column:plural	54	condition:time	9	condition:value	-11	cut:bare	-10	first	-20	having:duplicate	-9	in 1 keys	-42	in 1 keys cut	-13	in 1 keys sorted	-18	in best of each	9	in rows	73	in rows cut	-26	in rows sorted	60	in rows summed	-88	key:bare	16	key:distinct	-14	key:plural	-41	next to column	20	next to column:plural	33	next to condition:time	9	next to condition:value	11	next to having:duplicate	-9	next to key:distinct	-13	next to key:plural	-36	next to order:further	20	next to order:sort	-12	next to order:top	17	next to order:top open	-32	next to order:word	11	next to rows:one	29	next to rows:plural	15	next to stat	-12	order:further	25	order:sort	-12	order:top	17	order:top open	-32	order:word	23	rows:one	25	rows:plural	-11	sentence	13	sentence id few	-20	sentence id unique	19	sentence text few	12	sentence text unique	35	sentence year	-10	stat	-13	stat:distinct	-14	terse date	20	terse flag	-20	terse id few	22	terse id unique	-10	terse text few	-17	terse text many	-23
column:verb	after "are	11	after nothing	-13	after word	-24	asked "show	-18	asked word	-37	before ".	-10	before "but	-10	before "by	-20	before "in	10	before nothing	-16	in 1 keys	10	in 1 keys cut	-19	in 1 keys summed	-19	in rows	-18	in rows cut	20	next to stat:count	-28	related:series	17	sentence	-15	sentence measure few	-16	sentence text unique	12	stat:count	-28	terse	-22	terse date	16	terse text few	-15
comma	,	46
compare	at least	23
condition	after ",	23	after "a	51	after "all	-16	after "an	28	after "are	-50	after "by	-10	after "did	15	after "have	14	after "is	-26	after "not	-32	after "or	46	after "still	28	after "who	-45	after "whose	30	after "with	27	after nothing	66	after word	-35	asked "all	15	asked "how	10	asked "last	-16	asked "more	-12	asked "no	19	asked "not	14	asked "over	15	asked "please	-13	asked "return	-16	asked "what	25	asked "which	-17	asked "who	-29	asked digits	20	before ",	-17	before "?	52	before "and	18	before "but	17	before "for	-18	before "in	-17	before "more	-11	before "of	-13	before "or	16	before "per	-26	before "the	-12	before digits	-14	before nothing	44	before word	-13	column	50	column:plural	25	condition	17	condition:bound	-16	condition:flag	-12	condition:value	-18	first	23	having	-15	having:count	15	in 1 keys	-62	in 1 keys sorted	-15	in 1 keys summed	-48	in 1 keys summed sorted	-17	in rows	50	in rows cut	-13	in rows sorted	16	in rows summed	21	in rows summed cut	-22	key:bare	-76	key:by	10	key:distinct	42	key:each	-18	key:list	-12	key:measure	21	key:plural	-47	key:same	-10	key:unique	-20	next to column	21	next to column:measure	-30	next to column:plural	12	next to column:verb	11	next to condition	25	next to condition:flag	-12	next to condition:time	-16	next to condition:value	14	next to having	-15	next to having:count	24	next to key:bare	-59	next to key:by	10	next to key:distinct	27	next to key:each	-13	next to key:plural	-11	next to key:same	-10	next to key:unique	-11	next to order:basis	25	next to rows:one	-14	next to rows:plural	-38	next to stat	-21	next to stat:count	50	next to stat:distinct	-13	next to stat:many	-9	next to stat:open	13	order:basis	25	order:one	-10	order:one open	-10	order:top	13	order:top open	-10	rows:one	-27	rows:plural	-48	sentence exact	46	sentence fair	-17	sentence formula	11	sentence id unique	-21	sentence measure few	23	sentence text unique	15	sentence year	14	stat:bare	-17	stat:count	56	stat:distinct	-36	stat:many	-19	stat:open	11	stat:share	-29	terse date	77	terse date gappy	27	terse exact	39	terse faint	-25	terse fair	40	terse formula	40	terse id unique	-32	terse measure	-56	terse text few	39	terse text many	-21	terse year	-24
condition:bound	after "is	-11	after "or	19	after "with	-32	after nothing	-10	asked "show	23	asked "what	-31	asked word	-35	before ".	15	before "?	-18	before "or	17	before nothing	-18	before word	-28	column:measure	-23	column:plural	23	condition:bound	19	condition:value	-21	first	11	in 1 keys	-15	in 1 keys summed	-35	in rows	23	in rows cut	-11	in rows sorted	14	key:each	-26	key:plural	-39	next to column:measure	-16	next to condition:flag	19	next to condition:value	-22	next to key:each	-19	next to key:plural	-21	next to rows:one	15	next to rows:plural	25	next to stat:bare	-29	next to stat:count	17	order:one	-12	rows:one	13	rows:plural	29	sentence measure	-25	sentence measure few	17	stat	-17	stat:bare	-17	stat:count	13	terse	-27	terse measure	-17	terse measure few	-16
condition:flag	after ",	-30	after "are	30	after "of	18	after "the	-17	after digits	-24	after nothing	31	after word	-26	asked "avg	-22	asked "median	10	asked "which	9	asked word	15	before "%	-21	before ",	16	before ".	22	before "?	16	before "but	13	before "by	28	before "of	-13	before nothing	36	before word	12	column	-13	column:plural	20	condition	-40	condition:flag	16	condition:value	-19	first	29	in 1 keys	18	in 1 keys summed	-43	in rows	12	in rows cut	23	in rows summed	10	in rows summed sorted	10	key:by	-9	next to column	-12	next to column:plural	15	next to condition	-38	next to condition:flag	17	next to order:one	-10	next to order:one stat	33	next to stat:guess	16	order:by	10	order:one	-24	order:one stat	36	sentence	-12	sentence flag	-12	stat:guess	16	stat:share	-10	terse	26	terse flag	26
condition:has	after ",	-9	after "and	-16	after "on	22	after "which	-11	after "who	36	after nothing	12	after word	-58	asked "no	-29	asked "which	-11	asked word	20	before ",	-14	before "?	16	before "at	-23	before "but	12	before "by	-11	before "of	-13	before "per	-11	before nothing	-24	before word	13	column	-16	column:plural	17	condition	15	condition:bound	31	condition:has	25	condition:value	14	in 1 keys	-24	in 1 keys summed	-23	in rows	23	in rows summed	12	key:each	-12	next to column	-13	next to column:plural	-11	next to condition:bound	34	next to condition:flag	-10	next to condition:has	25	next to condition:value	-30	next to key:each	-11	next to rows:plural	20	next to stat:share	11	rows:plural	14	sentence date gappy	-12	sentence measure few	19	sentence text few	-10	stat:bare	-16	stat:share	11	terse	-13	terse date gappy	19	terse measure	-26	terse measure few	34	terse text few	-41
condition:number	after "-	-16	asked "the	10	asked "what	-11	asked word	-13	before "s	-11	before word	-19	in rows	-18	in rows cut	-10	sentence	-21	sentence id unique	-10	terse	-31	terse formula	-10	terse id few	21	terse id unique	-10	terse measure	-45	terse measure few	25
condition:time	after "a	-18	after "in	-9	after "on	-14	after "year	28	after digits	-11	after nothing	27	after word	10	asked "monthly	11	asked "total	33	asked "what	-23	before ".	-13	before "and	-22	before digits	-12	before nothing	24	column	-16	column:measure	16	column:plural	32	column:verb	20	condition	-36	condition:flag	-25	condition:has	-23	condition:time	-18	condition:value	-32	first	63	in 1 keys summed cut	-9	in 2 keys	-9	in rows summed	12	key:bare	-21	key:by	-17	key:each	49	key:plural	-21	next to column	-12	next to column:measure	-22	next to column:plural	19	next to condition	-19	next to condition:has	-23	next to condition:time	-17	next to condition:value	-10	next to key:bare	-13	next to key:by	-17	next to key:each	42	next to rows:one	11	next to stat:bare	28	next to stat:count	-12	next to stat:open	10	order:one	16	rows:one	29	rows:plural	19	sentence year	9	stat:extreme	-12	stat:guess	13	stat:open	31	terse	9	terse date	10	terse date gappy	-19	terse measure	21	terse year	22
condition:value	after ",	20	after "a	-14	after "all	26	after "among	25	after "and	-23	after "are	-16	after "average	27	after "but	-18	after "did	14	after "for	-11	after "from	31	after "in	-18	after "not	-13	after "oldest	-9	after "on	12	after "or	12	after "per	-34	after "still	32	after "the	-27	after "total	21	after "we	-18	after "who	-35	after nothing	51	asked "%	20	asked "all	-13	asked "anything	-32	asked "average	38	asked "everything	-18	asked "how	20	asked "in	-31	asked "median	35	asked "not	-13	asked "oldest	-12	asked "the	-11	asked "total	39	asked "what	33	asked "when	10	asked "who	-34	asked word	10	before ",	34	before "and	22	before "at	22	before "for	-46	before "from	26	before "have	-31	before "in	10	before "not	25	before "of	-33	before "on	-9	before "ones	-17	before "only	12	before "or	-26	before "still	-41	before "to	28	before "under	22	before digits	19	before nothing	10	before word	17	column	15	column:formula	-9	column:measure	27	condition	-16	condition:flag	12	condition:has	-28	condition:number	-24	first	23	in 1 keys	-69	in 1 keys cut	-16	in 1 keys summed	-84	in 1 keys summed cut	-10	in 1 keys summed sorted	17	in best of each	-11	in rows	22	in rows cut	34	in rows sorted	53	in rows summed	42	in rows summed cut	-25	in rows summed sorted	-11	key:bare	-34	key:by	-25	key:each	-35	key:plural	-27	next to column	16	next to column:verb	11	next to condition:has	-27	next to condition:number	-24	next to condition:value	-21	next to key:bare	-23	next to key:by	-25	next to key:each	-34	next to key:plural	-20	next to order:all	-37	next to order:one	58	next to order:top	-10	next to rows:one	41	next to rows:plural	-15	next to stat	56	next to stat:bare	-31	next to stat:count	28	next to stat:distinct	-35	next to stat:extreme	-12	next to stat:guess	48	next to stat:many	28	next to stat:open	14	order:all	-20	order:one	34	order:top	-11	related:share	-23	rows:one	13	rows:plural	-25	sentence	-53	sentence date	-19	sentence text few	-54	sentence text many	-21	sentence text unique	19	stat	40	stat:bare	-16	stat:distinct	-41	stat:extreme	-12	stat:guess	49	stat:list	-16	stat:many	14	stat:open	23	terse	18	terse measure	9	terse text few	33	terse text many	-24
contrast	after nothing	-12	before nothing	9	condition:value	20	first	-16	in 1 keys	-19	in 1 keys summed	61	in rows summed	-40	next to condition:value	19	next to stat:bare	12	sentence exact	-15	stat:bare	12
contrast:listed	after nothing	-32	asked "find	-14	asked "how	-11	asked "what	-11	before ",	-12	before ".	-11	before "?	-18	before nothing	-11	in 1 keys	-85	in 1 keys summed	17	in 2 keys	19	in 2 keys summed	44	key:by	37	next to key:by	37	next to rows:plural	-11	next to stat:count	-15	rows:plural	-14	sentence	19	sentence text few	32	sentence text unique	-16	stat:bare	20	stat:count	-15
count	amount of	-20	count	49	headcount	9	how many	28	number	10	number of	26	volume	-22
cut:bare	after "-	10	after "top	20	asked digits	11	asked word	-15	before "biggest	-12	before "most	14	before word	62	column	10	condition:time	16	cut:bare	14	first	38	in 1 keys cut	79	in 1 keys summed cut	-15	in rows	11	in rows cut	-33	in rows summed cut	-18	next to cut:bare	14	order:all open	19	order:one	-16	sentence	21	terse	33
cut:rows	after nothing	-11	first	-13	in rows cut	-24	sentence	-18	terse	-16
date	exact	61	fair	-42	length	80
days	loose	10
delivery time	< price	22	< took	22	formula	22	loose	20
descending	"alphabetical	9	"ascending	13
descending alphabetical	"ascending	-10
descending order of price	< ascending order	41	< price	47	< sorted descending	18	date	-31	exact	30	loose	22	measure	14	measure few	23	row word	-17	text few	14	text unique	12	year	17	~ "by	26	~ "of	40	~ "the	14	~ "their	9	~ by	26	~ filler	25	~ of	40	~ record	32
different directors	"different	25	"distinct	-12	"unique	22	< price	32	exact	15	fair	-11	id few	32	loose	24	measure	-21	other	-14	plural	46	row word	32	text few	19	text many	20	~ record	-23
different films	rows	-16
different genres	"distinct	51	< genre and year	9	< one key	41	measure few	10	text few	39
directors counted	< price	-23	date	-25	exact	-19	faint	-26	fair	12	id many	-17	loose	-11
does not contain wars	"not	12	< "wars"	12
drama	date	-15	faint	26	fair	-27	in prose	-18	led	14	loose	-21	many	-11	measure	45	text few	15	text many	-63
drama films counted	< drama	-67	< dramas counted	-38	< films counted	-41
drama or comedy	",	-14	"/	-40	"and	47	"or	27	< R rated	12	< drama	-12	< genre is drama	-22	< title contains wars	34	text few	-34	text many	46	~ filler	-10
dramas counted	< drama	-12	< under $5	-40
due 90 days after added	< over	20	< over 5	25	< price	34	exact	21	fair	26	formula	25
each	for each	15	in each	13	per	12
each film	"of each	17	exact	22
east or west	"/	41	"or	-20	< R rated	-16	< drama	23	< genre is drama	-15	text few	23	text unique	-16	unusual	12
east vs west	"vs	14	other fields	-18
electric	< price	-17	< risk band	11	< takings	12	exact	-9	faint	-44	fair	35	flag	91	lacking	13	loose	-33	measure	-86	measure few	-33	other	-21	plural	-29	row word	-17	text few	-36	verb	26
email is missing	exact	-15	plural	11
exactly 5	< 500	-45
failure rate	"%	12	"share	-12	< drama	-21	< electric	13	< under $5	-10
field	exact	66	faint	-58	fair	10
filler	-	-9	a	-50	any	22	are	40	down	32	find	12	go	22	i	25	id	-17	list	13	new	12	one	11	or not	-41	out	19	show	17	the	131	this	-21	took	-19	us	-25
film count	"count	20
films	faint	34	loose	-10	rows	18
films counted	exact	20	rows	51
first	first	-13
from	from	12
genre	< miles	-13	< price	-20	< priced at a cost	24	< risk band	29	date	-80	date gappy	-10	faint	-31	fair	11	flag	-51	id few	16	id many	-17	id unique	-38	loose	-33	measure	-16	measure few	-9	plural	10	row word	-73	text few	60	text many	42	text unique	-47	verb	-25	year	13
genre and year	",	-21	< one key	-13	measure	22	text unique	-15	~ "the	13	~ "their	-20	~ filler	-14
genre by year	< one key	-31	< per genre	-24	id few	-13	text few	-17
genre is drama	< R rated	10	< drama	18	< including drama	-19	< no discount	-17	< over 5 and under 10	11	< over 5 rooms	16	< price	43	< risk band	-12	< under $5	16	again	13	date	26	exact	-12	fair	68	measure	17	text few	44	text many	-26	verb	50	year	-23	~ ":	21	~ "a	19	~ "is	-35	~ filler	12	~ in	12	~ with	10
genres	< genre and year	-53	< one key	-9	date	-35	date gappy	-21	flag	-30	id few	26	id unique	-15	measure	-24	text many	36	text unique	-20	year	-23
greater	unusual	-34
gross below budget	< 30% of the fare	28	< cheaper than	23	< over	-17	< price	-22	< the average for their genre	17	akin	-13	date	18	exact	28	fair	-27	loose	-33	measure	-11	plural	-17	verb	13	~ "is	15	~ "the	-25	~ is	15
having	after "whose	11	after "with	20	after word	12	asked "find	9	asked word	29	before nothing	27	in 1 keys	44	in 1 keys summed	-35	key:each	-22	key:plural	35	next to key:plural	39	next to stat:count	-14	sentence exact	-14	sentence loose	-27	stat:count	-27	terse	10	terse exact	34	terse faint	-20	terse fair	42
having:bare	after "on	-10	after "with	22	after nothing	-9	after word	56	asked "how	-17	asked "what	-13	asked word	74	before ".	-11	before "?	-23	before "and	-11	before "in	35	before nothing	58	condition:bound	35	condition:has	35	condition:value	58	first	-10	having:count	-13	in 1 keys	-25	in 1 keys summed	-31	in rows	64	in rows summed	32	key:each	-11	next to condition:has	35	next to condition:value	35	next to having:count	-13	next to key:plural	13	next to rows:plural	21	rows:plural	20	sentence	-34	sentence measure	-20	sentence measure few	-14	stat:count	-16	terse	63	terse measure	49	terse measure few	28
having:count	after "for	15	after "the	-10	after "top	-13	after "with	34	after nothing	-13	asked "what	11	asked word	17	before ".	18	before "on	24	before nothing	21	column:measure	18	column:plural	12	condition	-25	first	-15	in 1 keys	62	in 1 keys cut	-17	in 1 keys summed	-30	in 2 keys	11	in rows	-14	key:bare	25	key:plural	27	key:same	17	key:unique	19	next to column:measure	20	next to condition	-24	next to key:bare	10	next to key:plural	33	next to key:same	27	next to key:unique	21	next to order:one open	-9	next to rows:one	26	next to stat:bare	-27	order:one open	-11	rows:one	26	rows:plural	31	sentence	18	stat:bare	-30	terse	28	terse text few	-13	terse text many	-11
having:duplicate	in 1 keys summed	-10	in 2 keys	23	in rows	-11	next to key:same	16
heavier than average	< greater	-34	< over	-40	< price	-29	< than average	-13	akin	-39	date	-19	exact	-24	fair	-11	likely	33	measure	-40	measure few	-15	mentioned	-81	second	-17	verb	-21	~ "that	-30	~ "the	11	~ with	-30
high to low	"to	12
highest	"biggest	-34	"highest	40	"largest	-42	"most	-23
highest price	"best	15	"biggest	14	"first	20	"highest	-40	"largest	24	"latest	-27	"lowest	16	"most	9	< price	32	< ratings	-11	date	-24	definite	37	exact	25	faint	15	fair	24	loose	-30	measure few	12	one	-10	other measure	-38	plural	25	row word	-14	text few	-19	verb	21	~ "to	10	~ filler	-18	~ record	42	~ to	10
highest price first	"first	19	"most	13	< sales	31	fair	-16	loose	15	measure	17	other measure	-10	verb	-11
how many	"amount of	-18	"count	29	"headcount	9	"how many	17	"how much	-23	"number	14	"number of	21	"volume	-17
how many directors	"how many	29	"how much	-12	"number of	-13	< different directors	37	< different films	-25	< drama films counted	-46	< films counted	23	date	-18	id few	16	id many	-11	measure	-21	other	-20	text few	24	text many	37	~ "did	20	~ "does	30	~ "have	-31	~ "the	29	~ "we	24	~ filler	18	~ is	-27	~ with	-34
how many units	"how many	-17	"how much	33	exact	12	fair	-13	measure	26	measure few	-18	row word	-11	verb	15	~ filler	-12
how much	mentioned	11
in	at	-18	in	29	within	-28
in date order	"in the order of	-12	"ordered	16	"sorted	-14	exact	-18	fair	-28	loose	28	measure	-18	measure few	31	text few	10	text unique	-27
in descending order	< ascending order	24	< descending	-15	< newest first	20	< sorted descending	14
including drama	"contains	-12	"mentions	15	text many	-17	text unique	25
inside	field	-49	keyword	-39	record	-45
is	:	19	am	-28	is	39
key	sentence exact	10	sentence faint	-21	terse exact	16	terse faint	-11	terse fair	9	terse loose	-17
key:asked	after word	-16	before "has	29	in 1 keys cut	9	sentence text few	23	sentence text many	-19
key:bare	after "a	-36	after "all	13	after "and	-24	after "are	12	after "best	16	after "have	-11	after "on	-11	after "one	36	after "the	10	after "we	-17	after "which	34	after digits	-23	after word	23	asked "best	16	asked "count	-21	asked "how	-32	asked "in	19	asked "list	-21	asked "most	-20	asked "return	14	asked "show	37	asked "when	-11	asked "which	25	before ",	-15	before ".	-22	before "and	16	before "at	21	before "by	47	before "for	-17	before "has	-14	before "in	11	before "is	22	before "that	19	before "the	-28	before "to	-22	before "with	11	before digits	-13	before nothing	-17	before word	-35	column	-36	column:measure	-20	column:plural	-23	condition	-30	condition:time	-24	condition:value	-43	first	35	having:count	11	in 1 keys	-31	in 1 keys cut	20	in 1 keys sorted	-32	in 1 keys summed cut	40	in 2 keys	-18	in 2 keys cut	-12	in 2 keys summed cut	-12	key:distinct	25	key:each	25	key:plural	26	key:same	30	next to column	-14	next to column:measure	-19	next to column:plural	-11	next to condition	-24	next to condition:value	-40	next to having:count	10	next to key:bare	-11	next to order:all open	-10	next to order:one open	13	next to stat:count	21	next to stat:distinct	-17	next to stat:many	29	next to stat:open	-18	order:all open	-10	order:one	-24	related:series	-12	rows:one	-27	sentence	13	sentence date	-13	sentence id few	26	sentence text many	-15	sentence year	19	stat:distinct	-20	stat:many	27	stat:open	-18	terse	-28	terse flag	-45	terse id few	-11
key:by	after "count	27	after word	20	asked "average	12	asked "avg	9	asked "count	12	asked "how	-17	asked "show	21	asked "sort	-16	asked "top	-15	asked "what	-22	asked digits	-17	asked word	49	before ",	-13	before ".	20	before "and	-9	before nothing	64	before word	-33	column	-10	column:measure	-34	column:plural	-21	column:verb	-18	condition	-12	condition:flag	16	condition:has	-13	condition:time	13	condition:value	-33	in 1 keys	-26	in 1 keys sorted	-31	in 1 keys summed	60	in 1 keys summed cut	-20	in 1 keys summed sorted	18	in 2 keys	-18	in 2 keys cut	-14	in 2 keys sorted	16	in 2 keys summed	23	in best of each	-24	key:bare	40	key:each	-12	key:plural	-19	next to column:measure	-32	next to column:plural	-11	next to column:verb	-17	next to condition:flag	25	next to condition:has	-12	next to condition:value	-22	next to key:bare	38	next to key:distinct	-17	next to key:each	-25	next to key:plural	-22	next to order:all	13	next to order:one	-20	next to order:sort	29	next to order:word	-44	next to related:series	-11	next to related:share	-19	next to rows:plural	11	next to stat	32	next to stat:bare	23	next to stat:count	31	next to stat:guess	11	next to stat:share	20	order:all	13	order:one	-21	order:sort	29	order:top	-15	order:top open	-19	order:word	-46	related:series	29	sentence	-35	sentence id few	16	sentence text few	-16	sentence year	-15	stat	22	stat:bare	28	stat:count	29	stat:share	20	terse	46	terse date	28	terse id many	-10	terse text few	50
key:distinct	after "of	19	after "the	37	after word	-26	asked "find	19	asked "how	-25	asked "list	-9	asked "show	16	asked "what	27	before ".	24	before "?	11	before "and	-20	before "for	21	before "of	21	before "ordered	-31	before nothing	-23	before word	32	first	60	in 1 keys	54	in 1 keys sorted	-36	in 1 keys summed	24	in 2 keys sorted	10	sentence	73	sentence measure few	10	sentence text few	70	terse	-23	terse text few	-25
key:each	after "highest	12	after nothing	-25	after word	43	asked "annual	-35	asked "avg	13	asked "find	-19	asked "for	17	asked "highest	25	asked "how	24	asked "list	11	asked "median	-13	asked "show	12	asked "what	-29	asked word	14	before ",	25	before "of	-24	before nothing	76	before word	-41	column:measure	29	column:plural	24	condition	-20	condition:flag	-31	condition:has	-19	condition:value	-44	cut:bare	-10	first	-16	having:count	-14	in 1 keys	-11	in 1 keys cut	-48	in 1 keys sorted	-18	in 1 keys summed	72	in 1 keys summed cut	-21	in 2 keys	-54	in 2 keys summed	-13	in 2 keys summed sorted	-12	in best of each	60	key:bare	16	key:by	-10	key:distinct	-11	key:plural	36	next to column:measure	40	next to column:plural	20	next to condition	-16	next to condition:flag	-28	next to condition:value	-19	next to having:count	-12	next to key:bare	15	next to key:by	-10	next to key:plural	-13	next to order:one	-20	next to order:one open	40	next to order:one stat	-11	next to rows:one	12	next to rows:plural	57	next to stat	-29	next to stat:count	11	next to stat:distinct	13	next to stat:extreme	28	next to stat:many	-26	next to stat:open	-22	next to stat:share	27	order:all	-11	order:all open	-14	order:one	27	order:one stat	-21	order:sort	-11	order:top	22	order:vague	-10	order:way	-19	related:share	-9	rows:plural	60	sentence date	10	sentence id few	-12	sentence id unique	-11	sentence measure few	-26	sentence text few	22	sentence year	17	stat:count	22	stat:distinct	17	stat:extreme	12	stat:guess	-11	stat:list	9	stat:many	-26	stat:open	-32	stat:share	27	terse	32	terse date	16	terse date gappy	-46	terse id few	28	terse measure	-30	terse text few	38	terse year	32
key:list	after "the	-25	asked "what	-13	before "of	-21	first	-27	in 2 keys	-25	sentence	-37	sentence text few	-24
key:measure	after "the	-23	after word	12	asked "what	9	before "of	-11	before nothing	-13	before word	18	cut:bare	28	first	-31	in 1 keys cut	20	in 1 keys summed	-17	in 2 keys	-24	next to order:one stat	27	order:one stat	27	sentence	-10	sentence measure	-12	terse	-20	terse measure	-10	terse measure few	-10
key:plural	after "in	-17	after "of	-13	after "show	-13	after "the	39	after "which	-12	after digits	61	after nothing	-11	after word	-23	asked "avg	28	asked "find	-12	asked "how	-29	asked "please	30	asked "sort	9	asked "top	46	asked digits	19	asked word	-15	before ",	-29	before "?	-36	before "and	27	before "are	10	before "averaging	10	before "by	34	before "for	22	before "in	18	before "that	-17	before "who	45	before "with	15	column:measure	-12	condition:value	-17	cut:bare	73	first	22	having:count	-10	having:duplicate	11	in 1 keys	13	in 1 keys cut	27	in 1 keys summed	14	in 1 keys summed cut	11	in 1 keys summed sorted	14	in 2 keys	-19	in 2 keys summed	-20	key:plural	-23	next to column:measure	-12	next to condition:value	-17	next to cut:bare	61	next to having:count	-10	next to having:duplicate	11	next to key:plural	-25	next to order:all	13	next to order:top	-24	next to order:top open	17	next to order:word	10	next to rows:plural	14	next to stat	14	next to stat:count	-18	order:all	13	order:all open	13	order:one	-15	order:top	-25	order:top open	23	order:word	12	rows:plural	14	sentence date	-38	sentence id few	19	sentence text many	15	stat	14	stat:count	-22	terse	32	terse date	-30	terse date gappy	-12	terse flag	17	terse id few	-21	terse text few	16	terse text many	46
key:same	after ",	-11	before "and	-36	before "as	16	before nothing	11	in 1 keys	-42	in 1 keys summed	-19	in 2 keys	49	next to rows:plural	-11	rows:plural	-10	sentence date	-13	terse text many	-10
key:two	after word	-22	asked "what	-12	before "?	-13	before nothing	-18	first	-10	in 2 keys	-11	in 2 keys summed	-24	next to stat:count	-13	sentence	-27	sentence id few	-13	sentence text few	-11	stat:count	-14	terse	-20	terse text few	-21
key:unique	after "the	-18	after nothing	19	after word	-46	asked "list	-15	asked "return	-14	asked "what	-29	asked word	-13	before ".	-10	before "?	-18	before "for	-12	before "of	-16	before "with	18	before nothing	-12	column:plural	-17	column:verb	-18	in 1 keys cut	-28	in 1 keys sorted	-16	in 1 keys summed	-16	in 2 keys	-9	next to column:verb	-18	sentence	-62	sentence id unique	-11	sentence text unique	-14	sentence year	-41	stat:count	-9	terse date	17
km of tunnel	< price	12	exact	13	measure	12	verb	10
label	count	17	number	10	type	12	value	-28
lapse	last	-19	time	-13	took	21
latest date	"best	-15	"latest	17	< price	-27	date	-11	date gappy	31	loose	-12	measure	-35	row word	-14
leading	at the top	13	first	21
link	for	34
maker is Italy	< price	-12	exact	-19	likely	12	plural	-12	row word	-12	text unique	-12
margin	formula	-11
mentions wars	< "wars"	-39	< starts with the word wars	9	< starts with wars	-27
miles	likely	-9	loose	-46	measure	-44	mentioned	-13
min and max	"and	31	< average	28	< highest	31
money raised	"paid	-35	< price	-18	formula	11	measure	-44
month	"date	40	"day	-13	"months	-20	"weekday	10	"years	-12	akin to value	30	date	28	date gappy	-31	likely	19	second	-57	year	-25
monthly	"a month	30	"annual	-53	"monthly	15	date	15	date gappy	-45	likely	15	mentioned	10	second	-14
more	higher	-29	more	11
more than 2 films	< directors counted	-26	< films counted	53	< over 5	37	text few	-18	text many	-11	~ "on	-14	~ in	-24	~ record	-10
more than 2 things	< exactly 5	19	equal	19
most	highest	20	most	-35	worst	-33
most common	definite	10	many after	9	one	19
mostOf	most	33
much	late	19	new	-11
newest first	"first	21	~ unknown	11
no discount	"never	32	"no	-28	< price	9	date gappy	11	exact	-17	fair	-44	loose	44	measure	-21	measure few	24	plural	-19	verb	33	~ in	-16
no more than 5	"not	-20	< exactly 5	-21	< over 5	-25	~ filler	-20
not	but	17	minus	-14	never	-26	no	-12	not	52
not drama	"but	17	"never	-38	"no	23	"not	22	"outside	34	< drama	-32	< drama or comedy	18	< electric	36	< genre is drama	23	< under $5	32	measure	44	measure few	21	text few	-10	~ "a	-20	~ "in	-23	~ filler	-28	~ in	-12	~ verb	-30
number	exact	48	length	52	loose	-11
number of rooms	"how many	-25	< price	-17	exact	-16	fair	12	loose	-21	measure	-33	plural	-12	row word	-11	verb	-22	~ filler	-11
of	of	51
of each city	"each	-20	"for each	-18	"in each	10	"to each	-14	< price	-23	exact	-58	fair	-15	id few	17	loose	39	measure	20	row word	13	text few	-27	text unique	-22
off leash dogs	exact	10	faint	-30	fair	-24	likely	-14	loose	12	text few	13	text many	-22
on average	< average	16	< highest	-11	< p90	28
on price	"in	17	"on	-18	< sales	15	~ "the	24	~ filler	24
one key	< genre	-12	< order month	-15	date	-21	date gappy	-35	flag	-52	id few	18	id unique	-38	measure	-44	measure few	-14	text few	63	text many	37	text unique	-37	year	-22
operator	minus	16	over	-35	per	23
or	or	35
order	sentence exact	22	sentence faint	37	sentence fair	-20	sentence loose	19	terse fair	34	terse loose	-63
order month	< price	-17	fair	-37	loose	28	verb	-16	year	-17
order:all	after "that	15	after "the	-33	after digits	10	after nothing	-62	after word	-34	asked "best	-10	asked "most	-9	asked "sort	11	asked "what	-15	asked "when	-22	asked digits	14	asked word	27	before "by	13	before "to	20	before nothing	-21	before word	-36	column	-16	condition:value	21	cut:bare	15	first	-82	in 1 keys cut	14	in 1 keys sorted	-9	in 1 keys summed sorted	21	in rows cut	-12	in rows sorted	-27	in rows summed sorted	-23	next to column	-12	next to cut:bare	15	next to rows:one	-9	next to rows:plural	19	next to stat:open	15	rows:one	-12	rows:plural	18	sentence	-40	sentence measure few	-18	stat:open	15	terse	-10	terse date	-22
order:all open	asked "highest	-16	asked "most	31	before "and	16	column:measure	-9	first	13	in 1 keys cut	11	in 1 keys sorted	-21	in rows cut	13	order:further	-9	sentence	-9
order:all stat	after "the	-11	asked "what	-10	in 1 keys sorted	-19	in 1 keys summed sorted	-11	key:bare	-15	next to key:bare	-12	sentence	-28
order:basis	after word	9	asked "what	24	before "of	24	condition:value	-15	cut:bare	29	in rows cut	-22	key:each	9	next to rows:plural	-18	rows:plural	-18	sentence	24	sentence measure	24
order:basis stat	after word	10	asked "show	26	asked "top	16	before nothing	-20	before word	19	column	22	column:plural	26	in 1 keys cut	-20	in 1 keys summed cut	20	in rows	26	next to column	26	rows:one	25	sentence	18
order:by	after "month	13	after "order	-9	after "sorted	-13	after digits	12	after word	15	asked "best	20	asked "how	12	asked "order	10	asked "show	-28	asked "top	12	asked digits	21	asked word	-27	before ".	-27	before "?	-15	before "in	-13	before nothing	21	column	-37	column:plural	-15	condition:value	12	cut:bare	-17	in 1 keys cut	48	in 1 keys sorted	-35	in 1 keys summed cut	-16	in 2 keys cut	11	in best of each	-15	in rows cut	19	in rows sorted	-21	in rows summed cut	-22	key:bare	15	key:plural	13	next to column	-26	next to condition:value	11	next to key:bare	15	next to key:plural	35	next to order:sort	-11	next to order:top	-17	next to order:top open	27	next to order:way	-11	next to order:word	-13	next to rows:one	-14	next to rows:plural	9	next to stat	-11	next to stat:bare	22	order:all open	-9	order:sort	-11	order:top	-73	order:top open	94	order:way	-11	rows:one	-23	sentence measure	10	sentence year	-20	stat	-11	stat:bare	22	terse measure	25	terse text few	-24
order:by stat	cut:bare	35	order:all open	14	order:top open	-29
order:further	after ",	-33	after word	20	asked "show	16	before ",	30	before nothing	-22	column:plural	14	in rows	23	in rows sorted	-24	next to column:plural	20	next to order:all open	11	next to order:further	-9	next to order:sort	10	order:all open	11	order:further	-10	order:sort	10	rows:plural	-12	sentence id few	18	sentence measure few	-23	sentence text few	14	terse	-10
order:leading	after "the	-16	asked "what	-16	first	-16	in rows sorted	-16	sentence	-16
order:one	after "and	-16	after "the	23	after "which	-17	asked "biggest	36	asked "each	15	asked "find	22	asked "for	-24	asked "highest	-40	asked "largest	34	asked "latest	-16	asked "most	-21	asked "sort	-15	asked "the	36	asked "when	25	asked "which	29	asked "who	-34	asked word	-54	before ".	13	before "and	-16	before "average	-23	before "by	-20	before "for	-29	before "in	42	before "of	14	before "order	16	before digits	-16	before word	31	column	36	column:measure	30	column:verb	10	condition	-13	condition:number	-10	condition:value	-38	cut:bare	22	in 1 keys cut	-15	in 1 keys summed cut	-46	in best of each	31	in rows cut	19	in rows sorted	-16	in rows summed cut	-11	key:bare	10	key:by	-15	key:unique	-23	next to column	-20	next to column:measure	16	next to column:plural	-9	next to condition	-16	next to condition:value	-10	next to key:bare	24	next to key:by	-15	next to key:plural	19	next to order:one open	17	next to rows:one	15	next to rows:plural	-20	next to stat:bare	22	next to stat:open	-15	order:all open	17	order:one open	13	order:word	-27	rows:one	40	rows:plural	-16	sentence	44	sentence date	-26	sentence date gappy	23	sentence measure	47	sentence measure few	23	sentence text few	-23	sentence year	-17	stat:count	12	stat:open	-16	terse	-46	terse date gappy	-9	terse measure	-11	terse measure few	-37	terse year	-22
order:one open	after "to	12	after nothing	31	after word	-16	asked "best	24	asked "each	13	asked "find	-12	asked "highest	46	asked "most	-17	asked "the	-23	asked "top	-12	asked "what	-23	asked "which	20	asked "who	26	before "and	-17	before "month	16	before "monthly	40	before "name	-10	before "of	-21	before nothing	-12	before word	-40	first	11	in 1 keys cut	-18	in 1 keys summed cut	9	in best of each	22	in rows	-10	in rows cut	-59	in rows sorted	14	in rows summed	25	in rows summed cut	27	key:each	10	next to order:all	20	next to order:one	-26	next to rows:one	29	order:all	18	order:one	-29	rows:one	21	sentence	-10	terse	11
order:one stat	after "is	10	after "the	24	asked "each	-10	asked "what	27	asked "who	26	asked digits	-21	asked word	27	before "?	23	before nothing	-14	before word	53	column	-30	condition:value	16	first	15	in 1 keys cut	28	in 1 keys summed cut	32	in rows cut	17	in rows summed cut	-26	key:asked	15	key:bare	48	key:each	-9	next to column	-28	next to condition:value	27	next to key:asked	15	next to key:bare	33	next to key:plural	16	next to rows:one	-12	next to rows:plural	-22	rows:one	12	rows:plural	-10	sentence	24	terse	21
order:open	after ",	33	after "in	17	after word	-41	asked "list	12	asked "sort	18	asked word	-15	before ".	19	before "alphabetical	24	before "by	-10	before nothing	11	column	-13	condition:value	-14	in 1 keys sorted	-15	in 1 keys summed sorted	17	in rows sorted	35	in rows summed sorted	-15	key:plural	10	next to key:plural	13	next to order:open	18	next to order:way	-15	order:further	19	order:open	18	order:sort	23	order:way	-15	sentence	14
order:sort	after ",	15	after "average	23	after nothing	-11	after word	45	asked "find	19	asked "please	-14	asked "show	27	asked "top	11	asked "what	11	asked word	-15	before ".	14	before "?	27	before "in	-12	before nothing	16	column	20	column:measure	14	condition	20	condition:value	16	first	-19	in 2 keys sorted	12	in rows cut	11	in rows summed sorted	10	key:distinct	19	key:plural	20	next to column:plural	23	next to condition	23	next to condition:value	11	next to key:distinct	22	next to order:by	16	next to rows:one	-11	next to stat:count	-14	next to stat:open	27	order:by	16	order:top open	17	sentence	16	sentence measure few	13	sentence text few	13	sentence text unique	-22	sentence year	16	stat:count	-14	stat:open	27	terse	16	terse measure	19	terse measure few	29	terse text few	-26
order:sort stat	after ",	-19	asked "please	-19	before ".	15	in 1 keys sorted	-29	in 1 keys summed sorted	14	key:plural	15	next to stat:count	14	rows:plural	15	sentence	-20	stat:count	14
order:top	after "the	16	asked "last	20	asked "the	10	asked "top	-23	asked digits	-13	before "by	-18	before "in	11	before nothing	27	column:plural	11	in 1 keys cut	-28	in 1 keys summed cut	-12	in best of each	9	in rows cut	46	in rows summed cut	-30	key:plural	-11	next to column:plural	11	next to key:plural	-9	next to order:one	17	order:one	17	sentence	12	sentence measure	11	terse date	-14	terse date gappy	15	terse measure	23	terse measure few	-29
order:top open	after "the	-15	after nothing	16	asked "cheapest	10	asked "top	38	asked "what	-14	asked "worst	-46	asked digits	23	before "by	26	column:plural	17	first	18	in 1 keys cut	-22	in 1 keys summed cut	22	in rows cut	23	in rows summed cut	-22	key:plural	-15	next to order:one open	-18	order:one open	-29	sentence	-15	terse	18
order:vague	after nothing	15	asked "new	-11	asked word	-13	condition:bound	-10	first	16	in 1 keys sorted	-13	in rows sorted	25	key:plural	-10	next to condition:bound	-10	sentence	20	sentence date	21	terse	-19	terse date	-11
order:way	after "in	-22	after "the	-9	after nothing	13	after word	47	asked "latest	14	asked "list	-12	asked "most	14	asked "what	10	asked word	28	before "?	21	before "alphabetical	-16	before "by	-16	before "of	-20	before nothing	70	before word	-17	column	28	column:measure	-12	column:plural	38	condition:flag	17	condition:value	61	in 1 keys sorted	-40	in 1 keys summed sorted	-10	in rows sorted	88	in rows summed sorted	-26	key:bare	-12	key:by	-22	key:each	10	key:plural	-18	next to column:measure	-13	next to column:plural	21	next to condition:flag	19	next to condition:value	43	next to key:by	-18	next to order:sort	-11	next to rows:plural	15	order:sort	-18	sentence	-11	sentence date	-26	sentence text few	12	sentence text unique	-48	sentence year	37	stat	-20	stat:bare	-10	terse	48	terse date	25	terse measure	38	terse text few	-27	terse text unique	28
order:way stat	after "in	11	after "the	15	before ".	25	before word	-10	column:plural	10	condition	-17	in 1 keys sorted	18	key:bare	17	key:plural	15	next to column:plural	10	next to key:bare	17	next to key:plural	11	order:word	11	rows:one	9	sentence	23	sentence measure	13
order:word	after ",	-27	after nothing	19	asked "find	20	asked "show	-19	asked "sort	16	asked "what	-15	before "all	17	before "by	-66	before "the	37	column	-21	column:plural	-24	first	18	in 1 keys cut	19	in 1 keys sorted	-12	in 2 keys sorted	-25	in rows cut	-36	in rows sorted	34	in rows summed sorted	-10	key:bare	20	key:distinct	-23	next to column	-10	next to key:bare	21	next to key:distinct	-22	rows:plural	-10	terse	-20
outside	ask	78	by	-29	comma	49	distinct	-61	filler	47	from	-13	label	24	link	37	or	45	stop	107	to	-11	unknown	133	verb	28	with	36
over	"at least	23
over 5	< 500	29	< over	46
over 5 and under 10	"and	-14	"or	-12	< over 5	-24	equal	-10	measure	-15	measure few	-27	year	13
over 5 in total sales	< over 5	11	< price on average	14
over 5 rooms	< 5+	-15	< over 5	-14	< price	-13	< turnaround	-25	fair	-30	formula	-10	loose	20	measure	-27	measure few	15	row word	-10
per genre	"for each	35	"for every	-9	"per	-15	"to each	15	< genre and year	10	< one key	13	date gappy	-10	id unique	-15	measure	-31	measure few	-16	text few	41	text many	18	year	20
period	date	41	day	-13	month	25	months	-20	week	-12	weekday	10
periodic	a month	30	annual	-52	monthly	10
price	date	-13	date gappy	44	exact	68	faint	-58	fair	12	flag	19	id few	21	id many	-23	id unique	-51	loose	-11	measure few	29	other	-35	text few	13	text many	37	text unique	-9	year	-22
price descending	< price	-16	< sales	-11	fair	-10	measure	11	measure few	15	plural	-35	text few	-13	text unique	-11	~ "in	-12	~ filler	-13	~ record	15
price is highest	"lowest	16	"oldest	-11	< price	-35	< sales	41	exact	-38	many before	13	measure	20	year	-32	~ "to	-15	~ to	-15
price on average	< average	37	< highest	-16	< price	17	fair	35	loose	-22	measure	32	verb	19
price over 5	< 5 or more	-33	< 5 to 10	-28	< exactly 5	46	< margin	36	< price	-29	< price times quantity	30	< risk band	-15	< turnaround	-28	date	43	date gappy	9	equal	-25	exact	28	faint	-33	fair	-40	fit	40	formula	15	id few	14	id unique	-14	measure	-66	plural	-13	verb	-35	year as amount	-10	~ "in	30	~ "of	-25	~ "on	17	~ "with	-23	~ in	43	~ of	-25	~ record	-28	~ with	-23
price times quantity	"minus	16	"over	-19	< price	51	exact	38	faint	10	fair	33	formula	14	verb	19	~ filler	-15
priced at a cost	fair	-31	loose	21	~ "all	21	~ "of	12	~ "that	-10	~ of	12	~ with	-14
raised over 1m per employee	"per	24	< over 5	24	< price	27	fair	26	formula	24	verb	24
ratings	< price	-15	exact	-21	faint	31	fair	-24	loose	-24	measure few	-29	plural	-24	row word	22	unusual	-21	verb	-11
record	exact	119	faint	-9	fair	-26	length	72	loose	54
related:series	after nothing	20	after word	10	before "by	-11	before "in	-19	before "total	25	condition:value	-11	first	17	in 1 keys	-22	in 1 keys summed	41	in 2 keys	-26	key:each	17	next to key:each	15	next to rows:one	-11	next to stat:bare	-12	rows:one	-15
related:share	after word	11	asked "each	10	before "by	-17	before "of	24	before word	-9	condition:flag	-17	condition:value	20	in 1 keys	-22	in 1 keys summed	10	in rows summed	18	key:each	10	next to condition:flag	-17	next to condition:value	15	next to key:each	10	stat:count	-12
relation	change	12	running	17	running total	-12
revenue in dollars	< price	-16	fair	-19	measure	-15
risk band	"reading	-21	"type	12	"value	-16	< price	10	exact	47	flag	14	loose	-28	measure	-53	measure few	40	row word	14	text few	11
rows	sentence	71	terse	50
rows cut	sentence	23	terse	13
rows sorted	sentence	40	terse	48
rows summed	sentence	-15
rows summed cut	terse	-69
rows summed sorted	terse	-53
rows:each	after word	22	asked "what	18	column	24	column:measure	24	first	30	in 1 keys summed	26	in rows	31	in rows sorted	23	in rows summed	-30	in rows summed sorted	-11	key:bare	14	next to column:measure	22	next to key:bare	15	next to stat:count	-28	sentence	25	stat:count	9	stat:distinct	-13
rows:one	after "all	18	after "first	-20	after "have	12	after "highest	-22	after "in	-20	after "of	-18	after "oldest	10	after "one	-13	after "that	17	after "which	34	after nothing	-17	after word	53	asked "average	11	asked "highest	-15	asked "return	25	asked "show	10	asked "what	20	asked "which	37	asked "who	-24	before ".	19	before "count	-22	before "from	11	before "has	24	before "is	-12	before "per	-9	before "to	-23	before "with	14	before digits	28	before nothing	-9	before word	14	column	34	column:each	-20	column:measure	24	column:plural	-11	condition	-27	condition:value	-11	in 1 keys	-42	in 1 keys cut	-84	in 1 keys sorted	-52	in 1 keys summed	-10	in 1 keys summed cut	-25	in 1 keys summed sorted	18	in best of each	72	in rows	11	in rows cut	79	in rows sorted	-22	in rows summed cut	41	key:bare	-30	key:distinct	16	key:each	27	next to column	14	next to column:measure	11	next to column:plural	12	next to condition	-18	next to key:distinct	21	next to key:plural	-12	next to order:all	-10	next to order:all open	-22	next to order:one	56	next to order:one open	-14	next to order:word	20	next to related:series	-22	next to stat:bare	29	next to stat:count	-23	next to stat:distinct	53	next to stat:extreme	-28	next to stat:guess	11	next to stat:list	-24	next to stat:many	-16	order:all	-14	order:one	61	order:one open	-27	related:series	-16	sentence	24	stat:bare	35	stat:distinct	42	stat:extreme	-31	stat:list	-24	stat:many	-31	stat:open	-9
rows:plural	after "all	46	after "and	-13	after "for	12	after "most	-19	after "of	15	after "the	22	after digits	-14	after word	-12	asked "count	-12	asked "find	9	asked "give	10	asked "how	23	asked "latest	11	asked "please	16	asked "which	-10	asked "who	-11	asked word	-39	before "?	12	before "above	28	before "and	-12	before "are	19	before "by	20	before "do	-16	before "from	-16	before "in	14	before "of	-9	before "ordered	10	before "per	35	before "still	13	before "whose	-10	before "with	24	before nothing	-10	before word	-19	column	44	column:measure	16	column:plural	16	condition	-18	condition:value	10	cut:bare	-15	first	-11	in 1 keys	16	in 1 keys cut	-35	in 2 keys	-27	in 2 keys sorted	-9	in 2 keys summed	12	in best of each	-30	in rows	-28	in rows cut	28	in rows sorted	31	in rows summed	57	in rows summed cut	-21	in rows summed sorted	-24	key:bare	-31	key:by	-19	key:distinct	43	key:list	-18	key:measure	-11	next to column	11	next to column:measure	-11	next to condition:flag	20	next to condition:value	26	next to cut:bare	-12	next to key:bare	-18	next to key:distinct	37	next to key:each	-20	next to key:list	-14	next to key:measure	-10	next to order:all	-15	next to order:one	-21	next to order:one stat	12	next to order:top	37	next to order:vague	13	next to related:series	12	next to related:share	13	next to rows:one	-17	next to stat	12	next to stat:bare	-26	next to stat:count	15	next to stat:extreme	13	next to stat:list	34	next to stat:share	-10	order:all	-19	order:all open	-20	order:all stat	-12	order:one	-14	order:one open	-27	order:one stat	18	order:top	39	order:vague	12	order:way	-14	order:word	26	related:series	11	related:share	12	rows:one	-10	sentence	32	stat	17	stat:bare	-27	stat:distinct	9	stat:list	35
rule	"wars"	-11	100 in reading and writing	-24	3 cheapest	22	5 films	-33	5 or more	-17	5 to 10	19	5% commission	34	5+	26	500	-11	Europe's share of revenue	-12	R rated	47	air time in hours	27	appears the most	33	ascending order	18	at the top	-117	average	32	average claim	13	average dairy price	-42	average orders	-19	average price	46	average price and weight	-21	averaging over $5	-17	averaging over 5 in price	24	bike 7	-29	billing differs from shipping	-16	by films	29	by genre	12	by genre, a matrix	-21	cheaper than	22	cheapest first	-43	days	10	delivery time	22	descending	13	descending order of price	58	different directors	33	different films	-20	different genres	47	directors counted	-23	doubts	-199	drama	-15	drama films counted	-77	dramas counted	-35	due 90 days after added	25	each film	19	east or west	12	east vs west	16	electric	-115	exactly 5	-48	failure rate	-25	film count	17	films	24	films counted	74	genre	-12	genre by year	-31	genre is drama	25	genres	-178	greater	-34	heavier than average	-62	high to low	12	highest	-28	highest price first	28	how many	24	in descending order	16	joins	142	km of tunnel	12	latest date	-31	maker is Italy	-12	margin	-11	mentions wars	-59	miles	-46	min and max	35	money raised	-36	monthly	-26	more than 2 films	30	more than 2 things	9	newest first	22	no discount	14	no more than 5	-63	not drama	22	number of rooms	-21	of each city	-23	off leash dogs	-20	on average	-79	on price	-95	order month	-17	over 5	31	over 5 and under 10	-26	over 5 rooms	-21	per genre	17	price	22	price descending	-14	price on average	22	price over 5	-24	price times quantity	14	raised over 1m per employee	24	ratings	-171	revenue in dollars	-16	risk band	10	salary / 12	-19	sales	-132	same start and end station	12	share of revenue from Europe	-12	share that are free	13	shipped each month	31	shipped within 2 days	-18	show the margin	-178	show the price	-104	sorted	-109	sorted by month	20	sorted by price descending	22	sorted by price, descending	-12	starting with S	-20	starts with wars	-24	takings	-33	that spent over 5	14	the 5	-47	the average for their genre	21	the cheapest	-25	the total	-123	then name	-152	title contains wars	35	title has wars in it	16	top 5 prices	-10	total films	-22	total marks	9	total number of films	-41	total price	-12	turnaround	-11	type of contract	-13	under $5	-47	wars in the title	11	who	-20	with a discount	41	with over 5 in sales	42	with the maximum price	-9	within 5	29
running total	"change	12	"running	17	"running total	-12
salary / 12	"over	-19	< price	-18	exact	-25	formula	-19
sales	< 5% commission	48	< air time in hours	-14	< margin	-28	< miles	-21	< money raised	-13	< number of rooms	-18	< price with 20% off	-11	< risk band	-14	< salary / 12	-14	< takings	51	< turnaround	22	adds up	63	exact	-24	faint	-28	loose	37	measure	25	measure few	-29	plural	-18	row word	23	verb	-11
same field as column	column	-30	condition	21	key	-22	order	19	stat	38
same field as condition	column	-30	condition	-66	contrast	-10	stat	-23
same field as having	column	15	stat	37
same field as key	column	16	condition	59	key	65	order	-43
same field as order	column	42	key	-30	order	-76	stat	-20
same field as stat	column	37	condition	-52	key	-28	order	-20	stat	-19
same start and end station	"and	17	< price	21	exact	13	fair	11	plural	9
share	%	-25	share	17
share of dramas that are free	"share	18	< drama	-16	< electric	-10	~ "of	19	~ of	19
share of revenue from Europe	< price	-14	loose	-27	measure	-14	row word	-26	~ "of	-12	~ filler	20	~ of	-12
share that are free	"%	28	"share	-24	< drama	26	< electric	-26	< genre is drama	14	goes on	-14	~ record	41
shipped each month	"each	17	"month	25	"per	21	"year	9	< price	31	fair	27	row word	-24	verb	18
shipped within 2 days	< over 5	-10	< price	-18	exact	-17	formula	-18	second	28	verb	-18	~ in	-22
show the margin	< price times quantity	-12	formula	-28
show the price	< number of rooms	-20	< price	11	< priced at a cost	-12	< takings	11	< type of contract	-10	date	25	faint	-22	fair	-13	flag	-53	id few	-27	loose	31	measure	-27	plural	27	row word	24	text few	-24	text many	-28	text unique	51	verb	-32
sort	order	32	ordered	-15	ordered by	20
sorted	"ordered	-20	"sort	16	"sorted	-11
sorted by month	"ordered by	20	mentioned	18
sorted by price	"in the order of	16	"ordered	-20	"sort	-12	"sorted	26	< how many	14	< how many directors	-29	< price	12	< sales	11	exact	15	faint	25	loose	-29	measure	38	measure few	27	plural	-14	text few	-29	verb	-11	year	-9	~ "all	-17	~ "by	26	~ "the	-40	~ by	26	~ filler	-34	~ record	-15
sorted by price descending	< by price	19	< descending	23	< sorted by price	10	measure few	25	~ filler	15
sorted by price, descending	",	-12	< newest first	-12	date	30	measure	-16
sorted descending	< descending	14
starting with S	< starts with wars	-19	second	-13	tested	-19	text unique	-12
starts with wars	"contains	12	"include	10	"mentions	-15	exact	9	fair	-17	loose	-21
stat	after "avg	-13	after "highest	-23	after "the	23	after digits	-12	after nothing	20	after word	-15	asked "average	-23	asked "avg	22	asked "find	-20	asked "how	14	asked "list	-19	asked "show	15	asked "total	13	asked "who	-27	asked word	-18	before ",	29	before "and	-15	before "for	18	before "of	22	before "to	-13	before digits	11	before nothing	-28	before word	-9	column:plural	-33	condition:value	10	first	34	in 1 keys summed	47	in rows summed cut	-27	in rows summed sorted	-31	key:each	16	next to column:plural	-24	next to condition:value	-14	next to key:each	15	next to order:one	-23	next to related:share	20	next to stat:bare	-22	next to stat:distinct	-9	next to stat:guess	-11	next to stat:open	-13	next to stat:share	-13	order:one	-23	related:share	20	sentence exact	-57	sentence faint	-14	sentence fair	-13	sentence formula	40	sentence loose	13	sentence measure	-21	sentence measure few	-11	stat:bare	-22	stat:guess	-11	stat:open	-16	stat:share	-13	terse exact	35	terse faint	-24	terse loose	-11	terse measure few	-26
stat:bare	after "-	15	after "a	-21	after "an	-18	after "and	-23	after "highest	-20	after "in	22	after "monthly	29	after "most	10	after "no	-9	after "of	-30	after "on	-9	after "our	27	after "that	13	after "the	-53	after "to	-12	after "top	-11	after "we	-28	after "who	-10	after "with	-13	after nothing	31	after word	-16	asked "%	-12	asked "count	-10	asked "for	-10	asked "highest	19	asked "how	-27	asked "list	-9	asked "mean	-17	asked "median	40	asked "monthly	33	asked "number	-21	asked "top	-15	asked "total	-22	asked "which	-34	asked "who	-20	asked word	20	before ",	-21	before ".	-13	before "?	14	before "a	-12	before "across	10	before "are	-20	before "at	-19	before "by	12	before "for	-16	before "is	-21	before "on	16	before "out	10	before "over	9	before "per	24	before "to	-14	before "when	-11	before "with	-13	before word	36	column	11	column:measure	29	column:plural	-23	condition	-56	condition:bound	-17	condition:flag	-10	condition:value	-52	contrast	30	cut:bare	-24	first	25	having:bare	27	in 1 keys summed cut	15	in 1 keys summed sorted	-12	in rows summed	-27	in rows summed cut	-30	key:bare	-16	key:by	-23	key:same	-25	next to column	10	next to column:measure	28	next to column:plural	-12	next to condition	-38	next to condition:bound	-15	next to condition:flag	-10	next to condition:value	-58	next to contrast	33	next to having:bare	29	next to key:bare	-33	next to key:by	-25	next to key:plural	-19	next to key:same	-20	next to order:basis stat	24	next to order:by	-24	next to order:one	-15	next to order:one stat	14	next to order:top	-12	next to related:series	31	next to related:share	36	next to rows:one	22	next to rows:plural	26	next to stat:bare	-19	next to stat:count	-16	next to stat:distinct	-39	next to stat:guess	-13	next to stat:open	-12	next to stat:share	-32	order:basis stat	24	order:by	-25	order:one	-17	order:one open	30	order:top	-16	related:series	40	related:share	25	rows:one	17	rows:plural	25	sentence	-52	sentence formula	-32	sentence measure	-30	sentence measure few	-14	stat:count	24	stat:distinct	-39	stat:guess	-41	stat:open	-28	stat:share	-32	terse formula	12	terse measure few	-20
stat:count	after "and	-10	after "the	9	after "total	-10	after "with	12	after nothing	12	after word	13	asked "count	29	asked "find	25	asked "how	-12	asked "list	28	asked "number	22	asked "please	23	asked "show	-19	asked "total	-36	asked "what	-16	asked word	18	before ".	-17	before "and	41	before "are	-21	before "by	26	before "days	-16	before "different	-23	before "do	-17	before "does	-29	before "for	25	before "from	29	before "in	-10	before "is	-14	before "that	30	before "the	14	before "to	12	before "who	-18	column	-10	column:each	-10	column:measure	25	column:plural	-48	condition:has	28	condition:value	-16	in 1 keys summed	16	in 2 keys summed	22	in 2 keys summed cut	-11	in 2 keys summed sorted	-12	in rows summed	-11	in rows summed cut	36	key:bare	48	key:distinct	30	key:each	17	next to column:each	-10	next to column:measure	27	next to column:plural	-25	next to condition:has	25	next to condition:value	-14	next to key:bare	21	next to key:by	24	next to key:distinct	28	next to key:each	14	next to order:way	-11	next to related:series	20	next to rows:one	-15	next to stat:bare	-25	next to stat:count	12	order:one	-16	order:one open	27	order:one stat	12	order:way	-16	related:series	19	related:share	-12	rows:each	10	rows:one	-26	sentence	20	stat:bare	-28	terse	13
stat:distinct	after nothing	35	asked "count	12	asked "find	-14	asked "how	34	asked "list	-12	asked "show	12	asked "what	-14	before ".	-17	before "?	-15	before "are	17	before "do	32	before "for	-21	before "have	27	before "who	24	before nothing	19	before word	-11	column	-25	first	24	in 1 keys summed	-16	in 2 keys summed	-9	in rows summed	47	key:bare	-24	key:plural	33	next to column	-17	next to key:bare	-21	next to key:plural	33	next to stat:count	11	sentence	20	sentence id few	12	sentence other	-19	sentence text few	31	stat:count	11	terse date	-14	terse text many	35
stat:extreme	after "the	-9	after nothing	-15	after word	-9	asked "best	-15	asked "biggest	-26	asked "find	-9	asked "highest	26	asked "largest	-20	asked "latest	17	asked "list	11	asked "max	15	asked "what	-10	asked word	-13	before "among	15	before "for	61	before "in	-34	before "of	-25	before nothing	-33	before word	-27	column	-10	condition:value	-11	first	-24	in 1 keys summed	25	in rows summed	-67	key:each	21	key:plural	11	next to condition:value	-11	next to key:each	15	next to rows:plural	11	rows:plural	11	sentence	-21	sentence measure few	-19	terse	-16	terse date	-11	terse date gappy	31	terse text few	-14
stat:guess	after "the	-19	after nothing	18	asked "average	32	asked "highest	-14	asked "largest	-9	asked "max	13	asked "median	14	asked "what	-10	before "?	-9	before "by	11	before "is	25	before "monthly	-9	before "number	-14	before nothing	-23	before word	9	condition:has	-24	condition:value	23	in 1 keys summed	-15	next to condition:has	-24	next to stat:count	-14	sentence measure	34	sentence measure few	-27	stat:bare	-9	stat:count	-12	terse	-22	terse measure few	-24
stat:list	after "the	26	after nothing	-11	before "?	-9	before "of	15	before word	14	first	15	in rows summed	12
stat:many	after "the	24	after nothing	17	asked "find	16	asked "how	20	asked "show	12	asked "what	-14	before ".	10	before "?	9	before "are	18	before "did	16	before "in	14	column	-16	column:plural	-29	first	22	in 1 keys summed	10	in rows summed sorted	11	key:plural	31	sentence	19	sentence measure	22
stat:nested	after "the	-12	asked "what	-10	first	-18	in rows summed	-11	sentence	-12
stat:open	asked "average	-12	asked "avg	-19	asked "find	26	asked "max	-13	asked "median	-14	asked "total	32	before "?	9	before "monthly	-20	before "order	25	column:plural	-11	condition:has	33	condition:value	37	in 1 keys summed	-55	in 1 keys summed sorted	16	in rows	41	in rows summed	26	in rows summed cut	-21	in rows summed sorted	17	next to condition:has	34	next to condition:value	23	next to key:plural	10	next to rows:one	-10	next to rows:plural	11	next to stat:bare	-13	order:top open	12	rows:one	-11	stat:guess	21	terse	21
stat:share	after "what	15	after nothing	16	after word	-30	asked word	-22	before "in	-22	before "of	-26	before "per	18	before nothing	10	condition:has	9	first	24	in 1 keys summed	32	in rows summed	-19	in rows summed sorted	-20	sentence	-26	terse measure	-25
stop	.	52	?	63
supplied	basis of groups	-65	months	-43	part	18	second order	-287	sum of one row	-39
takings	"bill	-11	"cash	20	"paid	26	"spend	-34	"takings	-26	"value	-28	measure	-27	measure few	-12	mentioned	-31	second	-21
term	aggregate	37	amount	-72	any	-20	ask	86	by	49	comma	46	count	55	date	13	each	29	field	23	filler	64	from	12	gain	745	group	-21	is	10	leading	30	link	32	more	-28	most	-18	mostOf	28	number	41	of	51	onward	15	operator	15	or	34	period	20	periodic	-29	rate	-11	recipe	-11	record	77	sort	30	stop	107	text	-18	textTest	-18	than	22	through	11	to	44	unknown	48	value	-21	with	44	within	29
text	loose	-17
than	than	22
than the average price	measure	10
that spent over 5	< 5 or more	34	< between 5 and 10	-12	< over 5	-17	< price	16	exact	-10	loose	27	measure	23	measure few	-11	unusual	14	verb	21
the 5	exact	54
the average for their genre	"for	23	< genre	21	< than average	14	measure	15	~ "their	15	~ filler	14
the cheapest	"best	-34	"biggest	34	"cheapest	16	"first	-30	"highest	-45	"largest	24	"last	-23	"latest	32	"lowest	-14	"most	-45	"most expensive	22	"oldest	12	"smallest	-10	"top	-35	"worst	9	"youngest	17	akin to value	-9	date	-20	definite	-16	likely	74	many after	-44	many before	-34	measure	23	measure few	-60	mentioned	-14	second	-27
the most films	< dramas counted	-28	< films counted	33	many within	18
the same name	< genre and year	19	< one key	-21	date	-13
the top	"best	23	"biggest	-13	"cheapest	-15	"first	-10	"highest	43	"latest	-17	"lowest	-17	"most expensive	-17	"smallest	14	"top	51	"worst	-50	"youngest	-17	many before	-21
the total	< average	15	< highest	-31	< p90	-28	likely	30	measure	14	measure few	-48	mentioned	-10	second	-39
then name	",	11	"and	12	id few	18	measure few	-33	text few	13	~ filler	-12
through	-	10
title contains wars	< "wars"	13	< does not contain wars	14	< price	33	< starts with wars	25	exact	26	loose	14	not found	-30	plural	10	tested	15	text few	16	text many	30	~ "is	38	~ is	33	~ with	14
title has wars in it	"that	10	< price	16	exact	29	faint	20	loose	-14	plural	14	row word	23	tested	16	text many	13
to	to	16
told of	other	-43	verb	-97
took	"last	-19	"time	-12	"took	21
top 5 prices	"top	-26	< price	-11	date	-30	loose	-33	measure	13	plural	-28
total films	< average	-22	< films counted	13	~ "of	12	~ of	12
total marks	"total	9	< price	9	formula	9	loose	11
total number of films	< average	-41	< how many	-38
total price	"total	-12	< price	-12	measure few	-10	plural	-9	unusual	-12
turnaround	< took	-24	formula	-11
type of contract	"number	10	< price	-10	exact	-17	fair	16	text few	13	~ "of	10	~ of	10
under $5	< 5 or more	-24	< 5 to 10	67	< 5+	26	< exactly 5	-45	< no more than 5	-32	< over 5	-48	< within 5	18	date	-12	date gappy	-18	fit	-14	formula	-19	id few	29	id many	-20	id unique	-36	likely	-27	measure	-26	mentioned	22	year as amount	40
unique donors	< price	-9
unknown	compare 	34	date fair	13	field faint	-9	field loose	30	group 	22	lapse 	-14	more 	31	most 	33	much 	10	not 	19	period 	62	periodic 	20	unit loose	-19	value exact	44	value fair	61	value loose	22
value	date	-12	doubtful	-21	exact	17	fair	-41	loose	-17	measure	45	name in few exact	-33	name in few fair	-16	name in few loose	-45	name in many exact	25	name in many faint	-15	name in many fair	59	name in many loose	55	name in some exact	-48	name in some fair	-27	name in some loose	-18	part of text many	-54	part of text unique	-32	text few	15	text many	-51	text unique	28	widened text few	13	widened text many	33	word in few exact	-9	word in few fair	-35	word in few loose	-61	word in many exact	82	word in many faint	-12	word in many fair	11	word in many loose	63	word in some exact	-40	word in some fair	-64	word in some loose	-67
wars in the title	"in	11	< price	11	exact	18	tested	11	~ "their	11	~ filler	11
who	"who	-15	text many	-23	unusual	-20
whole	refused	-251
width and height under 5	fair	-10
with	got	-24	has	13	have	12	that	17	with	27
with a discount	"any	-21	"got	17	"has	30	"have	-10	"that	24	< price	44	exact	39	measure	29	measure few	40	plural	37	text few	-25	~ "a	17
with over 5 in sales	< exactly 5	18	< over 5	37	< price	17	< takings	35	fair	30	loose	-23	measure	24	measure few	25	plural	-33	unusual	42	verb	35	~ "in	11	~ filler	-15
with the maximum price	"max	18	"maximum	-11	< price	-38	< sales	18	exact	-13
within	within	29
within 5	"within	29	exact	26
within a week of opening	second	15`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `1 keys	sentence	13	terse	9
1 keys cut	sentence	9	terse	3
1 keys summed	sentence	-9	terse	7
2 keys	sentence	2	terse	13
2 keys summed	terse	22
3 cheapest	< highest price	13	< the cheapest	4	< the top	-3	exact	14	measure	-2
5 or more	"more	4	"or	-20	< 500	-20
5 to 10	"-	12	"to	-26	< 500	-15
5+	"+	-11	< 500	4
500	fair	-24	loose	-20
R rated	< drama	8	< price	11	again	-16	exact	-7	fair	12	loose	23	measure few	-7	plural	20	row word	30	text few	40	text many	6	~ "the	10	~ filler	24
aggregate	average	3	avg	6	in total	-9	maximum	14	mean	13	median	3	minimum	-6	on average	31	total	11
as a share	"share	-16
ascending order	"order	-3	< descending	-17
ask	what	26	when	14	where	-7	which	-31	who	-18
average	"average	3	"avg	6	"in total	-9	"maximum	12	"mean	13	"median	3	"minimum	-6	"on average	31	"total	5
average claim	< average	9	likely	-7	measure	9	mentioned	-7
average price	< average	4	< min and max	19	< min, and max	-4	< number of rooms	5	< price	5	exact	-8	fair	15	formula	17	loose	19	measure	8	measure few	14	verb	-18
because	again	-23	akin	5	akin to value	-4	counts next	-12	definite	9	equal	-6	fit	17	likely	30	many	-19	many after	-7	many before	-21	many within	14	mentioned	-7	one	3	second	9	tested	27	unusual	-7
between	by	5	filler	-35	from	12	in	-16	is	25	link	6	of	25	record	-4	verb	-4	with	-11
between 5 and 10	< 500	3
by genre	< genre and year	4	date	10	text few	-21
by price	"by	-7	< sales	3	exact	14	measure	22
cheaper than	"bigger	13	"higher	5	"less	6	"longer	-15	"than	6
cheapest 3	< the cheapest	15	< the top	-8	exact	-3
cheapest first	< newest first	20	date	15
clause	column	-13	column:measure	6	column:plural	4	column:verb	-17	condition	-3	condition:bound	-5	condition:flag	3	condition:time	10	condition:value	-8	contrast	13	cut:bare	20	having:bare	-22	having:count	16	having:duplicate	5	key:bare	-11	key:by	-5	key:distinct	7	key:each	-4	key:plural	10	key:same	9	order:by	8	order:one	-3	order:one open	11	order:one stat	3	order:open	10	order:sort	2	order:top	20	order:top open	-10	order:word	-7	related:series	-8	related:share	16	rows:each	-6	rows:one	-4	rows:plural	9	stat	-9	stat:bare	-14	stat:count	7	stat:distinct	11	stat:list	6	stat:many	4	stat:open	-12	stat:share	11
column	after ",	15	after "and	18	after "the	17	after word	-10	asked "find	-5	asked "list	12	asked "return	10	asked "show	-5	asked "what	-4	asked "which	4	before ",	17	before "?	7	before "and	10	before "for	17	before "of	12	before "with	-9	before word	-5	column	2	in rows	4	in rows cut	10	in rows sorted	4	next to column	14	next to rows:one	-11	rows:one	-15	sentence date	11	sentence exact	2	sentence fair	12	sentence id unique	13	sentence loose	-23	sentence text few	3	sentence text unique	32	sentence year	-12	terse exact	-23	terse fair	-7
column:measure	after "and	13	after "the	3	asked "find	9	asked "what	17	before "for	4	before "of	10	column	27	first	13	in rows	12	next to column	12	sentence	19	sentence measure	10	sentence measure few	13
column:plural	after ",	-8	after "all	-8	after "and	28	after "the	-16	after word	5	asked "find	16	asked "return	14	asked "show	5	asked "what	-10	asked word	7	before ".	25	before "?	5	before "and	11	before "in	20	before "of	-24	before "that	-11	column	-31	column:plural	3	in rows sorted	22	next to column	-13	next to column:plural	-8	next to rows:one	10	rows:one	11	sentence date	14	sentence id unique	-21	sentence text few	6	sentence text unique	8	terse	8
column:verb	in rows	-12	sentence	-22
comma	,	-10
common	most common	-11
compare	above	-9	after	14	at least	4	before	-10	below	-9	over	-9	since	-10	under	20
condition	after ",	6	after "a	28	after "and	-25	after "are	-12	after "have	3	after "or	10	after "that	5	after "the	4	after "whose	4	after "with	19	after nothing	25	after word	-38	asked "find	5	asked "how	-9	asked "list	-5	asked "return	-5	asked "what	-15	asked digits	21	asked word	-12	before ",	13	before "?	20	before "in	-20	before nothing	50	before word	-20	column	-2	column:measure	28	column:plural	-21	condition	7	condition:value	-8	first	11	in 1 keys summed	-18	in rows	-3	in rows summed	16	next to column	-5	next to column:plural	-2	next to condition	18	next to condition:value	15	next to rows:one	29	next to rows:plural	-7	next to stat:count	-24	rows:one	13	rows:plural	-9	sentence	-2	sentence date	-16	sentence exact	23	sentence fair	3	sentence loose	8	sentence measure	32	sentence measure few	7	sentence text few	-12	sentence text unique	11	sentence year	4	stat	-8	stat:count	-10	terse date	4	terse date gappy	5	terse exact	-8	terse faint	5	terse formula	-13	terse loose	21	terse measure few	-8	terse text few	9	terse text many	23
condition:bound	after nothing	17	after word	17	asked word	-5	before nothing	8	condition:value	6	first	17	in rows	27	next to rows:plural	11	rows:plural	9	terse	17	terse measure	-2
condition:flag	asked word	9	before nothing	-12	first	-4	sentence	-4	sentence flag	-4	terse	6	terse flag	6
condition:has	after nothing	8	before nothing	3	first	10	terse	-2	terse measure	14
condition:time	after nothing	17	after word	-7	asked "what	-8	asked word	-9	before nothing	20	before word	4	condition:value	-15	first	13	in 1 keys	-3	in rows	9	in rows summed	34	key:each	-17	next to condition:value	-13	next to rows:plural	9	rows:one	4	rows:plural	14	sentence date	16	terse	13	terse date	16
condition:value	after ",	6	after "a	-4	after "from	20	after "in	-28	after "of	12	after "on	11	after "the	-9	after digits	-12	after nothing	8	after word	-27	asked "avg	16	asked "find	-12	asked "how	9	asked "what	-5	asked digits	12	asked word	3	before ",	19	before "?	-11	before "by	-5	before "in	-2	before "under	16	before "with	13	before digits	11	before nothing	36	before word	-7	column	-3	column:plural	-19	condition	-28	condition:value	42	first	-3	in 1 keys summed	-28	in rows	24	in rows cut	2	in rows sorted	-9	in rows summed	6	next to column	-14	next to condition	-13	next to condition:value	5	next to order:one	17	next to rows:one	5	next to rows:plural	-7	next to stat	19	next to stat:count	-7	order:one	18	rows:one	-3	rows:plural	-7	sentence	-14	sentence text few	-15	sentence text unique	6	stat	14	stat:bare	-15	stat:count	-28	terse text few	11	terse text many	-11
contrast	after nothing	-3	after word	5	asked word	17	before nothing	17	before word	6	first	-3	in 1 keys summed	9	next to stat	3	stat	3	terse	11	terse date	14	terse text few	-5
count	count	-10	counts	8	how many	-17	how much	26	number of	2
cut:bare	before word	15	first	12	in 1 keys cut	25	sentence	17
date	exact	2	fair	-3	length	-5
days	loose	-13
descending	"alphabetical	-15	"ascending	-2	"descending	22
descending order of price	< ascending order	7	exact	8	measure few	7	~ filler	8
different directors	"different	15	"distinct	-5	< price	17	plural	15
different genres	"different	-18	"distinct	22	< one key	19	text few	-16
direction	alphabetical	-7	descending	26
directors counted	fair	3	plural	19	text few	-23
distinct	different	6	distinct	-7
drama	exact	5	fair	-11	loose	6	many	-19	text many	7	text unique	10
drama films counted	< drama	-18	< films counted	-18
drama or comedy	"and	10	"or	11	< drama	-16	text few	-17	text many	5
dramas counted	< drama	-15
each	each	-8	in each	7	of each	-10	per	6
each film	"for each	5	exact	-3
east vs west	"vs	9	< drama	-4	< under $5	9	text few	-5
electric	< price	7	exact	13	fair	12	flag	31	measure	10	plural	-8	verb	17
email is missing	< price	-27	exact	-13
exactly 5	< 500	5
failure rate	"rate	8	< electric	5
field	exact	4	faint	-27	fair	-5	length	5	loose	7
filler	-	3	a	16	all	33	an	19	are	-3	corresponding	18	do	-10	does	21	either	-15	everything	10	find	16	give	-3	its	6	list	4	listed	9	me	-2	name	-2	ones	-14	please	-15	return	-5	show	4	still	-9	the	3	their	11	there	10	up	17	we	-4
film count	exact	14
films	exact	-12	loose	19	rows	9
films counted	exact	6	rows	5
first	last	-25
from	from	6
genre	< risk band	10	exact	7	fair	13	id few	-5	loose	-16	plural	13	row word	6	text few	3	text many	-6	text unique	-3	verb	-23
genre and year	text few	-22
genre is drama	< drama	38	< drama or comedy	-21	< not drama	3	< price	13	< under $5	3	again	-9	date	-5	exact	11	fair	20	loose	-15	measure	8	measure few	11	plural	7	text few	14	text unique	10	verb	29	~ "in	8	~ "is	-4	~ "of	9	~ filler	14	~ is	7	~ of	9
genres	< one key	-13	id few	2	text few	16	text many	-18
gross below budget	< cheaper than	14	< over	-4	< price	-3	< than average	-6	exact	8	fair	-7	loose	-8	measure	11	measure few	-4	verb	-12	~ "is	-5	~ "the	-11	~ filler	-3	~ is	-5
having	asked word	3	before nothing	3	in 1 keys	6	key:plural	4	next to key:plural	4
having:count	after "have	-7	after "with	16	after word	-5	asked "show	-4	asked "which	-10	asked word	14	before ".	10	before nothing	32	in 1 keys	11	key:bare	11	key:plural	13	next to key:plural	5	sentence	9	terse	8
having:duplicate	asked word	4
heavier than average	< cheaper than	17	< over	-17	likely	15	measure	6	~ filler	-9
high to low	"to	3
highest price	"highest	-33	"largest	19	"lowest	12	"most	19	< average price	9	< how many directors	2	< price	28	< sales	-14	exact	3	fair	23	many before	-8	many within	13	measure	-9	measure few	20	one	-6	verb	17
highest price first	"first	15	< price	-9	< sales	11	date	-2	fair	-12	measure	3
how many	"count	-6	"how many	-13	"number of	11
how many directors	"count	-4	"how many	11	< different directors	18	< drama films counted	-17	< dramas counted	-9	< films counted	28	id few	-7	text few	-12	text many	16	~ filler	-28
how many units	< price	-15	measure	16
in	across	11	among	5	at	-29	on	8
in descending order	< ascending order	13
inside	field	-11	keyword	4	record	-3	value	2
is	is	16	was	-32	were	-18
key	sentence fair	7	sentence loose	-20	terse exact	12	terse fair	11
key:bare	after "the	-3	after "which	27	after nothing	-14	after word	24	asked "how	-29	asked "return	-5	asked "show	6	asked "what	2	asked "which	23	asked word	-19	before "by	17	before "has	-5	before "that	11	before "with	10	first	2	in 1 keys	-13	in 1 keys cut	17	in 1 keys summed	-15	key:each	7	next to stat:count	4	sentence	4	sentence id few	9	sentence text few	-2	stat:count	-3	terse	-17	terse text few	-10
key:by	after word	-3	asked "avg	-15	asked word	22	before nothing	49	in 1 keys	-15	in 1 keys summed	13	in 2 keys	5	in 2 keys summed	19	next to rows:plural	14	next to stat:bare	-18	next to stat:count	15	next to stat:share	5	related:series	-9	rows:plural	14	stat:count	16	stat:share	5	terse	13	terse date	4	terse text few	-15
key:distinct	after "of	7	after "the	-2	after word	18	asked "count	3	asked "how	22	asked "show	-26	asked "what	-12	before ".	11	before "?	-5	before "of	12	first	-16	in 1 keys	31	in 1 keys summed	11	next to stat:count	32	sentence	4	sentence text few	-16	stat:count	26
key:each	after nothing	-3	asked "avg	2	asked "each	3	asked "find	-2	asked "for	-8	asked "how	-8	asked "show	-5	asked "what	-11	asked word	-21	before ",	15	before ".	-4	before "?	-10	before nothing	25	before word	5	first	-5	in 1 keys	7	in 1 keys summed	15	key:distinct	-7	key:plural	-7	next to rows:one	-15	next to rows:plural	26	next to stat	5	next to stat:bare	-2	next to stat:count	-9	next to stat:share	-5	order:one	16	related:series	-13	rows:one	-13	rows:plural	23	sentence text few	3	stat	5	stat:count	-6	stat:share	-5	terse	-5	terse date	4
key:plural	after "all	-8	after digits	22	after nothing	23	asked "show	-23	asked "top	16	asked "what	7	asked "which	-9	asked word	29	before "have	-8	before "that	24	before "with	6	cut:bare	23	first	-9	in 1 keys	15	in 1 keys cut	9	in 1 keys summed	-14	order:top open	6	sentence	-21	sentence id few	-4	sentence text few	4	terse	43	terse text few	31	terse text many	2
key:same	after "the	13	asked word	-6	before nothing	12	sentence	11
leading	first	18
link	as	9	for	-17
min and max	",	-7	"and	25	< average	19
min, and max	",	-9	"and	-9	< average	-9	< min and max	-9
month	"day	3	"year	-15	date	10	likely	5	mentioned	-12
monthly	"monthly	14	date	9	likely	-3	mentioned	11
more	bigger	13	higher	-13	less	6	longer	-15	lower	3	more	5
more than 2 films	< 5 or more	9	< films counted	-5	< over 5	10
more than 2 things	< over 5	9
most	best	29	biggest	7	highest	-27	largest	33	latest	-35	lowest	26	most	17	most recent	20
most common	"most common	-11	many after	-3	one	-4
mostOf	most	30
newest first	"first	3
no discount	< price	4
not	no	-11	not	12
not drama	"not	15	< drama	17	< electric	28	< genre is drama	-16	text few	11	~ filler	3
number	exact	5	length	12	loose	-14
number of rooms	< price	-7	exact	10	measure few	-8	plural	10
on average	< average	12
one key	< month	-11	date	-20	id few	-5	text few	6	text many	-15	year	14
onward	+	-11
operator	per	-6
or	or	2
order	sentence exact	7	sentence fair	-15	sentence loose	2	terse exact	8	terse fair	-20	terse loose	-33
order:by	after digits	-3	after word	9	asked "top	6	before nothing	33	in 1 keys cut	14	in rows cut	8	key:plural	3	next to key:plural	10	next to order:top open	-2	next to rows:plural	2	order:top open	21	rows:plural	10	terse	19	terse measure	21
order:one	after "the	16	after nothing	31	asked "find	2	asked "most	-9	asked "what	6	asked "which	-8	before ".	-14	before "?	6	before nothing	6	before word	4	column	-7	column:measure	8	first	39	in 1 keys cut	-2	in rows cut	7	key:bare	6	next to column	-14	next to key:bare	6	sentence	12	sentence date	9	sentence measure	20	sentence measure few	3	terse	-16	terse date	-19
order:one stat	asked "return	-7	asked "show	4	asked "what	-10	asked "which	2	before "?	14	before nothing	-3	before word	13	first	-7	in 1 keys cut	23	key:bare	10	next to key:bare	8	sentence measure	-6
order:open	after "in	8	asked "list	6	asked "what	-10	before ".	22	before "?	-6	column:plural	-4	next to rows:plural	-24	rows:plural	-13	sentence	8
order:sort	after ",	13	after word	-22	asked "list	-23	asked "what	23	before ".	-17	column:plural	6	in rows sorted	6	next to rows:plural	6	rows:plural	-3	sentence	3	terse	2
order:top	after nothing	-3	asked digits	9	before nothing	13	before word	-2	first	2	in rows cut	31	terse date	6	terse measure	-12
order:top open	after nothing	-5	asked "top	16	asked digits	-5	before "by	-2	before word	-13	first	-4	in rows cut	4	terse	-4
order:way	after ",	16	after "in	-3	after nothing	15	after word	2	asked "list	-18	asked "sort	-9	asked "what	-6	asked word	-6	before ".	20	before nothing	16	column:plural	11	first	13	in rows sorted	28	next to column:plural	2	next to condition:value	-16	next to rows:plural	25	rows:one	-9	rows:plural	20	sentence	-3	sentence measure few	5	terse	3	terse date	3	terse measure	13
order:word	after nothing	6	first	6	in rows sorted	18	sentence	9
outside	and	2	ask	-3	by	-6	comma	14	filler	-4	from	13	in	-11	is	-19	link	-8	of	-19	stop	20	to	-9	verb	-12	with	-7
over	"above	-9	"after	14	"at least	4	"below	-9	"over	-9	"since	-10	"under	20
over 5	< 500	-5	< cheaper than	-10	< over	7
over 5 and under 10	fit	3
over 5 rooms	< exactly 5	16	< price	10	equal	15	loose	2	measure few	7	plural	-11
per genre	"each	-6	"for each	-15	"in each	3	"of each	-11	"per	5	< one key	-10	date	-7	id few	2
period	day	3	month	8	year	-22
periodic	monthly	17
price	date gappy	16	exact	4	faint	-24	fair	-3	flag	23	id few	-10	id many	-19	id unique	-10	loose	3	measure	11	text few	-3	text many	-28	text unique	38	year	-9
price is highest	one	-12
price on average	< average	8	< price	-4	measure	-2
price over 5	< exactly 5	20	< price	13	< price times quantity	-7	equal	-4	exact	18	fair	-7	fit	21	formula	-14	loose	5	measure	-18	verb	-2	~ is	10
price times quantity	"per	-19	< price	4	exact	-9	formula	-7
priced at a cost	exact	14	loose	19
rate	rate	8
record	exact	24	fair	-23	length	27	loose	9
related:series	after nothing	-3	after word	-18	asked word	-11	before "in	3	first	-3	in 1 keys summed	8	key:each	30	next to key:each	25	terse	-9
related:share	after "what	4	after nothing	7	after word	-8	asked "what	4	before "of	5	condition:value	14	first	13	in rows summed	17	next to condition:value	8	sentence	14	terse	4
relation	change	5
risk band	< price	9	exact	26	text few	9
rows	sentence	36	terse	30
rows cut	sentence	3	terse	6
rows sorted	sentence	27	terse	-4
rows summed	sentence	38	terse	9
rows:each	after word	-14	asked "what	5	before "?	4	column	16	column:measure	13	in rows	-12	next to column	7	sentence	15
rows:one	after "all	25	after "of	-12	after "oldest	6	after "the	-12	after "which	3	after word	27	asked "find	6	asked "how	6	asked "list	-10	asked "show	6	asked "which	-7	asked word	-3	before ".	11	before "for	-6	before "in	-5	before "with	5	before nothing	3	before word	12	column	32	column:measure	-3	column:plural	7	condition:value	-9	first	4	in 1 keys summed	-18	in best of each	13	in rows	5	in rows cut	24	in rows sorted	5	in rows summed	-5	next to column	4	next to condition:value	-3	next to order:one	10	next to stat:distinct	-4	order:one	14	rows:one	-4	sentence	-4	stat	-30	stat:count	14	stat:distinct	-14	terse	5
rows:plural	after "all	29	after "for	29	after "of	25	after "the	3	after digits	-4	after nothing	8	after word	-19	asked "find	17	asked "how	4	asked "list	-19	asked "return	7	asked "show	5	asked "what	15	asked "which	-12	asked digits	-21	before ".	-6	before "?	13	before "by	13	before "from	-7	before "in	7	before "per	20	before "that	-20	before "who	14	before "whose	4	before "with	-3	before nothing	12	before word	-27	column	42	column:measure	7	column:plural	-13	condition	-40	condition:value	-15	first	25	in 1 keys	20	in 1 keys cut	-9	in 1 keys summed	-9	in rows	-4	in rows sorted	5	in rows summed	37	key:bare	-4	key:distinct	22	key:plural	-20	next to column	8	next to column:plural	-2	next to condition	-29	next to condition:value	-2	next to key:distinct	21	next to order:top	-3	next to order:top open	6	next to related:share	3	next to stat	2	next to stat:count	11	next to stat:list	14	order:one stat	-4	related:share	3	sentence	5	stat	23	stat:count	8	stat:distinct	-19	stat:list	16	terse	7
rule	3 cheapest	16	5 or more	-20	5 to 10	-11	5+	4	500	-16	R rated	5	as a share	8	ascending order	-10	average	8	average claim	10	average price	20	by price	-4	cheapest 3	5	cheapest first	14	days	-13	descending	-10	descending order of price	-2	different directors	18	different genres	7	drama films counted	-30	drama or comedy	-5	dramas counted	-16	duplicates	5	each film	-6	east vs west	4	electric	15	email is missing	-27	exactly 5	5	failure rate	8	film count	10	films counted	9	genre	2	genre is drama	8	genres	-16	gross below budget	9	heavier than average	-16	high to low	3	highest price	10	highest price first	5	how many	-3	how many directors	13	how many units	-15	in descending order	10	joins	-3	min and max	18	min, and max	-9	month	-9	monthly	4	more than 2 films	-3	more than 2 things	15	most common	-4	newest first	10	no discount	4	not drama	18	number of rooms	-10	on average	-12	one key	-9	over	3	per genre	-8	price	-2	price is highest	-18	price on average	8	price times quantity	-7	risk band	9	running total	-8	sales	-6	share that are free	12	shipped each month	6	show the price	-12	sorted	-7	sorted by price	6	sorted by price descending	17	sorted by price, descending	-20	sorted descending	-6	starts with the word wars	3	starts with wars	-11	takings	-16	than average	-5	the 5	20	the average for their genre	5	the cheapest	5	the same name	9	the top	8	title contains wars	16	took	12	top 5 prices	-18	total number of films	-5	type of contract	-17	under $5	-4	with a discount	8
running total	"change	5
sales	< number of rooms	-12	< price	16	exact	11	fair	-19	formula	-12	loose	23	measure	-3	measure few	4	row word	-29	verb	-13
same	same	11
same field as column	condition	8	order	-27
same field as condition	condition	-43
same field as key	condition	-20	key	19
same field as order	column	-19
share	%	-17	share	2
shipped each month	< price	6
show the price	< price	-8	date	23	exact	3	fair	7	id few	10	id unique	-11	loose	-21	measure	-7	measure few	-7	row word	-28	text unique	36	verb	-17	year	-21
sort	order	-5	ordered	-13	sort	8	sorted	-9
sorted	"sort	2
sorted by price	"ordered	-11	"sorted	13	< price	8	< sales	11	exact	11	measure	-10	measure few	9	~ "their	2	~ filler	-19
sorted by price descending	< descending	6	< sorted by price	8	measure few	4
sorted by price, descending	",	-20	< by price	-15	< newest first	-9
starts with the word wars	< starts with wars	3	~ "the	2	~ filler	2
starts with wars	"word	17	exact	-12
stat	after "and	-6	after "the	20	after nothing	-3	after word	22	asked "average	-12	asked "avg	9	asked "mean	12	asked "median	-6	asked "total	10	asked "what	14	asked word	-6	before "for	9	before "in	-11	before "of	11	before "per	-6	before word	-19	contrast	3	first	6	in 1 keys summed	19	in rows summed	-20	key:each	9	next to contrast	3	sentence	-7	sentence exact	13	sentence fair	-17	sentence loose	6	sentence measure	-24	sentence measure few	12	terse	-3	terse exact	9	terse fair	33	terse formula	-10	terse loose	27	terse measure	9
stat:bare	after nothing	9	before "by	-25	before nothing	-21	before word	21	contrast	6	first	-10	in 2 keys summed	-12	in rows summed	-10	key:each	19	next to contrast	6	next to key:each	7	next to related:series	-5	terse	-6	terse formula	-9
stat:count	after ",	13	after "and	-13	after "the	6	after word	-20	asked "count	5	asked "find	18	asked "for	9	asked "how	-15	asked "list	11	asked "number	13	asked "show	-5	asked "what	-3	asked word	14	before ".	10	before "?	-15	before "are	-15	before "by	11	before "different	22	before "do	-8	before "for	-17	before "have	3	before "in	12	before "the	16	before "with	-16	before nothing	-8	before word	-12	first	9	in 1 keys summed	10	in 2 keys summed	17	in rows summed	-4	key:bare	14	key:distinct	-13	key:plural	2	next to key:bare	5	next to key:distinct	-13	next to key:each	-8	next to key:plural	-3	next to related:series	13	related:series	13	rows:plural	-5	sentence	12	stat:count	-3	terse	-3
stat:distinct	after "the	-17	after nothing	29	asked "how	22	before "are	15	before nothing	9	first	23	in rows summed	25	sentence text few	5	terse	12	terse text many	17
stat:list	after "the	10	asked "what	-7	before "for	5	in 1 keys summed	4	in rows summed	3	sentence measure	7	sentence measure few	-10
stat:many	after nothing	4	asked "how	4	first	4	in rows summed	23	sentence	-5
stat:open	asked "how	10	before "?	4	next to stat:count	3	stat:count	7	terse	-18
stat:share	after "what	16	asked "%	-10	asked "what	16	before "by	4	before nothing	9	first	21	in 1 keys summed	3	in rows summed	12	sentence	5	terse	6
stop	.	13	?	14
supplied	basis of column	22	basis of groups	-11	part	17
sure	at all	49	lead	104	loosest	-37	rivals	-28
takings	measure	-17
term	aggregate	14	amount	-14	and	-15	ask	-3	blank	-5	by	2	comma	-10	common	-4	count	7	date	2	direction	4	distinct	8	duplicate	5	each	-4	field	-2	filler	-15	first	-7	from	6	gain	-6	group	13	in	-17	is	-4	label	-26	lapse	23	leading	14	link	-9	more	-12	mostOf	14	much	-15	not	-7	number	-3	onward	2	operator	10	or	-10	percentile	-8	period	-5	periodic	8	present	-27	rate	8	record	4	relation	-8	same	4	share	18	sort	-15	stop	20	textTest	-13	through	16	to	-14	top	3	value	6	verb	-15	versus	14
textTest	word	19
than	than	4
the 5	exact	20
the average for their genre	"for	5	< genre	5	< than average	-10	~ "their	-3	~ filler	-3
the cheapest	"biggest	-4	"cheapest	5	"largest	17	"newest	-18	"oldest	12	definite	11	likely	7	measure	15	measure few	-13	mentioned	6	one	5
the most films	"most	17	definite	5
the same name	"same	16	< one key	3	text many	13
the top	"top	8	one	11
through	-	12
title contains wars	< price	16	< starts with wars	10	exact	9	plural	10	tested	14	text unique	15
to	to	-9
top 5 prices	exact	-15
total number of films	< average	-5	< how many directors	-5
type of contract	< price	-17
under $5	< 5 or more	-19	< 5 to 10	12	< 5+	19	< between 5 and 10	-3	< exactly 5	4	< over 5	-5	counts next	-12	date	22	equal	3	likely	8	measure	-10	measure few	24	second	24	year	5
value	exact	10	fair	-11	length	-3	loose	17	name in few exact	-7	name in few fair	-13	name in many exact	19	name in many fair	9	name in some exact	-6	part of text unique	-3	text few	7	text many	-3	text unique	27	word in few exact	31	word in few fair	-27	word in many exact	-15	word in many fair	9	word in many loose	6	word in some exact	-4
verb	faint	-15
versus	vs	11
with	got	20	has	6	have	-2	that	-17	whose	-19	with	19
with a discount	< price	8	exact	5`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = 1.37
