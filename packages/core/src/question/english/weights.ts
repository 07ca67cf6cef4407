// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `"wars"	faint	-11
1 keys	sentence	-54	terse	-40
1 keys cut	sentence	22	terse	-13
1 keys sorted	sentence	-63	terse	-39
1 keys summed	sentence	41	terse	48
1 keys summed sorted	terse	11
100 in reading and writing	< price	-25	exact	-15	plural	-15
2 keys	sentence	-37	terse	-19
2 keys cut	sentence	-15
2 keys sorted	sentence	12
2 keys summed	sentence	-34	terse	35
3 cheapest	< highest price	10	< the cheapest	10	date gappy	-14	exact	24	measure	33
30% of the fare	"of	25	exact	17	loose	-17	~ "the	31	~ filler 2	9
4 rooms or more	exact	-16	fit	16	loose	15
5 films	loose	-22	rows	-14	~ "the	17	~ filler	17
5 to 10	< 500	32
5% commission	exact	29	formula	29
50 short of the target	< over	9	< over 5	16	< price	9	exact	17	formula	9	second	30	~ "the	17	~ filler 2	17
500	faint	-19	fair	-49
Europe's share of revenue	"%	-20	< price	-20	exact	-20	measure	-20	~ "of	-20	~ "the	-19	~ filler 2	-19	~ of 2	-20
Jan vs Feb 2015	second	-22
R rated	< drama	33	< drama or comedy	13	< gross below budget	-15	< price	56	< under $5	39	date	-13	exact	34	faint	-21	fair	10	loose	46	measure	38	measure few	15	plural	46	row word	26	text few	26	text many	21	text unique	-16	text varied	12	~ "a	17	~ "by	-16	~ "in	-14	~ by	-16	~ filler	34	~ in	-14
aggregate	avg	13	maximum	-11	on average	9	total	14
air time in hours	< delivery time	10	< price	18	exact	-20	fair	10	formula	51	loose	23	measure	-21	~ "in	22	~ in	22
amount	sales	15	spend	-19	takings	-10	value	-43
and	&	-21	+	-20	and	44	but	-17
any	any	-26
appears the most	"most	41	definite	35	many after	40	many before	14	one	42	unusual	40
around	field	-110
as a share	"%	-32	"share	27
ascending order	"order	28	"order by	-10	< descending	18
ask	what	56	which	18	who	10
at the top	"first	-17
average	"avg	13	"on average	9	"total	19
average claim	< highest	-12	exact	-32	fair	21	likely	13	measure few	-21	second	-46
average dairy price	< average	-43	< drama	-10	< electric	-31	< under $5	-14	measure	-43	row word	-23
average orders	< average	-17	< how many	-13
average price	< air time in hours	50	< average	53	< days from order to delivery	20	< highest	-16	< min and max	33	< number of rooms	35	< price	29	< price times quantity	-19	< priced at a cost	20	< revenue in dollars	-11	< takings	-34	exact	53	faint	-41	fair	23	formula	40	loose	-29	measure	33	measure few	16	plural	-14	row word	22	sum of ratings	28	text few	-17	~ "by	-11	~ "of	-11	~ by	-11	~ filler	-10	~ of	-11	~ record	-38	~ verb	-21
average price and weight	"and	-31	< average price	25	< price	-20	< ratings	-16	exact	-17	measure	-10	measure few	-25	plural	-38
average price over 5	< how many	11	< how many directors	-17	~ "is	14	~ is	13
average price per order	"for each	-9	"per	10	< average price	16	< sales	-15	fair	-13
averaging over $5	< average	-13	< over 5	-13	likely	9	measure	-13
averaging over 5 in price	< average	24	< over 5	24	< price	24	exact	25	measure	24
because	adds up	61	after a name	-207	again	-31	akin	133	akin to value	147	always so	-160	bare plural	-215	counts next	-197	definite	96	denied twice	-100	equal	-14	fit	302	goes on	-180	in prose	-22	lacking	163	led	163	likely	345	many after	-144	many amounts	-312	many before	-34	mentioned	119	named	106	not found	-149	one	72	order of ids	-210	other fields	-216	other measure	-192	other statistic	-202	planned	-207	repeated	-26	second	-102	sum of ratings	-120	tested	114	unordered	-205	unusual	-204	varied	-22	year as amount	-262
best of each	terse	41
between	close	-94	filler	-17	in	-42	is	-17	link	-81	of	11	open	-100	record	-49	to	-13	unknown	-44	verb	-70	with	-103
bike 7	< exactly 5	-10
billing differs from shipping	< price	-25	fair	-22	plural	-11	verb	-13
by	by	67
by films	"by	11	< dramas counted	18
by genre	< genre and year	11	date	39	flag	-28	id varied	21	text few	46	text many	-15	text varied	-29	year	-18	~ "the	-15	~ "their	-26	~ filler	-26	~ record	-10
by genre, a matrix	< by genre	-15	text few	-16
by price	< price	-14	< sales	35	< the total	15	date	18	exact	-13	fair	-11	loose	11	measure	33	measure few	14	text few	-11	year	12	~ "the	16
cheap	"late	20	"new	-13	likely	-10	second	-12	year	-11
cheaper than	"more	13	"than	27
cheapest 3	date	19	exact	12	measure few	-30
cheapest first	< ascending order	-41	< descending	-22	date	16	likely	38	measure few	-47	mentioned	-15	second	-61	text unique	-22
clause	column:each	-29	column:formula	-26	column:plural	9	column:verb	-16	condition	-14	condition:bound	-20	condition:flag	25	condition:has	-12	condition:number	-35	condition:time	12	condition:value	-12	contrast	13	cut:bare	56	cut:rows	-17	having	11	having:bare	10	having:count	49	key:bare	-13	key:by	13	key:distinct	53	key:each	34	key:list	-41	key:measure	-40	key:plural	45	key:two	-44	key:unique	-52	order:all	-46	order:all open	-21	order:all stat	-36	order:leading	-17	order:one stat	33	order:open	24	order:sort	19	order:sort stat	-25	order:top open	15	order:vague	26	order:way	21	order:way stat	18	order:word	-12	related:series	9	related:share	15	rows:each	18	rows:one	17	rows:plural	16	stat:bare	-27	stat:count	19	stat:distinct	23	stat:extreme	-32	stat:guess	-21	stat:many	16	stat:nested	-17	stat:open	23	stat:share	-15
column	after ",	22	after "a	13	after "are	-24	after "that	-9	after "the	12	after "their	-11	after "which	-31	after digits	21	after nothing	-44	after word	-18	asked "avg	-11	asked "give	36	asked "how	-13	asked "list	14	asked "tell	14	asked "took	27	asked "top	-12	asked "which	-23	asked "who	-11	asked word	-41	before ".	10	before "and	30	before "by	-11	before "for	21	before "has	-28	before "in	-20	before "of	50	before "that	-31	before "the	16	before "with	-16	before nothing	-35	before word	-25	column	44	column:measure	12	condition:value	-23	first	-34	having:count	23	in 1 keys	-28	in 1 keys cut	-41	in 1 keys sorted	-30	in 1 keys summed	-42	in rows	56	in rows cut	25	in rows sorted	-17	in rows summed	-31	key:distinct	-11	key:each	-26	key:plural	-35	key:unique	-26	next to column	45	next to column:plural	-9	next to condition	22	next to condition:value	-29	next to having:count	23	next to key:bare	-17	next to key:each	-16	next to key:plural	-11	next to key:unique	-12	next to order:by	-12	next to order:word	-14	next to rows:one	18	next to rows:plural	-13	next to stat	-9	next to stat:bare	20	next to stat:count	-19	next to stat:open	23	order:by	-12	order:further	21	order:one	-17	order:one stat	-9	order:sort	-9	order:way	-19	order:word	-21	rows:one	26	rows:plural	-34	sentence date	-14	sentence exact	-11	sentence id few	-20	sentence id varied	9	sentence loose	33	sentence text many	-10	sentence text varied	26	stat	-12	stat:bare	18	stat:count	-33	stat:distinct	21	stat:many	-20	stat:open	22	terse	-40	terse exact	-68	terse fair	-33	terse flag	-28	terse id few	15	terse id many	-16	terse id varied	21	terse loose	51	terse text few	-35
column:each	after nothing	-10	after word	-15	asked "list	-14	before ",	-9	before "and	-18	condition	-11	first	-23	in rows sorted	-13	in rows summed	-18	next to condition	-11	next to stat:count	-15	next to stat:many	17	sentence	-28	sentence id varied	11	sentence text unique	-22	sentence text varied	-10	stat:count	-20	stat:many	17	stat:open	17	terse measure	24	terse text few	-12
column:formula	asked word	-12	before nothing	-9	first	-17	in rows	-20	terse	-22	terse formula	-22
column:measure	after "a	-21	after "and	35	after "by	-10	after "its	15	after "monthly	-12	after "of	-16	after "our	-32	after "the	39	after "top	-11	after digits	-19	after nothing	-65	after word	22	asked "latest	-10	asked "monthly	-17	asked "number	21	asked "return	10	asked "show	16	asked "total	-12	asked "what	22	asked "which	11	asked digits	-13	asked word	-30	before ".	-32	before "?	-17	before "among	10	before "and	31	before "are	11	before "at	-11	before "by	-14	before "count	29	before "each	32	before "from	-20	before "in	-26	before "is	22	before "of	46	before "per	-25	before "when	21	before nothing	-19	before word	-42	column	30	column:each	-12	column:measure	31	column:plural	15	condition	-19	condition:bound	27	condition:has	32	condition:value	28	cut:bare	-12	first	-33	in 1 keys	-44	in 1 keys cut	-37	in 1 keys sorted	-10	in 2 keys	-10	in best of each	10	in rows	52	in rows cut	29	in rows summed	-62	in rows summed cut	27	key:distinct	-13	key:each	-22	next to column	17	next to column:measure	41	next to column:plural	32	next to condition	-17	next to condition:has	32	next to condition:value	26	next to key:distinct	-13	next to key:each	-15	next to key:plural	-21	next to order:by	20	next to order:one	18	next to order:one open	34	next to order:top open	-10	next to order:way	-10	next to related:share	-32	next to rows:plural	20	next to stat	-14	next to stat:bare	-27	next to stat:count	21	next to stat:distinct	-16	next to stat:share	-9	order:by	11	order:one	15	order:one open	25	order:one stat	-17	order:way	-10	related:share	-33	sentence measure	-27	sentence measure few	11	stat	-15	stat:bare	-27	stat:count	39	stat:distinct	-16	stat:guess	-10	stat:share	-9	terse measure	-10	terse measure few	22
column:plural	after ",	10	after "all	-26	after "and	44	after "different	-29	after "distinct	-16	after "last	-10	after "of	20	after "the	31	after "which	20	after nothing	-37	after word	24	asked "avg	-10	asked "count	-10	asked "for	13	asked "give	-14	asked "list	14	asked "please	-25	asked "return	13	asked "sort	23	asked "what	10	asked "which	16	asked digits	-16	asked word	-28	before "?	21	before "by	-11	before "do	-10	before "in	27	before "of	34	before "ordered	-12	before "ranked	-15	before "that	19	before "who	-35	before "with	-16	before nothing	-36	before word	-21	column	21	column:plural	31	column:verb	-10	condition	17	condition:value	-27	cut:bare	-9	in 1 keys	-37	in 1 keys sorted	-22	in best of each	17	in rows	58	in rows cut	-19	in rows sorted	59	in rows summed	-71	key:bare	9	key:distinct	-21	key:each	10	key:plural	-34	next to column	22	next to column:plural	19	next to condition	16	next to condition:value	-19	next to key:distinct	-14	next to key:plural	-34	next to order:top	11	next to order:top open	-20	next to rows:one	31	next to stat	-13	next to stat:many	19	order:top	11	order:top open	-20	order:word	17	rows:one	42	rows:plural	-10	sentence	16	sentence date	30	sentence id few	-30	sentence id unique	12	sentence id varied	-21	sentence text few	32	sentence text unique	34	stat	-15	stat:bare	13	stat:distinct	-9	stat:many	21	terse	-13	terse date	18	terse flag	-17	terse text few	-21	terse text many	-19	terse text varied	-15
column:verb	after "and	-15	after "are	15	after nothing	-26	after word	14	asked "count	10	asked "show	-11	asked "what	-10	asked word	-10	before ".	-10	before "?	-16	before "but	-19	before "by	-10	before "in	19	before digits	34	before nothing	-19	column:plural	-11	condition:value	18	first	-22	in 1 keys cut	-21	in rows cut	19	in rows summed sorted	-9	key:each	12	key:plural	-9	next to condition:value	21	next to stat:count	-15	related:series	13	rows:plural	-15	sentence	-16	sentence flag	-11	sentence measure	-13	sentence measure few	-30	sentence text unique	25	terse date	10	terse date gappy	19	terse flag	-14	terse measure	-11	terse text few	-19
comma	,	41
common	most common	-26
compare	at least	29	since	-21
condition	after ",	24	after "a	42	after "all	-11	after "an	25	after "are	-52	after "by	-9	after "did	15	after "distinct	-21	after "have	31	after "in	20	after "is	-39	after "not	-16	after "or	40	after "the	10	after "where	10	after "which	-21	after "who	-46	after "whose	19	after "with	-10	after nothing	81	after word	-34	asked "all	15	asked "give	-31	asked "how	-22	asked "last	-10	asked "not	13	asked "over	12	asked "total	-10	asked "what	49	asked "which	-15	asked "who	-29	asked digits	17	before "%	-10	before ",	-18	before "?	45	before "at	-10	before "but	24	before "by	-14	before "for	-13	before "in	-27	before "more	-15	before "of	-20	before "or	16	before "per	-24	before "the	-12	before "with	16	before digits	-20	before nothing	62	column	29	column:measure	12	column:plural	26	column:verb	16	condition	9	condition:bound	-25	condition:has	-17	condition:value	-21	contrast:listed	-12	cut:rows	13	first	29	having	-12	having:count	34	in 1 keys	-68	in 1 keys cut	-17	in 1 keys sorted	-21	in 1 keys summed	-52	in 1 keys summed sorted	-11	in rows	39	in rows sorted	12	in rows summed	23	key:bare	-75	key:distinct	41	key:each	-13	key:list	-16	key:plural	-30	key:same	-14	key:unique	-21	next to column:measure	-27	next to column:plural	17	next to column:verb	21	next to condition	12	next to condition:bound	-21	next to condition:has	-25	next to condition:time	-16	next to cut:rows	13	next to having	-12	next to having:count	41	next to key:bare	-59	next to key:distinct	29	next to key:each	-10	next to key:plural	-23	next to key:same	-10	next to order:all	-12	next to order:one	-16	next to rows:one	-43	next to rows:plural	-42	next to stat:count	48	next to stat:distinct	-17	next to stat:share	-12	order:all	-13	order:further	-9	order:one	-16	order:top	11	order:top open	-14	related:share	11	rows:one	-51	rows:plural	-53	sentence	-14	sentence exact	54	sentence faint	-17	sentence fair	-16	sentence formula	10	sentence id few	11	sentence id unique	-34	sentence measure few	14	sentence text many	-11	sentence text unique	-10	sentence text varied	29	sentence year	15	stat:bare	-18	stat:count	48	stat:distinct	-44	stat:many	-11	stat:share	-24	terse	-12	terse date	46	terse date gappy	10	terse exact	46	terse faint	-24	terse fair	32	terse formula	46	terse measure	-72	terse text few	48	terse text unique	11	terse text varied	-35	terse year	-26
condition:bound	after "are	-14	after "or	12	after "with	-24	after nothing	-12	after word	20	asked "count	9	asked "how	-11	asked "list	-10	asked "show	20	asked "what	-17	asked word	-14	before ".	11	before "?	-11	before "am	-11	before "in	-18	before "or	15	before "s	20	before "total	-10	before word	-37	column	-13	column:measure	-18	column:plural	13	column:verb	35	condition:bound	14	condition:flag	-11	first	10	in 1 keys	-15	in 1 keys summed	-48	in rows	27	in rows cut	-11	in rows sorted	14	key:each	-26	key:plural	-46	next to column:measure	-12	next to column:plural	-19	next to column:verb	33	next to condition:bound	12	next to condition:flag	11	next to condition:value	-30	next to key:each	-20	next to key:plural	-17	next to rows:one	12	next to rows:plural	27	next to stat:bare	-27	order:one	-11	rows:one	10	rows:plural	22	sentence	-10	stat:bare	-17	stat:share	-17	terse	-18	terse measure few	-23
condition:flag	after ",	-32	after "are	30	after "of	19	after "the	-18	after digits	-25	after nothing	34	after word	-22	asked "avg	-21	asked "how	14	asked "median	10	asked word	21	before "%	-21	before ",	20	before ".	16	before "?	19	before "but	14	before "by	20	before "of	-15	before nothing	39	column	-12	column:plural	24	condition	-43	condition:bound	-13	condition:flag	13	condition:has	10	condition:value	-14	first	27	in 1 keys	30	in 1 keys summed	-48	in rows cut	27	in rows summed	26	in rows summed sorted	11	next to column	-15	next to column:plural	19	next to condition	-41	next to condition:bound	-13	next to condition:flag	15	next to condition:has	12	next to order:one	17	next to order:one stat	10	next to stat:bare	16	next to stat:guess	14	order:one	10	order:one stat	12	sentence	-13	sentence flag	-13	stat:guess	14	stat:share	-10	terse	29	terse flag	29
condition:has	after "all	-10	after "and	-17	after "on	20	after "one	-11	after "who	33	after "with	12	after word	-50	asked "got	11	asked "no	-10	asked "show	-12	asked word	12	before "but	19	before "in	11	before "of	-14	before nothing	-18	before word	18	column	-14	column:plural	13	condition:bound	27	condition:has	17	condition:value	18	in 1 keys	-24	in 1 keys summed	-19	in rows	15	in rows summed	12	next to column	-14	next to condition	-9	next to condition:bound	31	next to condition:has	18	next to condition:value	-25	next to rows:plural	30	next to stat:share	13	rows:plural	24	sentence date gappy	-10	sentence measure few	17	stat:bare	-12	stat:share	12	terse date gappy	20	terse measure	-39	terse measure few	32	terse other	-9	terse text few	-26	terse text many	10
condition:number	after "-	-17	after nothing	-9	after word	23	asked "what	-12	asked word	-23	before ".	-10	before "?	-10	before "s	-18	before nothing	27	before word	-27	column:plural	-12	condition:has	29	condition:time	-19	condition:value	-18	cut:bare	-10	in rows cut	-13	next to condition:has	30	next to condition:value	-18	next to cut:bare	-10	rows:plural	-10	sentence	-28	sentence id unique	-19	stat:count	-11	terse	-18	terse id few	17	terse id many	13	terse id unique	-13	terse id varied	-24	terse measure	-52	terse measure few	40
condition:time	after "a	-13	after "or	-10	after "year	29	after digits	-15	after nothing	21	after word	12	asked "%	11	asked "find	10	asked "total	38	asked "what	-18	asked word	14	before ".	-10	before "and	-22	before digits	-16	before nothing	33	before word	13	column	-27	column:measure	31	column:plural	49	column:verb	17	condition	-33	condition:flag	-24	condition:has	-21	condition:time	-21	condition:value	-52	first	69	in 1 keys cut	-10	in 1 keys summed	-11	in rows summed	29	key:bare	-24	key:by	-16	key:each	46	key:plural	-16	next to column	-22	next to column:measure	-17	next to column:plural	27	next to condition	-12	next to condition:has	-23	next to condition:time	-21	next to condition:value	-24	next to key:bare	-23	next to key:by	-16	next to key:each	39	next to related:share	12	next to rows:one	-9	next to stat:bare	30	next to stat:share	23	order:one	24	order:one open	-14	related:share	-11	sentence year	13	stat:count	-21	stat:extreme	-12	stat:many	14	stat:share	23	terse	10	terse date gappy	-25	terse measure	25	terse year	18
condition:value	after "%	-15	after ",	19	after ":	-10	after "a	-17	after "all	30	after "among	22	after "and	-34	after "are	-31	after "average	22	after "but	-20	after "for	-11	after "from	-10	after "not	-13	after "of	25	after "on	11	after "or	35	after "per	-41	after "still	33	after "the	-12	after "total	15	after "we	-11	after "who	-34	after nothing	53	asked "%	9	asked "all	-13	asked "anything	-34	asked "average	32	asked "avg	13	asked "everything	-18	asked "find	-21	asked "give	34	asked "how	26	asked "in	-31	asked "median	31	asked "no	14	asked "not	-11	asked "the	-15	asked "top	14	asked "what	21	asked "who	-42	asked word	18	before ",	31	before ".	28	before "?	12	before "and	11	before "at	21	before "before	13	before "for	-48	before "from	24	before "have	-30	before "in	-14	before "not	25	before "of	-31	before "on	-12	before "ones	-18	before "only	13	before "or	-34	before "over	10	before "still	-36	before "to	30	before "took	-35	before "under	17	before digits	24	before nothing	22	before word	19	column	28	column:formula	-9	column:measure	34	column:plural	15	condition	-35	condition:bound	-10	condition:flag	19	condition:has	-32	condition:number	-9	condition:value	16	cut:bare	27	first	13	in 1 keys	-87	in 1 keys summed	-98	in 1 keys summed cut	-10	in 1 keys summed sorted	20	in 2 keys	-10	in best of each	-10	in rows	32	in rows cut	33	in rows sorted	40	in rows summed	39	in rows summed cut	-23	in rows summed sorted	-14	key:bare	-22	key:by	-29	key:distinct	-25	key:each	-42	key:plural	-12	next to column	34	next to condition	-25	next to condition:bound	-10	next to condition:has	-31	next to condition:value	-18	next to key:bare	-14	next to key:by	-28	next to key:distinct	-16	next to key:each	-37	next to key:plural	-25	next to order:all	-50	next to order:one	70	next to order:top	-21	next to rows:one	34	next to rows:plural	-25	next to stat	53	next to stat:bare	-30	next to stat:count	25	next to stat:distinct	-30	next to stat:extreme	-10	next to stat:guess	45	next to stat:many	31	order:all	-26	order:all open	22	order:one	51	order:top	-23	order:top open	-10	related:share	-28	rows:one	18	rows:plural	-16	sentence	-29	sentence date	-14	sentence text few	-43	sentence text many	-25	sentence text unique	43	stat	37	stat:bare	-23	stat:count	-18	stat:distinct	-39	stat:extreme	-10	stat:guess	40	stat:list	-19	stat:many	15	stat:open	12	terse measure	29	terse text few	32	terse text many	-35
contrast	asked word	10	before nothing	11	condition:value	16	in 1 keys	-21	in 1 keys summed	64	in rows summed	-34	next to condition:value	14	next to stat:bare	10	sentence exact	-23	stat:bare	10	terse	13	terse text few	11
contrast:listed	after "either	-11	after "whose	-14	after nothing	-35	after word	-11	asked "find	-18	asked "how	-15	asked "what	-12	before ",	-16	before ".	-16	before "?	-23	before word	-11	first	10	in 1 keys	-94	in 1 keys summed	15	in 2 keys	18	in 2 keys summed	43	key:by	40	next to key:by	40	next to rows:plural	-13	next to stat:count	-24	rows:plural	-16	sentence	12	sentence text few	27	sentence text unique	-19	stat:bare	22	stat:count	-24
count	amount of	-21	count	43	headcount	9	how many	30	number of	23	volume	-20
cut:bare	after "-	19	after "the	9	asked "show	9	asked "top	9	asked "what	-9	before word	65	condition:time	24	cut:bare	22	first	50	in 1 keys cut	64	in 1 keys summed cut	-18	in rows	23	in rows cut	-18	next to condition:time	16	next to cut:bare	22	next to order:one	-21	order:one	-21	sentence	26	terse	37
cut:rows	after nothing	-11	asked "what	-15	asked word	-13	before "?	-10	before "with	14	first	-14	terse	-15
date	exact	48	faint	-19	fair	-43	length	48
days	loose	22
delivery time	< price	21	< took	21	formula	21	loose	18	second	-16
descending order of price	< ascending order	35	< descending	-11	< price	34	< sorted descending	11	date	-11	exact	27	fair	12	measure	26	measure few	28	plural	10	row word	-23	text few	-12	year	21	~ "by	20	~ "of	36	~ "the	13	~ "their	9	~ by	20	~ filler	25	~ of	36	~ record	36
different directors	"different	24	"unique	21	< price	33	exact	21	id varied	29	loose	20	measure	-17	other	-14	plural	44	row word	25	text few	16	text varied	22	~ record	-16
different films	rows	-14
different genres	"different	15	"distinct	41	< one key	49	id varied	-9	text few	37	text varied	28	~ record	-11
directors counted	< price	-24	date	-30	exact	-21	faint	-25	id few	11	loose	-18	other	-12	repeated	-26
does not contain wars	"not	22	< "wars"	22
drama	date	-13	exact	14	faint	26	fair	-21	in prose	-22	led	13	loose	-27	measure	41	text few	16	text many	-30	text unique	18	text varied	-57
drama films counted	< drama	-59	< dramas counted	-41	< films counted	-37
drama or comedy	"/	-39	"and	48	< drama	-18	< drama or comedy	12	< title contains wars	31	text few	-42	text many	39	text unique	10	text varied	13
dramas counted	< drama	-13	< price over 5	26	< under $5	-58
due 90 days after added	< over	25	< over 5	29	< price	40	exact	27	fair	24	formula	29
each	for each	13	in each	12
each film	exact	26
east or west	"/	39	"and	-11	"or	-17	< R rated	-22	< drama	18	< genre is drama	-24	text few	23	text unique	-19
east vs west	"vs	11	other fields	-16
electric	< price	-28	< takings	12	faint	-49	fair	20	flag	84	lacking	13	loose	-24	measure	-122	measure few	-18	other	-21	plural	-33	row word	-18	text few	-30	text varied	-10	verb	32
email is missing	exact	-12	plural	10
exactly 5	< 500	-52
failure rate	"%	11	< drama	-22	< electric	28	< under $5	-19
field	exact	69	faint	-47	fair	25	headless date	38	headless id	11	headless measure	-52	headless text	-94	headless year	16	length	-14
filler	a	-41	all	18	any	26	down	34	find	11	history	-50	i	28	list	12	listed	24	new	14	one	13	or not	-26	s	-12	show	18	the	119	this	-13	took	-21	us	-22
film count	fair	12
films	faint	17	fair	-23	loose	34	rows	16
films counted	rows	59
first	first	-24	last	10
genre	< price	-16	< priced at a cost	21	< risk band	29	date	-92	date gappy	-14	exact	-13	fair	16	flag	-53	id few	20	id many	-25	id unique	-41	id varied	12	loose	-44	many amounts	-12	measure	-15	measure few	-13	plural	11	row word	-70	text few	60	text many	43	text unique	-52	text varied	23	verb	-18	year	13
genre and year	",	-24	< genre	-11	< one key	-20	measure	24	measure few	10	text unique	-20	text varied	-14	~ "the	16	~ "their	-23	~ filler 2	-12
genre by year	< one key	-32	< per genre	-28	id varied	-22
genre is drama	< R rated	19	< drama or comedy	-26	< genre is drama	11	< heavier than average	13	< including drama	-14	< no discount	-10	< not drama	9	< price	35	< price over 5	-10	< risk band	-9	< under $5	35	again	16	date	50	date gappy	17	exact	-21	fair	58	id varied	-11	loose	13	row word	19	text few	23	text many	20	text unique	-12	text varied	-23	verb	60	year	-24	~ ":	11	~ "a	16	~ "have	14	~ "is	-51	~ "of	13	~ "on	15	~ "that	-11	~ filler	39	~ in	14	~ is	-37	~ of	13
genres	< genre and year	-52	date	-29	date gappy	-18	flag	-33	id few	17	id unique	-17	id varied	16	measure	-21	measure few	-22	text many	32	text unique	-20	text varied	26	varied	-22	year	-24
greater	unusual	-35
gross below budget	< 3 x the premium	12	< 30% of the fare	36	< cheaper than	28	< over	-22	< price	-24	< the average for their genre	11	akin	-11	date	17	exact	30	fair	-30	loose	-23	measure	-11	plural	-20	row word	-15	~ "is	19	~ "the	-31	~ filler 2	-14	~ is 1	19
having	after word	13	asked word	28	before "?	-9	before nothing	31	in 1 keys	40	in 1 keys summed	-36	key:each	-20	key:plural	28	next to key:plural	35	next to stat:count	-15	sentence exact	-22	sentence loose	-25	stat:count	-24	terse	15	terse exact	59	terse faint	-11	terse fair	20	terse loose	-26	terse measure	12
having:bare	after "with	33	after word	-11	asked word	34	before ".	-11	before nothing	34	in 1 keys	22	in 1 keys summed	-17	key:plural	31	next to key:plural	35	next to rows:plural	-12	rows:plural	-12	sentence	-20	sentence measure few	-14	stat:count	-10	terse	26	terse measure	28
having:count	after "for	16	after "the	-10	after "top	-18	after "with	34	asked "count	-9	asked "first	-10	asked "how	-10	asked "list	11	asked "what	28	before ".	22	before "on	16	before nothing	17	before word	-23	column:measure	16	column:plural	36	condition	-22	condition:time	-10	first	-10	in 1 keys	70	in 1 keys cut	-27	in 1 keys summed	-31	in 2 keys	16	key:bare	17	key:plural	40	key:unique	22	next to column	-11	next to column:measure	16	next to condition	-22	next to condition:time	-10	next to key:bare	14	next to key:plural	47	next to key:same	19	next to key:unique	23	next to order:one open	-12	next to rows:one	24	next to stat:bare	-22	order:one open	-21	rows:one	20	rows:plural	23	sentence	33	stat:bare	-24	terse	23	terse text few	-12
having:duplicate	in 2 keys	24	next to key:same	17
heavier than average	< 3 x the premium	-11	< greater	-35	< over	-42	< price	-23	< than average	-11	akin	-26	date	-18	exact	-20	fair	-13	likely	42	measure	-44	measure few	-18	mentioned	-45	verb	-18	~ "that	-25	~ "the	21	~ with	-25
high price	< price	32	loose	33	measure	32
high to low	"to	12
highest	"biggest	-28	"highest	33	"largest	-58
highest price	"first	21	"highest	-44	"largest	43	"latest	-26	"longest	19	"newest	11	"worst	10	< how many units	10	< number of rooms	-11	< price	14	< sales	24	bare plural	-20	date	-11	definite	29	exact	25	faint	15	fair	30	formula	-14	loose	-54	many after	-10	many within	-17	measure	10	other measure	-29	plural	15	row word	-19	text few	-11	verb	20	~ "to	23	~ record	43	~ to	23
highest price first	"first	18	"most	14	< price	12	< sales	24	fair	-11	loose	21
how many	"amount of	-16	"count	43	"headcount	9	"how many	16	"how much	10	"volume	-12
how many directors	"how many	25	"how much	-34	< different directors	38	< different films	-22	< drama films counted	-41	< dramas counted	13	< films counted	14	date	-25	id few	23	id varied	14	measure	-17	other	-23	text few	21	text many	13	text varied	12	~ "are	-28	~ "did	20	~ "have	-31	~ "of	-10	~ "the	28	~ "we	25	~ filler	21	~ is	-51	~ of	-10	~ record	9	~ unknown	-27	~ verb	-32	~ with	-30
how many units	"how much	14	"number of	-10	< price	-12	loose	-33	measure	10	measure few	-20	plural	11	row word	-20	verb	13	~ "in	11	~ in	11
how many were sold	< price	15	rows	15	verb	15
how much	mentioned	11
in	at	-25	in	54	within	-27
in date order	measure	-13	text few	-26
in descending order	< ascending order	16	< descending	-23	< newest first	34
including drama	"mentions	16	text many	-19	text unique	25	text varied	-10
inside	field	-58	keyword	-47	number	-11	record	-24	value	-16
is	:	16	am	-35	are	37	is	42
key	sentence faint	15	sentence fair	16	sentence loose	-13	terse exact	24	terse faint	-26	terse loose	-12
key:asked	after nothing	12	after word	-13	asked "who	12	before "has	26	first	12	in 1 keys cut	11	sentence text few	20
key:bare	after "a	-39	after "all	22	after "and	-14	after "are	10	after "first	-11	after "for	-10	after "of	-10	after "on	-9	after "one	30	after "top	17	after "we	-10	after "which	21	after "with	27	after digits	-27	after nothing	-19	after word	15	asked "count	-26	asked "first	-10	asked "how	-12	asked "in	24	asked "list	-12	asked "most	-17	asked "no	-11	asked "return	11	asked "show	33	asked "tell	-14	asked "top	14	asked "when	-11	asked "which	11	before ",	-10	before ".	-36	before "?	-21	before "and	21	before "at	19	before "by	48	before "for	-11	before "has	-14	before "in	19	before "is	18	before "of	-42	before "that	29	before "the	-26	before "to	-12	before "with	13	before digits	-13	before word	-15	column	-35	column:measure	-22	column:plural	-15	condition	-26	condition:value	-54	first	23	in 1 keys	-20	in 1 keys cut	26	in 1 keys sorted	-33	in 1 keys summed	-9	in 1 keys summed cut	50	in 2 keys	-15	in 2 keys summed cut	-15	in 2 keys summed sorted	-13	key:distinct	21	key:each	14	key:plural	-11	key:same	26	next to column	-9	next to column:measure	-18	next to condition	-18	next to condition:value	-52	next to having:count	9	next to key:each	-10	next to key:plural	-12	next to order:all open	-11	next to order:all stat	-13	next to order:one	-11	next to order:one open	30	next to rows:plural	20	next to stat:count	22	next to stat:distinct	-14	next to stat:many	25	next to stat:open	-20	order:all open	-11	order:all stat	-13	order:one	-17	order:one open	27	related:series	-13	related:share	-10	rows:plural	11	sentence date	-11	sentence id few	42	sentence text few	-22	sentence text many	-13	sentence year	20	stat	-11	stat:bare	-11	stat:count	13	stat:distinct	-21	stat:many	22	stat:open	-20	terse	-23	terse date	9	terse flag	-43	terse id few	-16	terse text few	11
key:by	after "count	25	after "order	-15	after "ordered	-34	after "sort	-14	after word	31	asked "average	10	asked "avg	10	asked "count	13	asked "how	-23	asked "sort	-15	asked "top	-12	asked "what	-14	asked digits	-16	asked word	56	before ".	11	before "sorted	9	before nothing	52	before word	-32	column	-17	column:measure	-25	column:plural	-20	condition	-9	condition:flag	11	condition:value	-36	in 1 keys	-30	in 1 keys cut	-13	in 1 keys sorted	-25	in 1 keys summed	70	in 1 keys summed cut	-10	in 1 keys summed sorted	20	in 2 keys	-22	in 2 keys cut	-10	in 2 keys sorted	-17	in 2 keys summed	26	in best of each	-20	key:bare	41	key:distinct	-25	key:plural	-33	next to column	-10	next to column:measure	-23	next to column:plural	-11	next to condition:flag	19	next to condition:value	-21	next to key:bare	43	next to key:distinct	-9	next to key:each	-26	next to key:plural	-38	next to order:all	16	next to order:one	-19	next to order:one stat	15	next to order:word	-40	next to related:series	-12	next to related:share	-21	next to rows:one	10	next to rows:plural	17	next to stat	33	next to stat:bare	18	next to stat:count	30	next to stat:share	23	order:all	16	order:one	-19	order:one stat	15	order:top	-14	order:top open	-13	order:word	-42	related:series	24	rows:plural	10	sentence	-38	sentence id varied	31	sentence text few	-28	sentence text varied	-19	sentence year	-17	stat	20	stat:bare	27	stat:count	38	stat:share	23	terse	47	terse date	29	terse text few	55	terse text varied	-11
key:distinct	after "of	10	after "the	46	after word	-26	asked "find	12	asked "how	-20	asked "list	-10	asked "show	28	asked "what	28	before ",	-26	before ".	22	before "and	-18	before "for	17	before "of	18	before "ordered	-29	before nothing	-21	before word	44	first	67	in 1 keys	52	in 1 keys sorted	-49	in 1 keys summed	19	in 2 keys sorted	33	sentence	72	sentence text few	51	sentence text varied	36	terse	-20	terse text few	-16
key:each	after "for	28	after "highest	9	after nothing	-24	after word	55	asked "annual	-36	asked "average	-9	asked "avg	11	asked "day	11	asked "find	-19	asked "for	12	asked "highest	18	asked "how	20	asked "list	13	asked "median	-16	asked "show	10	asked "top	12	asked "what	-20	asked word	21	before ",	24	before "by	10	before "of	-24	before nothing	73	before word	-42	column:plural	19	condition	-28	condition:flag	-26	condition:has	-16	condition:value	-44	having:count	-13	in 1 keys	-24	in 1 keys cut	-51	in 1 keys sorted	-13	in 1 keys summed	73	in 1 keys summed cut	-26	in 2 keys	-47	in 2 keys cut	13	in 2 keys sorted	-10	in 2 keys summed	-17	in 2 keys summed sorted	-18	in best of each	48	key:bare	18	key:by	-9	key:plural	24	next to column:measure	36	next to column:plural	21	next to condition	-27	next to condition:flag	-23	next to condition:value	-17	next to key:bare	18	next to key:by	-9	next to key:plural	-11	next to order:all	-10	next to order:by	-13	next to order:one open	33	next to rows:one	9	next to rows:plural	56	next to stat	-24	next to stat:bare	-14	next to stat:count	21	next to stat:distinct	13	next to stat:extreme	23	next to stat:many	-35	next to stat:open	-18	next to stat:share	29	order:all	-18	order:all open	-14	order:by	-13	order:one	13	order:one open	17	order:one stat	-13	order:top	22	order:top open	-14	order:vague	-12	order:way	-12	related:share	-10	rows:plural	49	sentence	12	sentence date	9	sentence id unique	-10	sentence measure few	-13	sentence text few	21	sentence year	13	stat	-11	stat:bare	-9	stat:distinct	24	stat:extreme	12	stat:many	-14	stat:open	-35	stat:share	29	terse	26	terse date	16	terse date gappy	-47	terse id varied	17	terse measure	-30	terse measure few	10	terse text few	39	terse year	30
key:list	after "the	-31	asked "list	-13	asked "what	-13	before "of	-27	first	-35	in 2 keys	-29	in 2 keys sorted	-13	sentence	-39	sentence text few	-19	sentence text varied	-11
key:measure	after "the	-12	before nothing	-13	first	-19	in 1 keys summed	-14	in 2 keys	-15	sentence	-20	sentence measure	-10	sentence measure few	-10	terse	-21	terse measure few	-12
key:plural	after ",	28	after "and	-29	after "in	-18	after "of	-17	after "the	17	after "which	-14	after digits	51	after nothing	-19	after word	17	asked "avg	25	asked "find	-12	asked "give	11	asked "how	-28	asked "please	24	asked "return	-11	asked "show	18	asked "top	45	asked "what	13	asked digits	20	asked word	-25	before ",	16	before ".	-12	before "?	-43	before "and	16	before "are	11	before "by	16	before "for	22	before "in	11	before "of	-28	before "ranked	15	before "that	-20	before "who	38	before "with	12	before nothing	-13	column:measure	-9	condition:value	-16	cut:bare	63	first	9	having:count	-18	in 1 keys	11	in 1 keys cut	41	in 1 keys summed	13	in 1 keys summed sorted	15	in 2 keys	-60	in 2 keys cut	-10	in 2 keys sorted	44	in 2 keys summed	-27	key:distinct	44	next to column:plural	10	next to condition:value	-15	next to cut:bare	69	next to having:count	-18	next to key:distinct	45	next to key:plural	-9	next to order:top	-10	next to order:top open	12	next to stat:count	-18	next to stat:many	-12	order:all open	12	order:one	-17	order:top	-12	order:top open	32	rows:one	-19	sentence	27	sentence date	-45	sentence id few	11	sentence id varied	26	sentence text few	18	sentence text varied	19	stat:count	-22	stat:many	-12	terse	28	terse date	-26	terse date gappy	-11	terse flag	15	terse id few	-25	terse text many	49	terse text varied	31
key:same	after ",	-10	before "and	-34	before "as	17	before nothing	10	in 1 keys	-34	in 1 keys summed	-18	in 2 keys	44	sentence date	-10	terse text many	-15
key:two	after word	-28	asked "top	-11	asked "what	-18	before "?	-15	in 2 keys cut	-13	in 2 keys summed	-32	next to stat:count	-22	sentence	-34	sentence id varied	-22	stat:count	-23	terse	-17	terse text few	-14
key:unique	after "the	-11	after nothing	19	after word	-46	asked "find	-12	asked "how	-10	asked "return	-14	asked "what	-26	asked word	-11	before "?	-18	before "for	-12	before "of	-17	before "with	20	column:plural	-11	column:verb	-21	in 1 keys cut	-27	in 1 keys sorted	-13	in 1 keys summed	-18	next to column:verb	-21	sentence	-65	sentence id unique	-12	sentence text unique	-15	sentence year	-40	stat:count	-12	terse date	21
km of tunnel	faint	16	~ "of	-14	~ of	-14
label	amount	11	count	16	date	9	number	10	total	21	type	13
lapse	time	-14
latest date	"best	-10	"latest	17	< price	-27	date	-12	date gappy	31	fair	-12	loose	-11	measure	-30	row word	-15
leading	at the top	14	first	25
link	for	35
maker is Italy	"are	-11	< price	-11	exact	-19	likely	11	plural	-11	row word	-11	text unique	-11
margin	formula	24
mentions wars	< "wars"	-37	< starts with wars	-24
miles	loose	-41	measure	-30	measure few	-12	mentioned	-35
min and max	"and	26	< average	26	< highest	26
month	"date	38	"day of week	9	"months	-28	"week	-12	"weekday	12	"year	12	akin to value	29	date	33	date gappy	-27	likely	13	mentioned	18	second	-58	year	-21
monthly	"a month	33	"annual	-57	"monthly	11	date	19	date gappy	-46	likely	14	mentioned	13	second	-18
more	higher	-28	more	15
more than 2 films	< directors counted	-23	< dramas counted	-14	< films counted	74	< no more than 5	-17	< over 5	44	text few	-11	~ "-	-10	~ "in	-16	~ "on	-10	~ filler	-15	~ in	-25
more than 2 things	< exactly 5	12	< over 5	-9	equal	12
most	highest	15	largest	10	most	-12	worst	-33
most common	"most common	-26	many after	13
mostOf	most	44
much	late	16	new	-13
newest first	"first	24	~ unknown	10
no discount	"never	28	< price	14	always so	-10	exact	-12	fair	-31	loose	46	measure few	16	plural	-11	verb	27	~ in	-14
no more than 5	"not	-23	< exactly 5	-22	< over 5	-26
not	but	19	minus	-12	never	-29	not	41
not drama	"but	19	"never	-31	"not	37	< drama	-21	< drama or comedy	16	< electric	16	< genre is drama	39	< under $5	-9	date	15	flag	12	measure few	32	text few	-9	~ "a	-16	~ "in	-21	~ filler	-18	~ in	-12	~ verb	-29
number	exact	48	fair	-10	length	57
number of rooms	"amount of	-14	"how many	-36	"number of	22	< price	-9	loose	-12	measure	-24	row word	-18	verb	-33	~ filler	-12
of	of	50
of each city	"each	-17	"for each	-12	< price	-31	exact	-50	id varied	11	loose	23	measure	24	row word	16	text few	-19	text unique	-22	text varied	-10
off leash dogs	exact	11	faint	-29	fair	-18	likely	-10	loose	11	text few	22	text many	-28
on average	< average	19
on price	"for	14	"on	-17	exact	18	fair	-16
one key	< order month	-17	date	-24	date gappy	-33	flag	-53	id few	23	id many	-15	id unique	-41	id varied	12	measure	-44	measure few	-25	text few	61	text many	41	text unique	-43	text varied	38	year	-22
operator	+	13	minus	13	over	-37	per	22
or	or	42
order	sentence exact	47	sentence faint	47	sentence fair	-12	sentence loose	-16	terse faint	-20	terse fair	42	terse loose	-33
order month	< price	-18	fair	-39	loose	26	verb	-16	year	-17
order:all	after "that	15	after "the	-48	after nothing	-25	after word	-27	asked "best	-18	asked "biggest	-15	asked "find	-12	asked "highest	-12	asked "largest	42	asked "most	-27	asked "newest	26	asked "sort	10	asked "the	-10	asked "what	-20	asked "when	-23	asked word	26	before "among	-16	before "by	16	before "in	-14	before "to	22	before word	-38	column	-16	condition:value	20	first	-52	in 1 keys sorted	-19	in 1 keys summed sorted	22	in rows cut	-13	in rows sorted	-19	in rows summed sorted	-31	next to column	-11	next to rows:one	-11	next to rows:plural	21	next to stat:open	16	rows:one	-16	rows:plural	17	sentence	-51	sentence measure few	-25	stat:open	16	terse	-10
order:all open	asked "top	12	before "and	11	before digits	13	before word	-26	in 1 keys cut	13	in 1 keys sorted	-15	in 1 keys summed sorted	-10	in rows cut	13	in rows sorted	-19	terse	-26
order:all stat	after "the	-11	after nothing	-10	before word	-13	first	-13	in 1 keys sorted	-25	key:bare	-16	next to key:bare	-14	sentence	-27	terse	-10
order:basis	after word	-13	condition:value	-14	in 1 keys cut	21	in rows cut	-26	key:bare	15	next to key:bare	15	order:one open	20	rows:plural	-16
order:basis stat	after word	13	asked "top	17	before nothing	-15	before word	20	in 1 keys cut	-19	in 1 keys summed cut	22
order:by	after "order	9	after digits	13	asked "best	14	asked "how	15	asked "what	10	asked digits	19	asked word	-32	before "?	-17	before "in	-14	before word	10	column:plural	-29	column:verb	-9	cut:bare	-10	in 1 keys cut	35	in 1 keys sorted	12	in 1 keys summed cut	-12	in 1 keys summed sorted	-14	in 2 keys cut	20	in best of each	-14	in rows cut	17	in rows sorted	-39	in rows summed cut	-23	key:bare	22	key:plural	35	next to column:plural	-11	next to column:verb	-9	next to condition:value	10	next to key:each	13	next to key:plural	32	next to order:open	11	next to order:top	-17	next to order:top open	24	next to order:way	-12	next to order:word	-10	next to rows:one	-16	next to rows:plural	9	next to stat	-13	next to stat:bare	20	next to stat:count	-12	order:one open	13	order:one stat	-15	order:open	11	order:top	-61	order:top open	80	order:way	-12	rows:one	10	rows:plural	16	sentence	17	sentence date	-11	sentence text few	19	stat	-13	stat:bare	20	stat:count	12	stat:open	-13	terse	-16	terse measure	27	terse text few	-18
order:by stat	before nothing	-13	before word	14	cut:bare	35	having:count	-11	in 1 keys cut	21	in 1 keys summed sorted	9	in rows cut	-15	key:plural	14	next to key:plural	13	order:all open	14	order:one	-14	order:top	-11	order:top open	-20	sentence measure	17	terse measure	-13
order:further	after ",	-19	asked "show	20	asked "sort	-10	asked "what	-12	before ",	20	before "desc	-14	before nothing	-19	column	33	column:plural	28	in 1 keys summed sorted	-10	in rows	28	in rows sorted	-14	in rows summed cut	9	next to column	35	next to order:further	-12	order:further	-12	rows:one	27	sentence	12	sentence measure	-11	sentence year	23	terse	-11	terse measure few	-9
order:leading	after "the	-17	asked "what	-17	first	-17	in rows sorted	-17	sentence	-17
order:one	after "highest	19	after "that	11	after "the	16	after "which	-10	after nothing	15	asked "best	13	asked "biggest	39	asked "each	17	asked "highest	-33	asked "largest	13	asked "latest	-16	asked "most	16	asked "newest	-20	asked "sort	-14	asked "the	38	asked "top	-15	asked "what	13	asked "when	26	asked "which	24	asked "who	-40	asked digits	12	asked word	-52	before "and	-12	before "average	-20	before "by	-19	before "first	-9	before "for	-28	before "in	55	before "order	11	before "to	-11	before digits	-19	before word	35	column	41	column:measure	21	condition	-16	condition:number	-10	condition:value	-48	cut:bare	23	in 1 keys cut	-16	in 1 keys summed cut	-54	in 2 keys cut	-10	in best of each	26	in rows cut	12	in rows sorted	-16	key:by	-9	key:plural	13	key:unique	-26	next to column:measure	13	next to condition	-17	next to condition:flag	10	next to condition:value	-13	next to key:bare	20	next to key:plural	20	next to rows:one	44	next to rows:plural	-21	next to stat:bare	16	next to stat:open	-17	order:all open	15	order:further	12	order:word	-26	rows:one	45	rows:plural	-20	sentence	37	sentence date	-14	sentence date gappy	19	sentence measure	50	sentence text few	-14	sentence year	-17	stat:open	-17	terse	-35	terse date	-21	terse formula	-11	terse measure few	-29	terse year	-18
order:one open	after "the	-11	after "to	15	after nothing	29	asked "best	16	asked "each	19	asked "find	-10	asked "first	-10	asked "highest	40	asked "most	-23	asked "the	-19	asked "what	-24	asked "who	26	asked "worst	9	asked word	-13	before "month	17	before "monthly	33	before "name	-10	before "of	-19	before "week	-10	before nothing	-14	before word	-25	column:measure	-9	condition:value	-11	first	22	in 1 keys cut	-15	in 2 keys cut	11	in best of each	20	in rows cut	-58	in rows sorted	14	in rows summed cut	22	key:each	15	next to order:all	23	next to order:one	-29	next to rows:one	19	order:all	21	order:one	-31	rows:one	17	sentence	-15
order:one stat	after "the	29	after nothing	-17	asked "each	-14	asked "find	10	asked "most	-19	asked "show	11	asked "what	26	asked "who	34	asked digits	-22	asked word	15	before ".	25	before "?	22	before nothing	-30	before word	31	column	-33	column:measure	-10	condition:value	24	first	9	in 1 keys cut	18	in 1 keys summed cut	33	in 2 keys cut	-10	in rows cut	14	key:asked	16	key:bare	46	key:each	-15	next to column	-30	next to column:measure	-10	next to condition:value	29	next to key:asked	16	next to key:bare	36	next to key:plural	16	next to rows:one	-21	next to rows:plural	-17	rows:one	11	rows:plural	-11	sentence	27	sentence measure	-15	sentence measure few	18	sentence text few	-11	terse	14
order:open	after ",	44	after "in	14	after word	-33	before ".	10	before "?	14	before "alphabetical	10	before nothing	17	condition:value	-18	in rows sorted	34	in rows summed sorted	-10	key:bare	-10	key:by	13	next to key:by	13	next to key:each	13	next to order:further	13	next to order:open	10	next to order:way	-11	order:one open	-10	order:open	10	order:way	-11	rows:plural	25	sentence	10	terse	19
order:sort	after nothing	-12	after word	33	asked "find	15	asked "please	-10	asked "what	32	asked word	-9	before ",	15	before "?	40	before "by	-14	before "in	-18	before nothing	10	column:measure	17	column:plural	-10	condition	24	first	-14	in 1 keys cut	-10	in 1 keys sorted	-24	in 2 keys sorted	27	in rows sorted	14	key:distinct	35	key:list	-13	key:plural	31	next to column	-23	next to condition	28	next to key:distinct	-33	next to key:plural	42	next to order:by	16	next to stat:open	22	order:by	16	order:top open	12	rows:one	-21	sentence	10	sentence measure few	11	sentence text few	-16	sentence text varied	28	stat:open	22	terse	16	terse measure few	29	terse text few	-9
order:sort stat	after ",	-18	asked "please	-18	before ".	9	in 1 keys sorted	-24	in 1 keys summed sorted	9	rows:plural	9	sentence	-23	stat:count	9
order:top	after "the	23	asked "cheapest	-10	asked "last	20	asked "the	12	asked "top	-23	asked "what	13	before "by	-18	before nothing	25	before word	12	column:plural	14	in 1 keys cut	-23	in best of each	11	in rows cut	36	in rows summed cut	-24	key:plural	-17	next to column:plural	14	next to key:plural	-14	next to order:one	15	order:one	15	sentence	15	sentence date	10	sentence measure	14	terse date	-20	terse date gappy	10	terse measure	29	terse measure few	-29
order:top open	after nothing	12	asked "cheapest	11	asked "the	-12	asked "top	29	asked "worst	-44	asked digits	28	before "by	23	first	23	in 1 keys summed cut	19	in rows cut	20	in rows summed cut	-19	key:plural	-11	next to order:one open	-16	order:one open	-27	sentence	-14	terse	22
order:vague	after "most	20	after nothing	13	asked "most	28	asked "new	-13	before nothing	27	first	18	in 1 keys sorted	-13	in rows sorted	21	in rows summed sorted	28	next to stat:open	28	sentence	12	sentence date	17	stat:open	28	terse	18	terse date	-13	terse measure	36	terse year	-10
order:way	after "in	-20	after "then	23	after nothing	10	after word	34	asked "latest	11	asked "most	17	asked word	15	before "alphabetical	-11	before "by	-13	before "of	-13	before nothing	67	before word	-24	column:measure	-16	column:plural	45	condition:flag	17	condition:value	70	in 1 keys sorted	-49	in rows sorted	85	in rows summed sorted	-38	key:by	-21	key:plural	-17	next to column:measure	-11	next to column:plural	38	next to condition:flag	19	next to condition:value	44	next to key:by	-19	next to key:each	-10	next to rows:one	-11	next to stat:bare	-16	rows:plural	-17	sentence measure few	12	sentence text unique	-48	sentence year	29	stat	-11	stat:bare	-11	terse	36	terse date	36	terse measure	35	terse text few	-33	terse text unique	12
order:way stat	after "in	11	after "the	12	before ".	22	column:plural	13	in 1 keys sorted	19	key:bare	10	key:plural	15	next to column:plural	13	next to key:plural	13	sentence	22	sentence measure	9	sentence measure few	12
order:word	after ",	-35	after nothing	15	asked "find	20	asked "show	-19	asked "sort	15	asked "what	-25	before "all	18	before "by	-47	before "the	39	before "their	-14	column	-20	column:plural	-32	condition	-9	first	15	in 1 keys cut	21	in 1 keys sorted	-22	in 2 keys sorted	-20	in rows cut	-34	in rows sorted	33	in rows summed sorted	-10	key:bare	21	key:distinct	-23	next to column	-11	next to column:plural	-16	next to condition	-9	next to key:bare	21	next to key:distinct	-22	rows:plural	-15	terse	-14
outside	and	-17	ask	71	comma	69	distinct	-68	filler	41	from	-33	in	16	is	42	label	10	link	41	or	52	stop	116	to	-23	unknown	149	verb	34	with	57
over	"at least	29	"since	-21
over $5 in total	measure	-9
over 5	< 500	34	< cheaper than	-11	< over	47
over 5 and under 10	"and	-10	"or	-13	< R rated	-20	< exactly 5	-11	< genre is drama	12	< over 5	-10	< under $5	-15	equal	-13	measure	-9	measure few	-26	year	14
over 5 rooms	< 5 to 10	-9	< 5+	-11	< over 5	-21	< price	-31	< price times quantity	11	< turnaround	-11	fair	-12	fit	-10	loose	-26	measure	-27	plural	-20	verb	-20
p90	"p	-33	exact	-33
per genre	"for each	28	"for every	-9	"per	-12	"to each	9	< one key	15	date gappy	-10	id unique	-16	measure	-30	text few	36	text many	18	year	19
percentile	p	-33
period	date	38	day of week	9	month	23	months	-28	week	-18	weekday	12	year	19
periodic	a month	33	annual	-54
present	given	-9
price	date gappy	45	exact	69	faint	-46	fair	22	flag	11	id few	15	id many	-36	id unique	-47	id varied	19	measure few	27	other	-38	text few	10	text many	17	text unique	-33	text varied	55
price descending	< price	-22	< sales	11	exact	-15	measure	15	plural	-32	text unique	-13	~ "in	-10	~ filler	-10	~ record	11
price is highest	"lowest	17	"oldest	-18	< price	-29	< sales	25	bare plural	13	exact	-38	many after	11	many before	11	measure	24	year	-35	~ "by	11	~ "to	-17	~ by	11	~ to	-17
price on average	< average	46	< highest	-16	exact	-21	fair	27	formula	11	measure	43	measure few	-28	plural	-27	verb	21	~ is	-27
price over 5	< 5 or more	-33	< margin	22	< number of rooms	-30	< price	-10	< price times quantity	40	< turnaround	-29	equal	-12	exact	36	faint	-26	fair	-11	fit	49	formula	10	id few	12	id unique	-12	id varied	10	loose	-17	measure	-38	measure few	20	verb	-50	year as amount	-10	~ "are	13	~ "in	9	~ "of	-19	~ "the	14	~ "with	-24	~ filler	-21	~ is	14	~ of	-19	~ record	-28	~ unknown	11	~ with	-28
price times quantity	"+	13	"minus	13	"over	-21	< price	45	< priced at a cost	-13	< takings	-14	exact	36	faint	10	fair	28	formula	16	loose	-13	verb	14
priced at a cost	fair	-12	id varied	-10	loose	10	verb	15	~ "all	18	~ "of	21	~ "that	-9	~ filler	-14	~ of	21	~ with	-13
raised over 1m per employee	"per	22	< over 5	22	< price	23	fair	22	formula	22	verb	19
ratings	< price	-19	exact	-22	faint	32	fair	-18	loose	-17	measure	-11	measure few	-22	plural	-22	row word	25	unusual	-25
record	exact	128	faint	-30	fair	-23	length	63	loose	57
related:series	after nothing	13	asked word	11	before "by	-9	before "total	17	condition:value	-10	in 1 keys	-29	in 1 keys summed	59	in 2 keys	-21	key:each	19	next to key:each	16	rows:one	-16	stat:bare	13	terse	12
related:share	after digits	-10	after nothing	19	after word	9	asked "how	10	before "by	-16	before "of	42	before word	-23	condition	-10	condition:flag	-19	condition:has	14	condition:value	30	first	10	in 1 keys	-15	in 1 keys summed	11	in rows summed	20	next to condition	-10	next to condition:flag	-19	next to condition:value	24	stat:count	-22	terse	13
relation	running total	-10
revenue in dollars	fair	-13
risk band	"type	13	< price	22	exact	39	flag	12	loose	-9	measure	-24	measure few	31	text few	14
rows	sentence	74	terse	55
rows cut	sentence	20	terse	28
rows sorted	sentence	28	terse	41
rows summed	sentence	-19	terse	-28
rows summed cut	sentence	25	terse	-62
rows summed sorted	sentence	-13	terse	-32
rows:each	after word	21	asked "what	20	before "?	12	column	23	column:measure	30	first	28	in 1 keys	-11	in 1 keys summed	19	in rows	28	in rows sorted	28	in rows summed	-13	in rows summed sorted	-16	key:bare	10	key:list	-10	next to column:measure	18	next to key:bare	11	next to key:list	-10	next to stat:count	-33	sentence	26	stat:distinct	-9	stat:list	11
rows:one	after "all	16	after "biggest	14	after "by	-13	after "first	-23	after "highest	-18	after "in	-21	after "last	-25	after "of	-13	after "one	-44	after "that	10	after "the	35	after "which	33	after word	44	asked "average	16	asked "biggest	16	asked "find	-12	asked "highest	-15	asked "how	35	asked "return	18	asked "show	17	asked "which	37	asked "who	-24	before ".	9	before "has	21	before "is	-11	before "per	-14	before "to	-26	before "with	36	before digits	24	before nothing	-19	column	26	column:each	-22	column:measure	21	condition	-11	condition:bound	-11	first	-13	in 1 keys	-57	in 1 keys cut	-66	in 1 keys sorted	-44	in 1 keys summed cut	-27	in 2 keys	-15	in best of each	74	in rows	10	in rows cut	67	in rows sorted	-19	in rows summed cut	50	key:bare	-18	key:each	14	key:plural	-25	next to column	-16	next to column:measure	12	next to condition:bound	-9	next to condition:value	14	next to cut:bare	-12	next to key:distinct	26	next to key:plural	-23	next to order:all	-9	next to order:further	32	next to order:one	49	next to order:one open	-18	next to order:open	-10	next to order:top open	20	next to order:word	16	next to related:series	-23	next to rows:one	-12	next to stat:bare	31	next to stat:distinct	54	next to stat:extreme	-20	next to stat:list	-22	next to stat:many	-16	next to stat:open	-12	order:all	-22	order:further	11	order:one	61	order:one open	-18	order:open	-10	order:top open	20	related:series	-29	rows:one	15	rows:plural	-15	sentence	32	stat	9	stat:bare	30	stat:count	16	stat:distinct	46	stat:extreme	-21	stat:guess	-13	stat:list	-21	stat:many	-26	stat:open	-12	terse	-10
rows:plural	after "all	45	after "and	-19	after "distinct	13	after "for	17	after "the	19	after word	-18	asked "give	11	asked "how	14	asked "latest	10	asked "list	10	asked "please	10	asked "return	12	asked "which	-10	asked word	-33	before "?	25	before "above	25	before "are	10	before "by	26	before "do	-14	before "for	-13	before "from	-17	before "of	-13	before "per	29	before "starting	-17	before "still	9	before "were	-13	before "with	16	column	22	column:plural	17	column:verb	-11	condition:has	9	condition:time	26	first	-24	in 1 keys	26	in 1 keys cut	-39	in 1 keys sorted	11	in 2 keys	-18	in 2 keys sorted	-15	in best of each	-23	in rows	-14	in rows cut	37	in rows sorted	22	in rows summed	37	in rows summed cut	-22	in rows summed sorted	-33	key:bare	-28	key:distinct	33	key:each	-18	key:list	-23	next to column	12	next to column:measure	-22	next to column:plural	23	next to column:verb	-10	next to condition	13	next to condition:flag	22	next to condition:time	26	next to condition:value	33	next to key:bare	-19	next to key:distinct	35	next to key:each	-23	next to key:list	-18	next to order:further	-9	next to order:one	-36	next to order:one stat	26	next to order:top	44	next to order:top open	-11	next to order:vague	-17	next to rows:one	-11	next to stat	18	next to stat:bare	-27	next to stat:distinct	21	next to stat:extreme	11	next to stat:list	28	next to stat:share	-23	order:all stat	-9	order:further	-22	order:one	-26	order:one open	-29	order:one stat	28	order:top	37	order:vague	-19	order:word	28	related:share	25	rows:one	-10	sentence	29	stat	26	stat:bare	-24	stat:count	-32	stat:distinct	13	stat:list	25	stat:many	12	stat:open	-12	stat:share	-18
rule	100 in reading and writing	-15	3 cheapest	24	5 films	-17	5 to 10	22	5% commission	29	50 short of the target	9	500	-17	Europe's share of revenue	-20	R rated	59	air time in hours	27	appears the most	40	as a share	17	ascending order	19	at the top	-117	average	46	average claim	-15	average dairy price	-48	average orders	-17	average price	54	average price and weight	-31	average price over 5	-11	averaging over $5	-13	averaging over 5 in price	24	bike 7	-10	billing differs from shipping	-16	by films	11	by genre, a matrix	-11	by price	9	cheaper than	27	cheapest 3	12	cheapest first	-41	days	22	delivery time	21	descending order of price	46	different directors	35	different films	-17	different genres	53	directors counted	-23	does not contain wars	17	doubts	-153	drama	-14	drama films counted	-71	drama or comedy	-17	dramas counted	-32	due 90 days after added	29	each film	18	east vs west	13	electric	-130	exactly 5	-52	failure rate	-21	films	25	films counted	58	genre and year	-13	genre by year	-32	genre is drama	29	genres	-180	greater	-35	heavier than average	-65	high price	31	high to low	12	highest	-29	highest price first	31	how many	35	how many were sold	15	in descending order	24	joins	145	latest date	-27	maker is Italy	-11	margin	24	mentions wars	-53	miles	-41	min and max	31	monthly	-25	more than 2 films	44	most common	-26	newest first	25	no discount	24	no more than 5	-41	number of rooms	-26	of each city	-29	off leash dogs	-15	on average	-77	on price	-103	order month	-18	over	10	over $5 in total	-9	over 5	36	over 5 and under 10	-21	over 5 rooms	-37	p90	-33	per genre	21	price	37	price descending	-13	price on average	10	price over 5	-19	price times quantity	16	raised over 1m per employee	22	ratings	-175	risk band	22	running total	9	salary / 12	-18	sales	-144	same start and end station	12	share of dramas that are free	19	share of revenue from Europe	-10	share that are free	13	shipped each month	25	show the margin	-176	show the price	-99	sorted	-112	sorted by month	24	sorted by price descending	28	sorted by price, descending	-16	starting with S	-16	starts with wars	-20	takings	-71	the 5	-44	the average for their genre	18	the cheapest	-22	the most films	13	the total	-125	then name	-147	through 5	-10	title contains wars	39	took	-12	top 5 prices	-16	top 5% by amount	14	total films	-38	total number of films	-43	total price	-14	turnaround	-9	type of contract	-20	under $5	-34	unique donors	-12	wars in the title	16	who	-14	width and height under 5	-15	with a discount	35	with over 5 in sales	13	with the maximum price	-23	within 5	29	within a week of opening	14
running total	"running total	-10
salary / 12	"over	-18	< price	-17	exact	-27	formula	-18
sales	< 30% of the fare	-21	< 5% commission	44	< margin	16	< revenue in dollars	13	< salary / 12	-16	< turnaround	17	adds up	61	exact	-27	faint	-24	fair	-18	formula	22	loose	41	measure	18	measure few	-34	plural	-21
same field as column	column	-25	condition	16	key	-31	stat	14
same field as condition	column	-27	condition	-88	contrast	-9	order	-15	stat	-16
same field as key	column	26	condition	51	key	80
same field as order	column	37	key	-47	order	-57
same field as stat	column	14	condition	-56	key	-15	order	-10	stat	-28
same start and end station	"and	18	< price	21	exact	16	plural	10	~ filler 3	9
share	%	-32	percent	18	share	15
share of dramas that are free	"%	18	"share	19	~ "of	19	~ of 1	19
share of revenue from Europe	"%	-20	< price	-12	loose	-23	measure	-12	plural	-27	row word	-24	~ "of	-10	~ of 1	-10
share that are free	"%	12	"percent	26	"share	-25	< drama	29	< electric	-17	goes on	-30	~ "are	24	~ "from	25	~ from	25	~ is	26	~ record	46
shipped each month	"each	22	"month	26	< price	25	fair	25	row word	-27	verb	14
shipped within 2 days	likely	-17	second	28
show the margin	< price times quantity	-11	formula	-26
show the price	< number of rooms	-19	< priced at a cost	-12	< total price	-14	date	35	date gappy	13	exact	-10	flag	-50	id few	-23	id many	-16	id unique	13	loose	48	measure	-37	measure few	13	plural	12	row word	38	text few	-27	text many	-29	text unique	42	verb	-16
sort	order	37	order by	-10	ordered by	16
sorted	"ordered by	-20	"sort	17	"sorted	-11
sorted by month	"ordered by	24	mentioned	22
sorted by price	"in the order of	10	"sorted	15	< how many	9	< how many directors	-24	< price	16	< sales	-13	exact	18	faint	15	loose	-20	measure	20	measure few	25	text varied	28	verb	-12	year	-31	~ "all	-18	~ "by	38	~ "the	-56	~ "their	21	~ by	38	~ filler	-53	~ record	-37
sorted by price descending	< by price	16	< descending	27	< sorted by price	17	measure few	35	~ filler	16
sorted by price, descending	",	-16	< newest first	-16	date	29	measure	-16
starting with S	< starts with wars	-13	tested	-13
starts with wars	"include	12	"mentions	-16	exact	10	fair	-13	loose	-21
stat	after "highest	-24	after nothing	39	after word	-12	asked "average	-17	asked "avg	22	asked "find	-18	asked "how	13	asked "list	-13	asked "show	13	asked "total	25	asked "what	-11	asked "who	-25	asked word	-11	before ",	28	before "and	-11	before "by	11	before "for	20	before "in	-11	before "of	12	before digits	13	before nothing	-39	column:plural	-36	contrast	9	in 1 keys summed	45	in rows summed	-10	in rows summed cut	-24	in rows summed sorted	-33	key:each	13	next to column:plural	-15	next to condition:value	-13	next to contrast	9	next to key:each	10	next to order:one	-22	next to related:series	-10	next to related:share	18	next to rows:plural	11	next to stat:open	-11	order:one	-22	related:series	-10	related:share	18	sentence exact	-48	sentence formula	43	sentence loose	11	sentence measure	-18	sentence measure few	-25	stat:open	-14	terse exact	45	terse faint	-24	terse fair	11	terse formula	12	terse loose	-34	terse measure	11	terse measure few	-44
stat:bare	after "a	-16	after "an	-15	after "highest	-10	after "monthly	25	after "most	11	after "of	-13	after "our	24	after "the	-46	after "we	-15	after "with	-13	after digits	-11	after nothing	36	after word	-24	asked "%	-13	asked "avg	-19	asked "how	-42	asked "list	-12	asked "mean	-12	asked "median	27	asked "monthly	37	asked "number	-25	asked "top	-11	asked "what	12	asked "which	-32	asked "who	-12	asked word	26	before "?	13	before "a	-9	before "across	12	before "and	17	before "are	-16	before "at	-13	before "by	19	before "for	-10	before "in	-24	before "not	-10	before "of	10	before "on	23	before "per	29	before "when	-12	before "with	-12	before digits	-9	before nothing	-18	before word	25	column	17	column:measure	17	column:plural	-24	condition	-53	condition:bound	-19	condition:value	-16	contrast	30	cut:bare	-16	first	37	in 1 keys summed cut	25	in rows summed	-45	in rows summed cut	-22	in rows summed sorted	-11	key:bare	-16	key:same	-27	next to column	20	next to column:measure	22	next to column:plural	-17	next to condition	-38	next to condition:bound	-17	next to condition:value	-40	next to contrast	34	next to key:bare	-36	next to key:plural	-20	next to key:same	-21	next to order:basis stat	25	next to order:by	-23	next to order:one	-9	next to order:one open	-22	next to order:one stat	15	next to related:series	26	next to related:share	46	next to rows:one	10	next to rows:plural	12	next to stat:count	-15	next to stat:distinct	-38	next to stat:many	-19	next to stat:share	-23	order:basis stat	25	order:by	-25	order:one	-15	order:one stat	23	order:top	-12	related:series	36	related:share	35	rows:plural	-14	sentence	-50	sentence measure	-26	sentence measure few	-32	stat	-16	stat:bare	10	stat:count	11	stat:distinct	-38	stat:guess	-19	stat:many	-19	stat:open	-15	stat:share	-23	terse formula	23	terse measure	-18
stat:count	after "and	-13	after "the	10	after "with	13	after word	22	asked "count	23	asked "list	25	asked "please	17	asked "show	-13	asked "total	-40	asked word	18	before ".	-18	before "and	36	before "are	-23	before "by	23	before "different	-22	before "do	-16	before "does	-27	before "for	37	before "from	30	before "in	14	before "of	-13	before "on	-10	before "that	25	before "the	17	before "were	13	before "who	-23	before "with	-19	before word	13	column	-27	column:measure	27	column:plural	-46	condition:has	23	condition:value	-14	in 1 keys summed	19	in 2 keys summed	21	in 2 keys summed cut	-11	in 2 keys summed sorted	-13	in rows summed cut	31	key:bare	40	key:distinct	26	key:each	13	next to column	-17	next to column:measure	30	next to column:plural	-24	next to condition:has	13	next to condition:value	-14	next to key:bare	17	next to key:distinct	22	next to key:each	9	next to related:series	20	next to stat:count	13	order:one	-14	order:one open	26	order:one stat	11	related:series	19	related:share	-12	rows:plural	11	sentence	22	stat:bare	-12	stat:count	13
stat:distinct	after nothing	41	asked "count	14	asked "how	39	asked "list	-10	asked "what	-16	before ",	-12	before ".	-28	before "?	-10	before "are	13	before "do	28	before "for	-27	before "has	28	before "have	24	before "in	14	before "who	25	before nothing	21	column	-21	first	22	in 1 keys summed	-10	in rows summed	42	key:bare	-18	key:plural	34	next to column	-19	next to key:bare	-16	next to key:plural	34	next to stat:count	13	sentence	18	sentence date	-15	sentence id varied	15	sentence other	-20	sentence text few	24	stat:count	13	terse	13	terse date	-11	terse id few	16	terse text many	10	terse text varied	32
stat:extreme	after "the	-11	after digits	-9	after nothing	-22	after word	-11	asked "biggest	-20	asked "for	18	asked "highest	24	asked "largest	-36	asked "latest	17	asked "max	10	asked "most	-9	asked "what	-11	asked "which	15	asked word	-12	before "among	15	before "for	60	before "in	-37	before "of	-21	before nothing	-31	before word	-21	first	-31	in 1 keys summed	22	in rows summed	-77	in rows summed cut	11	key:bare	-9	key:each	17	next to key:each	13	next to order:one	21	order:one	21	rows:one	12	sentence measure	21	sentence measure few	-16	terse	-26	terse date	-10	terse date gappy	31	terse measure	-16	terse text few	-16
stat:guess	after "the	-17	after nothing	12	asked "average	24	asked "largest	-14	asked "what	-10	before "is	16	before "number	-10	before nothing	-19	condition:has	-20	condition:value	24	next to condition:has	-20	next to related:series	13	next to stat:count	-9	related:series	13	sentence measure	21	sentence measure few	-27	terse	-21	terse measure few	-21
stat:list	after "the	34	after nothing	-10	asked "what	9	before "for	15	before "of	15	first	19	in 1 keys summed	-12	in rows summed	14
stat:many	after "average	15	after nothing	11	asked "how	12	asked "what	10	before ".	11	before "are	15	before "did	11	before "do	30	before "does	-19	before "in	23	before word	-15	column	-25	column:plural	-21	first	11	in 1 keys summed	9	in rows summed	9	key:plural	30	next to column	-11	next to key:plural	36	next to stat:open	17	sentence	27	sentence measure	29	stat:open	16	terse	-17	terse measure	-15
stat:nested	first	-17	in rows summed	-14
stat:open	after "the	21	after nothing	11	asked "find	21	asked "highest	-15	asked "most	29	asked "what	13	before "monthly	-15	before "order	22	condition:value	26	first	29	in 1 keys summed	-44	in 1 keys summed sorted	11	in rows summed	46	in rows summed cut	-23	in rows summed sorted	39	next to key:plural	10	rows:plural	-20	sentence	17	stat:bare	15	stat:guess	19	stat:many	-10	terse	11
stat:share	after "what	17	after nothing	16	asked "what	15	asked word	-14	before "by	14	before "in	18	before "of	-24	before "per	22	before word	-13	condition:value	-28	first	26	in 1 keys summed	40	in rows summed	-29	in rows summed cut	-14	in rows summed sorted	-20	sentence	-12	terse measure	-28
stop	.	51	?	72
supplied	alphabet of numbers	-426	basis of column	-22	basis of groups	-40	degree of text	-316	months	-35	order of date	-62	order of keys	-34	order of year	-49	part	20	second order	-285	sum of one row	-51
takings	"sales	15	"spend	-22	"takings	-10	"value	-42	likely	14	measure	-68	mentioned	-21	second	-24
term	aggregate	29	amount	-72	and	-13	any	-25	ask	88	by	67	comma	41	common	-26	compare	9	count	39	each	17	field	39	filler	45	first	-16	gain	753	group	-15	is	43	lapse	-12	leading	36	link	33	more	-10	most	-10	mostOf	44	much	18	not	-9	number	33	of	50	operator	18	or	41	percentile	-32	period	29	periodic	-26	recipe	24	record	77	relation	9	sort	25	stop	116	text	-13	textTest	-10	than	27	to	40	unknown	51	value	-20	with	75	within	29
text	faint	-12	loose	-10
than	than	27
than the average price	fair	12	measure	11
that spent over 5	measure	10	measure few	-12
the 5	exact	58
the average for their genre	"for	20	< genre	18	< than average	12	measure	16	~ "their	13	~ filler 2	12
the cheapest	"best	-25	"biggest	32	"first	-33	"highest	-29	"largest	28	"last	-17	"latest	30	"longest	-13	"lowest	-9	"most	-29	"most expensive	17	"oldest	16	"smallest	-13	"top	-36	"youngest	18	akin to value	-13	date	-18	definite	-15	likely	63	many after	-47	many before	-48	measure	24	measure few	-58	mentioned	-10	planned	-32	second	-42
the most films	"most	10	< dramas counted	-23	< films counted	36	many within	19	one	17
the same name	< genre and year	18	< one key	-19	date	-10	text many	-15	text varied	11
the top	"best	27	"biggest	-12	"first	-18	"highest	42	"latest	-11	"smallest	14	"top	51	"worst	-43	"youngest	-17	definite	-11	many after	-11	many before	-22
the total	< average	11	< highest	-28	< p90	-25	likely	28	measure few	-47	second	-54
then name	",	-15	"and	26	"then	-10	measure	-12	measure few	-15	year	23
through 5	< 500	-10
title contains wars	< "wars"	10	< does not contain wars	23	< price	38	< starts with wars	19	exact	28	loose	12	not found	-42	row word	-10	tested	13	text few	14	text many	-11	text unique	-12	text varied	46	~ "are	-24	~ "is	42	~ is	33	~ with	9
title has wars in it	"have	-14	"that	9	exact	13	text few	-14	text varied	12	~ filler 2	-14	~ is 2	9
to	to	13
told of	other	-79	verb	-101
took	"time	-14
top 5 prices	"top	-33	date	-31	fair	18	loose	-34	measure	14	plural	-30
top 5% by amount	"top	14	< price	14	exact	24	measure	14	~ "by	14	~ "of	14	~ by 2	14	~ of 2	14	~ record 2	14
total films	< average	-38	< drama films counted	-36	< dramas counted	-17	< films counted	15	~ "of	13	~ of	13
total marks	loose	11
total number of films	< average	-43	< how many	-38
total price	"total	-14	< price	-9	measure few	-15	plural	-9	unusual	-14
turnaround	< days	19	< took	-31	formula	-9
type of contract	"number	11	< price	-17	faint	-24	fair	15	text varied	11
under $5	< 5 or more	23	< 5 to 10	26	< 5+	12	< exactly 5	-33	< no more than 5	-34	< over 5	-31	< through 5	-10	< within 5	14	date gappy	-11	fit	14	formula	-29	id few	28	id many	17	id unique	-53	id varied	-27	likely	-16	measure	-21	measure few	20	mentioned	16	other measure	-15	planned	-26	year	9	year as amount	50
unique donors	< price	-13	exact	-13	plural	-12	unusual	-12
unknown	aggregate 	-20	common 	27	compare 	32	date fair	12	field faint	-24	field loose	27	group 	17	lapse 	-21	more 	30	most 	24	not 	19	number exact	20	percentile 	33	period 	33	periodic 	18	strange	14	unit loose	-19	value exact	33	value fair	71	value loose	46
value	date	-10	exact	32	fair	-30	loose	-29	measure	41	name in few exact	-40	name in few loose	-33	name in many exact	22	name in many faint	-14	name in many fair	54	name in many loose	62	name in some exact	-36	name in some fair	-29	name in some loose	-13	part of text many	-47	part of text unique	-26	part of text varied	-46	text few	17	text many	-51	text unique	38	text varied	-22	widened text few	16	widened text many	38	widened text varied	19	word in few exact	-11	word in few faint	15	word in few fair	-31	word in few loose	-78	word in many exact	85	word in many faint	-14	word in many loose	63	word in some exact	-41	word in some fair	-65	word in some loose	-89
wars in the title	"in	16	< price	16	exact	22	tested	16	text few	15
who	"who	-10	text many	-10	unusual	-14
whole	refused	-312
width and height under 5	< over 5	-13	< price	-17	fair	-17
with	has	13	have	16	that	18	with	18
with a discount	"any	-26	"got	20	"has	33	"that	25	< price	38	exact	45	faint	13	measure	26	measure few	44	plural	39	text few	-28	verb	13	~ "a	20	~ filler	14
with over 5 in sales	< over 5	22	< price	13	exact	18	measure	15	plural	-11	unusual	13	~ in	17
with the maximum price	"max	10	"maximum	-11	< price	-34	exact	-13	measure few	-10
within	within	29
within 5	"within	29	exact	25
within a week of opening	"from	10	< over 5	10	< price	14	formula	14	second	18`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `"wars"	exact	2
1 keys cut	sentence	-5	terse	3
2 keys summed	terse	2
3 cheapest	< highest price	6
5 or more	"or	-2	< 500	-2
5 to 10	"-	2	"to	-4	< 500	-3
5+	< 500	4
R rated	< under $5	4	again	-4	exact	-2	loose	4	measure	2	measure few	-2	text few	5	~ filler	11
aggregate	average	-3	mean	4	on average	5
and	and	3
ascending order	< descending	-5
ask	what	9	which	-2	who	-7
average	"average	-3	"mean	4	"on average	5
average price	< average	2	< min and max	3	< price	5	exact	-3	fair	4	loose	4	measure	6	~ record	-2
average price over 5	~ "is	4	~ is	4
because	again	-4	akin	3	akin to value	-3	counts next	-3	fit	5	likely	6	many	-14	many after	-6	many before	-2	many within	3	mentioned	-3	second	3	tested	4
between	filler	-16	in	-6	is	3	link	3	record	-4
by	by	3
by price	exact	3	measure	3
cheaper than	"bigger	3	"longer	-2	"than	4
cheapest 3	< the cheapest	5
cheapest first	< newest first	8	date	7	measure	7
clause	column	-8	column:measure	5	column:plural	2	column:verb	-5	condition	4	condition:bound	2	condition:value	-11	contrast	2	having:count	3	key:distinct	2	key:each	-6	order:by	3	order:open	2	order:sort	-4	order:top	2	order:word	3	related:share	4	rows:one	-4	rows:plural	4	stat	-3	stat:bare	-4	stat:distinct	4	stat:open	-2	stat:share	3
column	after "and	2	after "the	6	after word	-4	asked "find	-3	asked "list	3	asked "show	-4	asked "what	-2	before "and	2	before "for	9	before "of	4	column	3	column:measure	7	in rows	3	in rows sorted	3	next to column	3	rows:one	-3	sentence	-3	sentence date	4	sentence text unique	4	sentence text varied	-7	sentence year	-3
column:measure	after "and	5	after "the	3	asked "what	7	before "for	5	column	3	first	4	in rows	2	sentence	6	sentence measure few	5
column:plural	after ",	4	after "and	9	after "the	-2	asked "return	7	asked "show	4	asked "what	-4	asked "which	6	before ".	8	before "and	3	before "in	6	before "of	-2	before "that	-4	column	-8	column:plural	3	first	-2	in rows	-6	in rows sorted	8	next to column	-2	sentence id unique	-3	sentence text unique	8
column:verb	sentence	-5
comma	,	5
common	most common	-2
compare	above	-4	under	6
condition	after "a	6	after "are	-3	after "or	4	after "the	3	after "where	5	after nothing	8	after word	-5	asked "what	-8	asked digits	7	before ",	3	before "?	5	before "in	-3	before nothing	21	before word	-3	column	2	column:plural	-5	condition:value	-4	in rows	3	in rows summed	6	next to rows:one	5	next to rows:plural	-3	rows:one	3	rows:plural	-8	sentence	2	sentence date	-4	sentence exact	13	sentence fair	-3	sentence loose	3	sentence measure	7	sentence text varied	3	stat	3	terse date	3	terse exact	-5	terse fair	4	terse formula	-4	terse loose	3	terse measure	-5	terse text few	9	terse text unique	5	terse text varied	-3
condition:bound	after nothing	6	after word	5	before nothing	3	first	6	in rows	5	terse	4
condition:flag	asked word	3	before nothing	-2
condition:has	after nothing	2	first	3	terse measure	3
condition:time	after nothing	4	after word	-4	asked "what	-3	before nothing	4	before word	3	condition:value	-2	first	5	in rows summed	4	sentence	-3	sentence date	3	terse	5	terse date	4
condition:value	after ",	5	after "from	5	after "in	-5	after "is	5	after "on	2	after word	-5	asked "avg	6	asked "how	-3	before "by	-3	before "under	8	before "with	3	before digits	2	before nothing	10	column:plural	-6	condition	-3	condition:value	13	first	-5	in 1 keys summed	-4	in rows	10	in rows sorted	-2	in rows summed	-4	next to column	-2	next to condition	-4	next to condition:value	4	next to stat	4	next to stat:count	-3	next to stat:many	2	order:one	4	rows:one	-3	sentence	-14	sentence text few	-14	sentence text unique	2	stat	4	stat:count	-7	stat:many	2	terse	3	terse text few	9	terse text many	-7
contrast	after word	6	before nothing	3	in 1 keys summed	2	next to stat	4	stat	4	terse date	6
count	count	-2	how many	-9	how much	5
date	length	-4
days	loose	-4
days from order to delivery	formula	3
different directors	"different	11	< price	6	exact	3	plural	6
different genres	< one key	4	text few	-2	text varied	3
direction	alphabetical	2	ascending	2
directors counted	plural	3
distinct	distinct	-2
drama	exact	3	fair	-9	many	-14	text many	2
drama films counted	< drama	-3	< films counted	-3
drama or comedy	< drama	-10	text few	-5
dramas counted	< drama	-3
due 90 days after added	< over	3
each	for each	-2	in each	-2
each film	"for each	5
east vs west	"vs	2	< drama	-2	< under $5	5
electric	fair	3	flag	6
email is missing	< price	-4	exact	-2
exactly 5	< 500	5
failure rate	"rate	3
field	exact	4	faint	-4
filler	-	3	a	4	all	10	corresponding	6	either	-2	give	-4	list	4	name	7	ones	-3	show	4	the	6	they	-6
films	fair	-3	rows	4
films counted	rows	5
first	last	-6
genre	< price	-3	< risk band	7	exact	3	fair	3	id varied	-2	loose	-8	plural	4	text many	-2	verb	-4
genre and year	text few	-2
genre is drama	< drama	7	< drama or comedy	-2	< price	6	< under $5	-3	exact	2	measure	-4	text few	4	verb	6	~ "of	3	~ is	2	~ of	3
genres	id varied	3	text varied	-2
gross below budget	measure	2
having:count	after "with	2	after word	3	asked word	4	before nothing	6	in 2 keys	4	key:bare	3	key:same	5	terse	4
heavier than average	< cheaper than	5	likely	3	~ "the	3
highest price	"highest	-8	"largest	4	"lowest	6	< how many directors	4	many within	4	measure few	3	plural	4
highest price first	"first	3	< sales	4	exact	3	fair	-2
how many	"count	-2
how many directors	"number of	3	< different directors	6	< drama films counted	-3	< dramas counted	-4	< films counted	7	text varied	2
how many units	< price	-3	measure	4
in	across	7	at	-5	in	-8	on	4
in descending order	< ascending order	5
inside	record	8
is	is	9	was	-6	were	-5
key	sentence exact	2	sentence loose	-7	terse exact	4
key:bare	after "which	5	after nothing	-3	after word	4	asked "show	6	asked "which	5	asked word	-2	before "and	4	before "with	4	before nothing	-2	in 1 keys	-4	in 1 keys cut	3	in 1 keys summed cut	3	key:each	2	rows:one	-3	sentence	4	terse	-3
key:by	asked "avg	-3	before nothing	6	in 1 keys	-3	in 1 keys summed	2	in 2 keys summed	2	next to rows:plural	8	next to stat:share	5	related:series	-2	rows:plural	8	stat:share	5
key:distinct	after "of	8	asked "count	6	asked "show	-3	before "of	5	in 1 keys	11	next to stat:count	8	sentence text few	-2	sentence text varied	3	stat:count	5
key:each	asked "for	-3	asked word	-7	before nothing	3	in best of each	-2	key:bare	5	next to rows:one	-4	next to rows:plural	2	next to stat:bare	-3	related:series	-2	rows:one	-4	rows:plural	3	sentence	-4	sentence text few	-4	sentence text varied	3	stat:count	-2
key:plural	after word	-3	asked "list	2	asked "top	3	asked "which	-2	before "that	-2	before "with	5	in 1 keys	3	sentence	-6	sentence text varied	-5	stat:count	-2	terse	7	terse text few	2	terse text many	2
key:same	before nothing	3	in 2 keys	6	key:same	5
link	as	3	for	-8
min and max	"and	3	< average	3
month	"year	-2	date	3
monthly	"monthly	3	mentioned	3
more	bigger	3	higher	-3	longer	-2	more	3
more than 2 things	< over 5	6
most	best	3	highest	-6	latest	-4	lowest	4	most recent	5
most common	"most common	-2
mostOf	most	4
no discount	"no	4	exact	4
not	not	3
not drama	"not	4	< drama	3	text few	2
number	length	-5
number of rooms	< price	-3	fair	-3	measure few	-5
one key	< genre	-4	date	-6	id varied	-2	text few	3	text many	-2
operator	per	-4
order	sentence fair	-10	sentence loose	3	terse exact	5	terse fair	-3	terse loose	-4
order:by	after word	3	asked "top	3	before nothing	5	in 1 keys cut	6	in rows cut	2	key:plural	6	next to key:plural	6	order:top open	4	terse	3	terse measure	4
order:one	after "the	2	after nothing	7	asked "the	3	before ".	-2	before nothing	8	before word	3	column:measure	3	cut:bare	5	first	8	in best of each	-2	in rows cut	6	next to column	-2	terse date	-2	terse measure	3
order:one stat	asked "show	4	asked "which	3	before "?	7	in 1 keys cut	3	key:bare	2
order:open	after "in	4	before ".	3
order:sort	after word	-3	asked "list	-2	asked "what	3	before ".	-4	column	-3	sentence	-3
order:top	before nothing	2	first	2	in rows cut	3
order:top open	asked "top	2
order:way	after ",	4	asked "list	-2	asked "sort	6	asked "what	3	before ".	7	before "?	6	before nothing	3	column:plural	4	in rows sorted	4	next to column:plural	4	next to condition:value	-4	next to rows:plural	9	rows:plural	3	terse measure	3
order:word	after nothing	4	first	4	in rows sorted	6	sentence	3
outside	and	6	by	3	comma	10	filler	-3	from	3	in	-7	is	-8	label	-6	link	-8	stop	11	verb	-4	with	-7
over	"above	-4	"under	6
per genre	"for each	-4	"in each	-2	< one key	-7	text few	-3
period	month	3	year	-5
periodic	monthly	4
price	date	-6	exact	4	faint	-3	fair	-3	flag	7	id few	2	id unique	-2	id varied	-7	loose	-3	measure	5	text few	3	text unique	12	text varied	-9	year	-8
price is highest	one	-3
price on average	< average	3	exact	-2
price over 5	< exactly 5	3	< price	4	equal	3	exact	5	fit	5	formula	-2	measure few	4	~ "is	5	~ is	4
price times quantity	"per	-5	exact	-3
priced at a cost	< price	2	exact	2	fair	2	loose	3
rate	rate	3
record	exact	18	fair	-16	length	7
related:series	after nothing	-4	asked word	-4	first	-4	key:each	7	next to key:each	6	terse	-3
related:share	after "what	6	after nothing	2	asked "what	6	before "of	3	condition:value	3	first	5	in 1 keys summed	6	in rows summed	3	next to condition:value	3	sentence	2	terse	6
risk band	< price	6	exact	10	text few	7
rows	sentence	4	terse	11
rows cut	terse	3
rows sorted	sentence	6
rows summed	sentence	13
rows:each	before "?	4	column	6	column:measure	6	next to column	2	sentence	2
rows:one	after "all	5	after "of	-2	after "oldest	7	after word	-3	asked "return	5	asked "what	2	asked word	-3	before "with	2	before nothing	-2	column	7	column:plural	2	condition:value	-3	in rows cut	7	in rows summed	-7	next to order:one	5	order:one	6	terse	-3
rows:plural	after "all	3	after "for	8	after "of	5	after "the	4	asked "give	-3	asked "how	-2	asked "return	5	asked "what	4	asked digits	-3	asked word	3	before "have	4	before "ordered	-2	before "per	9	before "who	6	before "whose	-2	before word	-3	column	4	condition	-5	condition:time	6	condition:value	-2	first	3	in 1 keys	3	in 1 keys cut	-3	in 2 keys	4	in rows	-5	in rows sorted	4	in rows summed	3	key:distinct	8	next to column	4	next to condition	-3	next to condition:time	6	next to key:distinct	8	next to related:share	6	next to stat	4	next to stat:distinct	4	next to stat:list	8	related:share	7	stat	7	stat:distinct	-3	stat:list	9	terse	3
rule	"wars"	2	3 cheapest	2	5 or more	-2	5+	4	as a share	3	average	4	average price	6	cheaper than	2	cheapest first	4	days	-4	days from order to delivery	3	descending	-4	different directors	6	different genres	2	drama films counted	-4	drama or comedy	-3	dramas counted	-8	email is missing	-4	exactly 5	5	failure rate	3	films counted	5	genre is drama	4	highest price	3	how many	2	how many directors	4	how many units	-2	in descending order	2	more than 2 things	7	number of rooms	-4	on average	-2	one key	-5	per genre	-8	price	-3	price is highest	-4	priced at a cost	2	risk band	6	share that are free	7	show the price	-8	sorted	3	sorted by price	-2	sorted by price descending	2	sorted by price, descending	-4	the cheapest	4	title contains wars	5	turnaround	-2
sales	measure	-4
same field as column	order	-3
same field as condition	condition	-4
same field as key	condition	-2	key	6
share	share	4
share that are free	< drama	6
show the price	< price	-6	exact	2	id varied	-3	loose	-6	measure few	3	plural	3	row word	-3	text unique	13	text varied	-10	verb	-5	year	-6
sort	sort	2
sorted	"sort	2
sorted by price	measure	-2	~ filler	-6
sorted by price descending	< descending	5
sorted by price, descending	",	-4	< by price	-3	< newest first	-3
sorted descending	< descending	5
starts with wars	"word	6
stat	after "the	2	after nothing	-6	after word	2	asked "average	-4	asked "mean	4	asked "total	2	asked "what	4	before "for	4	before "in	-2	before "of	3	before nothing	-3	before word	-3	contrast	5	first	-4	in 1 keys summed	3	in rows summed	-6	key:each	4	next to contrast	5	sentence fair	-4	sentence loose	3	sentence measure few	3	terse	-5	terse exact	-3	terse fair	10	terse formula	-4	terse measure	2	terse measure few	-3
stat:bare	after "in	-3	after nothing	5	asked word	-5	before "by	-2	before nothing	-4	before word	3	first	6	in rows summed	-2	next to related:share	6	related:share	6	sentence measure	-3	terse measure	-5
stat:count	after nothing	-3	asked "find	4	asked "how	-5	asked "list	5	asked "number	2	before ".	2	before "different	7	before "for	-4	before "that	3	before word	-8	first	-2	in rows summed	-4	key:bare	5	key:distinct	-2	next to key:bare	4	next to key:distinct	-2	next to key:each	-2	rows:plural	5	sentence	4	terse	-3
stat:distinct	after nothing	5	asked "how	5	before "are	10	before nothing	7	first	4	in rows summed	4
stat:list	sentence measure	3
stat:many	in rows summed	5
stat:open	asked "how	4	before "?	4	next to stat:count	4	stat:count	4
stat:share	after "what	7	asked "what	7	before "by	4	before "per	6	first	4	in 1 keys summed	2	in rows summed	3	terse	2
stop	.	7	?	3
supplied	order of measure	4	part	3
sure	at all	53	guesses	-12	headless	-14	idle column	-15	lead	82	loosest	-18	rivals	-45	verb	-7
term	aggregate	4	comma	5	direction	6	distinct	5	each	-7	filler	-15	first	-4	in	-13	is	-4	label	-8	link	-4	most	3	much	-4	not	-3	onward	4	percentile	-3	present	-4	rate	3	record	2	share	7	sort	-2	stop	11	textTest	4	through	3	to	-3	unit	-7	verb	-4	versus	2
textTest	contains	4	word	6
than	than	2
the cheapest	measure	4	mentioned	3	one	4
the most films	"most	4
the same name	"same	2
through	-	2
title contains wars	< price	5	< starts with wars	5	exact	3	plural	6	tested	4	text unique	8	text varied	5	~ is	5
turnaround	formula	-2
under $5	< 5+	4	< exactly 5	6	< over 5	-2	akin to value	-3	counts next	-3	date	11	date gappy	-3	likely	4	measure	-6	measure few	5	mentioned	-3
unit	loose	-7
value	exact	8	fair	-10	length	7	part of text unique	-4	text few	5	text many	-4	text unique	3	word in few exact	12	word in few fair	-10	word in many exact	-5	word in some exact	-4
verb	faint	-4
versus	vs	3
with	got	3	has	-2	that	-8	with	8`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = 1.5
