// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1cuos rn30
-270 1mgk6
-260 1pfmi
-240 3xq2t
-230 146p6 26z9j
-220 51n1 2vicb
-200 sfle d5ni 48o7 3qc8 o7h3 1fvfg gavt 46on e6yi
-190 2yq60
-160 12oxi
-150 7wch mik9 noaj lchi zrx6 j58a 4pkc r8lx 4j8f
-140 165u8 3cbmy b6b0
-130 1ogiz 38g7m
-120 52qx 16lmv ijwa juo8 3a5b nmwy 1moe5
-110 3qeo 1253 3clr 9uh2 7rz7 jwt3 r6g8 f6a5 bj2o jpyh ud84 k2tr 68d2 1smg
-100 11x8y akr5 2ryt 4bla 9jza 3koh bau 6wvp 4wiq b4jf p9wh 6t6j 5sdq 1gfj 5cbj ajkb 58d8 50k5 2lxt 1w18 2m1k 2rwp 4zjr 5wb 30o6
-90 177p a2ft 6bj4 ihq wzp 3a6o 3282 8103 1337 g7g3 6h15 55bb bb2u v6hj 6ekq 44f0 45nm c7d2 3ic6 8s18 311t c9af 32pc 9m da0b ywv
-80 1pl 5kuy 1apl o6j 6vxj 1296 10b1 2nac 1dz2 icg 18ai 15bh 2zmz 2upi 53pp 2e4s 5kdx 7uhp 1pld cf1e 3myh 1gvn 44v5 88r2 1k7d b7z 353q cmnp rqr 5quo ajfk 11sn bzpr w7t 22u1 2ufu icp 3lz1 2iho 6dnp cv8b 2ka1 43ih 12mm 2x5p 2pem r1b
-70 jo 3ba 4cjk r0k fgu 1n24 h5w cc55 5m7 4j0m 2bye zcx 9la 3xds 1ng0 1hxe nl5 335j 3mh 78x 49b 1lc5 17iu 1o6b 4z38 1gfm vrt 3ixx 43my e2r ahw hut 1h6t afe 62zq 73uv oeu 8umo rfn bbp4 60se 4zsj 1je4 1f3s 1bfw 3qda 1dfw 5o9l acn 1wy6 1fgi 4ve2 36ng 3tpw 2lbq eds 2jrz 1m2r 1noq 3br6 3nm7 335z 319a 28v3 lna 1bss fb9 a6x e06 2fh1 3pvr 3gjz 174b 5no k1u
-60 lgs 10wt u9n ck7 17yp 11op zp2 1oik d0r 48ra 2t2q 16b5 ewp 9rhr klb 2zli r3c zq7 2po 5rwz 1x2a 1qs4 1yh4 4c7w 2jqw 2cqn 2a5z 4cv5 wa5 79sk c8e 7md 8vc 1e3n voq 82j ewn 1pia 13le 9a2 1u8e 6h5m qa9 343o 55y4 2l4r 1e9q ti bwt 2mir 3evd 1e3g 118h 18n6 2me 19oz mef 5nv4 jx3 82q 4ef8 v7q 1te 54wi 5erc 3flj 2bsr 2x9u 2p39 237g 2dit 10mn m8p 62h8 1hcz 2wdx 7q0v 2f38 1pi mah 16xb 10b3 19ud w5t 43s ol 2fho 290t 1olh
-50 27m q7p tj6 15u0 8r4 13pu 1eyh 1aq3 2850 1rp7 21a3 h71 dyl 3glg kjm idi p3s qgz 4jdn y6w 1h4d 2nmk 3bi b8m awu 1q4v d0r 2kpo gjo und 5sa 994 9l9 g5e ihe 2zej 5eh ebt 28mp 1dz6 lyq 1mbs u48 1bm0 msx gpu sfp tv4 t78 gk4 s5d 11nx 3yu j8z 1obg ul9 1rhq hel 18u3 2kur rzb tlz 1497 aci 29c 1u19 j6u 12nj 3c0x uts e64 trx dsz t0 ata 2j3 ksf 2rho 13ep 9ip 1utb 2bwp 4u u5j 2x5 vmo 16z9 d77 1t2s 2byq b5c 1ari 10mr 4so je9 1xrt 49h 5jgf 1rk3 36w 1l8z 17ak 2ks o5d br0 28dp 98n 2mi9 39mx l0r 23w6 1qe2 5f3 8i cid 24cb us1 it4 2rg 54y ipk 19b7 5un 10hu 97a 2o5 1uif 19oq 38jj 1mwr 3d7r 83f 1qck 2w18 15jt b5c 22t2 ehx 2i8a 1r1r mou buz 1cvl 3ddf 9hm 3j1 42yd duf m7m 3wv 1q01 3nk hr hpw 3ns 1oht 1aou 3lvs 3qwk d25
-40 13ri 17wn 3ufx oe8 cmy 594 1wtq 1jnx e2 qmi w6u 1due 179h 1cfk va9 37o 78i z3n 2xol yeq 9l7 12x3 10lk 2wv don yzq 1m2t 1me 28od fzc ynd 8 1j24 h3s cnj 1x2f ss5 13hh qpx 127k 4is 1927 edy bc9 1rqo oz8 1556 1ak4 1yaz srr rjr 12n0 5oca 2gio 1jfp fg vwm 85q 1fbu 192q bcz c3t gou 484w 5gin b2j 2htm 2uk7 2z87 1l4 ri j3g 7gx 2uv7 nle 2d41 1ueo 3o8w bo9 20d2 kg yte 42y 1zag 60se fat m0s 1d3r 1e3b 37j egw 6kv su3 top 7o4 1ayb 5eu5 7cs 870 5cni 2fv 1iky f7n 2gi0 16v4 j4l bl5 1g64 2gzb 6bhn 2iwx 1340 q1v 2vko 16hp 1hci 1fdb 12xs 1wmn ncz ahm f4d 3f9a i7y q8 i6k 9is 62p 55c w0v et9 y12 2ulr qw2 3wxd 12rm 1zbm 2e61 52n
-30 3ww d74 yrw jf7 1v3z wkn 1bdg 21ji 2867 3h39 11oh z9z 1w2j 5zhq 1oj vn 46bj enr 24do 1za 2za1 166r ib 7us1 2cyv 48nz 1hmz hj0 cwo 1gob b3g 943v 2kxb 8h 1aiy 3vct yex pbw 2eko ump rwj 10gp 1nwo agv 34s1 o98 1x66 trm 35ub uqz 1e8j 22i1 3dxh 1e6 723 1atb cui 5x8g 1mzj 408 5gbx 823 jgr g07 1o0f 22sd 31xp 9qj 157y 1ibm ls8 27se 1u1b 2v9l 1znh 6hi 5ri ys9 1b2q p7k 3r1y i6x 58yj 6n2 57or 1lhk 2ag8 387o 2via 3d07 pzo 13 8860 3n0d 4l3 2s7q
-20 3b4u 2hf5 4wy3 u8n ht5 16g0 flr 360v 1v0h 2tn a8rp 29yy 4mo 61st 4ea fij r9q 1wv4 2p10 6t5i 19mz dtrn 2jpc 1xtl 4zg0 4rec ikn 8fhq vrz 4wxt bc11 2hyk ra2 jn 1xok 1dmm bp1 5kug 1nyl ppf 2aeg kay 2wf8 25nt 1p7f g7d 2dwy e4r 4mvb 1m6r 3lvo j7g bgpq 1bxo 1etv 1p9r 1vnd 28kz 6yol 2qoq 5dl2
-10 13mnf 68be 8t2i 34ny 3w7r 4hxl 1fx0 1s5x 2bzt 4nl2 a41z 4k4p 308u 1jet 1dli 9w1e 2wog 32u9 320b 3yix 1l7f 4gdy ccrp 5ix2 5ytu htx k8x 2m95 zy 206s 4b7e
10 ti8a 2rmr 1kq3 2u00 2snc 1zz4 18s3 33a7 235w 7lqm 4100 2df 6kls pml h9z rcb a2yr 3dar ima0 20ds ckzp 3idw 8dmk 2055 2cb 1ile 821y 197d auel dcsa cjpd
20 3de3 2vw 27r wfx 3z8z 2681 3r64 19i 98l0 71rv 22zh 6q1f 1tjg 44w 2bel 3cp1 2mar 1691 161n 12la 1qvj 70sw 1x1t 2t1j 1m65 b6rk 2ix1 18sm 66os 4lui fctj 2taa 2by1 1nnv iws 5og1 2b7h f2p 719 28t0 3kb8 3la4 xsb 14hm 93h 9id q64 191x 5nkc bj5 1hr6 8hqs bod4 9ah 4o0c 1q0z
30 6sik dla mdm 8j6 hx1 1ddw yrl 2n77 kix y5f 7en 3egb 1w24 5vi 2w9b 12lv 1hc 7r0 2njr 15g9 688 2r71 1c7o 55f 151q u2f 2w9p dux 1gra 95c bqz 1cc4 2qb 4l1 45t iv9 24i 1mx4 25xv coj 3qx4 5op 2h6c 3ly u1e 2rnt e8n ibj kj8 ajx djq 3zx 21m3 qjc mpq fpx 1ur 2upm hom 1no 148u 3qu 335 11zb 2eu1 d27 eyj 5nf kdf 17yq yml 121 7rd 2536 q6s 1wd3 64no 1jfd p4y 1bnk 1gh0 88v qr7 29os 1umo 152c 7op 1it3 euy 15vj 17id 35mz h0c vjv e7a hwl lzx 1jq4 1qsy 1wuw uo7 pq0 1ka2 6o7 c5 txo m25 101h 2dh9 6et 3zrr 27j2 3o48 1wxs 1ydd jpj 9z7 d9n 17u 1eux md7 19el 2guu 280r 4g50 ez0 27vf 1xiq tou 1v24 2z5c t57 1dcy y8u pgv vza e26 10ak 5fl 1476 7ri loq del j7i 1x6j 2btz z2l 3yk o7i ua1 jg7 k3e 64b 1sv1 10n4
40 p7b 20qo 22b1 1sua 1ux6 5d2b 7un 7iq knu 9vo mlh 944 zxe ct h82 3s9 ekq zvg eml 2cgp 2s5 1xzm nmh 275e 1ghi lz9 7m ul5 2xgz kap dga q6q 5x4 i2l dqy ara vp4 1qrp 2q3e 1de 1lhp ccl ks5 62j ove 1p4c 17u 1pck 1cc5 fqh jpt 1gy 555 f2c 52x 1fp2 g7j dth q99 5jh 1xo9 pnp fjz dju vh t9w awx 1tz cx2 1x8 3bq1 23y6 icl 16ei xfs 1szs snv 15rl hhs 9y3 282 n1k 171n x3l 1etv 6v8 5mk ei9 17wk drl 2gr ged 10bs 98h 1muy phy dlo o7q 3na 392 22n bgn 8x7 egr 7g4 dw9 1hr 3oy xo3 2p0 bj3 1utc cxu 6bn agn vb0 atw cr5 2ww 37b 2v9r 163d 3326 1ynx 1i7t we3 3w9 nkf dob 11dk 1hv7 2su 25yh htr 5lf 1aw 3cep f7c sry 8lg 2zs 36h 144 myd 20td ndb s57 6v7 2tr7 onp bns 1rn5 3ko cnt d0 b59 21p5 5mq 19jy q54 10vc m8f hhw jg2 1giv 1co1 4v9 i7e h1z azs dsy zxz 4bm edq kc5 for 1r8 c4v 187v 16a q1o lbk f8 1eea apb ak5 m6w 2es afg 15u3 p7l ucy 1ffu 5d nhr q4y 1a8w fn4 hch t72 oko f1 29gw g54 85u 2b82 44i l0w is ldf 7rn i6w a6t 1ez 903 1e0 13jk d97 rlf 11is 16ky 7bk fv0 v9w 4hy 1fj by1 my9 j5a ogh fwo 2gol 5wn 40zc 5 169x
50 cfk 1yl4 ehy 1c4h y5q 1ai5 3a2 qa6 l7f vgq 156y 41j 1ha2 1uj7 s40 sg6 ydl vhp 3xx iud nh7 2da k0o bpn qgd oiq 2s9 18m6 ad9 g4t 1wp8 14wj 3txd 1rm0 ao0 fg4 e9o otb 1y8e 45e4 14g2 18nx 6oa 15mh 7hr 12jd 6o8 24g8 h9g 44u 2pr v4o f3i 4ea 9rq 1lhn 1exx 154j 2gis 1rq 1yq5 p1e vwk 52v g2y 4j0 jf 1bnl 11u7 apq 2cue xra kr4 f8 1z4f 2o3c xku ykw rg6 2fj hi9 2r68 avt c1a e5e 1n6r vt8 1eiv 8r6 7y8 2mun 43h 4oe 2o2 tdl 6rm 17rk gkj 4vg 7b 1r3 6fv s76 1erf pkz 1rse a8o ok mb8 vjb mz2 axs 1bzf pq3 1lg8 aux 193l rpc 1ef8 1goh 2gz 1b1v 6eh qpj 2p6 vaq sak 20j5 pdm 3ei 1v2e 1cvt 6ie hcm fw9 q92 1bz9 ns6 d4z ag8 2s64 28tp qv urc d1r b50 onn 2am9 12oh 93h fsr s67 30o 960 dme nee rci gj7 1lsw 3gu 89i 7j3 w9s zo 16f0 3ay jla ueu 3jy o52 3e2 m2g u0 ylz 6cm 8wv nv2 c5d 44d 22ic 16rh 2thd 1727 323 1cx4 6lr zt5 2d0 1b9p 2dg 1zzr 1osa 6192 5w0 1pv1 1opm bn0 hq2 fbx 59e 7k2 1evq 5sn cg0 rg5 6w3 1ga 7ty ahe cdt 7l1 1fi o2c qx4 b04 1dej 2k5p
60 151e 1hpt vgg j0z nab 4pj4 2a2k 5rz fkp 6ts du6 1pda fof emh 1uck 24fs 248h kpa rj9 1e1o 2wy6 255g 2y8d 1k51 1fe qf3 2anq 1jb3 4emp 10nx 5d4 7yv cts 3w3w o12 fbg gcp 19wp 29ta esw uj 1x7r 1qov vr 4rsv 6sg bco ptf spn d9u 1god 6ri 1m41 1os7 jqg 1ix9 1uuz 2md3 cn3 yui cg8 1nh3 296r 12 1fa 345 mhf zmm 1b0f 1ll6 ob2 2kla q41 2c2h fjx h3d 1z6e 3ovm j0p me0 b96 5pe a5d v9m rd5 jfd sfm 2am 3676 1fob 854 8md 4r89 10nd b02 8wzv 13cc 2yk0 nuv 2cao 11wc 35z n4s 1tms 1i3z 1pyp 1x61 150a px7 xjh 7gf 8aq l1o 1gq4 1djq 28sg 1hh9 1svl myw 7ok 129f 4r0 1lm gwa lbk 2lh 292o 933 e07 128i 1wts 16en 5b2 3ty 209z ptf 1b5 1nbj 2eh lyo rji y0h 276f 8yq 3e9g cbn 1f4r 29cb
70 mo abq zu5 14ug 1w0 3aol 1j80 f0x o77 25t 1hfr snh 2zr 2kwl 1a6t 754m tvj 2jpr puq 11wg 1u6x d92 53ks rcy 4mz3 47xg 7m6c qbz 3mo 1n7d 5m9n ndy sfx 28jd 412z svv 1tb8 3mx 1fc8 2l1a 1es3 1yms 5fht 1yz8 ftm j65 2geh y11 kk6 5ms 1lkj 5bbk 408m 2bz7 2gvd 20er gp3 1n5 1mtz 15fd 1x2i wek 12sj 12nu 9vy u4l uu1 aab 12gd nzp uz4 25x tga 6xjr 3bvh 5m6t 6xs 1bum 26z9 115c 1gav 3pho 7i7m 7xa 1vcc 36p 2sj2 xrd 1y0e 2ra6 1pbl ft7 4yk0 16cq 33jq h11 1d8m bso
80 5d5t 903 1gcg 1hkl 2c0s lds 3rl 36ka 2ulp 2r 6hoc 60wc 2f8m 317j 13mp 9s9 103 3of5 1wds 91k p3y 2rqb lbp 31ih h2 nt0 7t9 4dp 1kl0 19jj 3atv 1oav 3x0w 3fem agg 1pyc 6t54 3sbb 36pt 1oiv 4l9 7pk 7vzw rta 3cai 4uqf 7s5e 2x2s 2d1r 4li 1utx 25is 30kb 4i0 137n a5s 1f7k 1y5w n3a 1k6i 1j6k 9yvs 1gdq 3mwb 232t 1gea 6i3j 1dq5 58hx 2psk 1bf0 1y22 4qiy 4abl 7gj 1qw1
90 ntt 7uhf cb34 2xm8 32df k99 1198 9fi 7xqk t6y 2xkf 6io5 6jxa b76x 1c9i 76i1 cpc4 3qi2 2i1h 3wa9 5hn3 208f ahqj 6ymg 3r95 18p1 edoy 4xor 20e0 2896 5qho 4t6g 69ou 8psg 1lcz 2i9h
100 1hre 50yg bz74 4gqg 2r40 6yoc 68j9 a74w 5m12 8fpx 3hpj 6ezt 5qhp 1d2r 91se bm6w 90lk fh0 j51 2peq y5d0 33kd bcra 79x7 39vl
110 exwo 1rog l3ms kcj dpu7 5qnq ir1x 6bzv 61f1 kdmm 3z81 9epu jwu 8nzz gmgc hsdz 5kxa
120 wbe2 186ll 1319p m4to ytts
130 31pl5 1bsvr y6p
140 4zb3y
150 1x371 5bdi dptr nhwe 1ubbd
160 246ks 1qtes y5ii
170 2svag 1vhoo
180 22g17 1sf2u
200 1bk2y
210 e2bh
250 a682
290 2gdsi
340 6l1n
350 urmn
400 4mc4d
800 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-50 41dwv
-22 4dqqy
-20 2658n yaup phrl z21r
-18 1z8gc ifs8 qgri 4mvj
-16 12ft 8p6e 1y4aw wmzp o6ae 8gxc uexf 1v3d
-14 3ihq r5fm rsmu 15qdq 6p1o bepp aizb qbxw
-12 dnll 15acb 1vdt w2pn hpiy h5nf udv fgzs bift dk01 1oye fii bs8l
-10 ujl6 45z3 30k9 vp2b le3m hig3 5yoi 16ux fuv3 sk0b 9b4h
-8 1fkat mmzk rpvm 7vi1 f2 e2tu 1489n
-6 kivp 6ef7 cu3c g2h7 1ag9i 4g13
-4 2jj3e 1l1dd q2rm
-2 kor7 1jhtl
2 nwz5 1e1l2
4 gyze 129xd 1wr32
6 2hiz bjef 1fxyb avel 55od 39rn 1f2l2 aqp 5f9n 832m azf8
8 4s90 2a9c 3li lhna 23vj o1yd 3v1g d4y1 o5z5 kdn 2li3 eopl 1453 52xg fja nep kidi 30zi 20d9 ddjk c8v7 6u8j
10 sx9 hva fesl 7y19 95ee usx 6q2o 9gne ds2h 2yaf nqbz qr7 f1ep 3v3y 74kb 1p818
12 6l1n 3015m cyij 1tp9 89nz
14 ebkr 1e0c sbj5 3iyq 2glw 1rwjw oxvb 148pz
16 13mnf q6g jwpl
18 23nf1 2kpk3
20 4nqg
24 3fa0g
46 rb6y
74 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.07, sentence: 1.02 }
