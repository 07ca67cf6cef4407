// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1h5yp nbt3
-280 51n1
-270 3uasb 3fai
-240 1mgk6 1opej
-220 4gbos
-210 30jzc 1t3su
-200 15l8w 48o7 3qc8 bvd7 cc3w 1fvfg gavt 46on
-170 146p6 1z52 1skbs
-150 uewq noaj lchi 1ix5g 4pkc 1l9u pnc3
-140 5mkj
-130 pd2r 32in 2uvrg ziw1 hug
-120 177p gsev 17xgx 4b6l h693 4mm2 y9l0 19nb9 8yp5
-110 l3k7 hldb 1be0s dh9l hxky hi5l wxv qkkx 2nw1 7c66 25p0 yzt cd3
-100 3qeo 1cc9 2tlk 7nav 2k10 cdxk 6br8 13vu akr5 2ryt hg91 bau 1de5 374i fr27 2md0 j85c 1sem 49cj txvm 2g5s 50vt ktxa
-90 855i rae3 esp5 1ori 2zok 4s7l bgre 1p7b qpo civ tb2p 7haq 6uv5 685a 4rz9 88pn 4scm 2cds a67y 3jn2 4n6k died 1wv3
-80 30jl 2s0e 14q5 4cde di8c 2bc8 z73 ada cffv 4zui 1wb0 3pd3 47tb 4uyt 3sri 3qjh 1gvn 6reg 3fyy cpk7 uqp4 1wy6 4tmv mce uvb 17yq cxyu 3lp 7pck 5y84 sux 7wqk 1rdt 11i5 woc n8e
-70 jo 79ec h5w cza 2pp0 3nae 2pqr kjm w4y bcc 8ei 11mj 11lv 10dm 3gr2 26yq 1cy6 3z 6ri4 6b57 y4i 2blj ew 4mal 28l8 2v09 9hr 2iwp tme 16fg 1rm7 2ei4 ci1 5iu 5vt hn 8zn 5rmn 4010 1nme 3q81 1xbq dqm3 aq3v mef 8dm 3li7 41fa lzx m0y m6k 14rn v7q 7ltb 2rg nui 70ns 1kk6 51le wey 54ec 2ur1 h05 1a8s nuo 33us 5qsa 1h0r 139a 1oue 1eef 61gb
-60 1pl i1 1nc 1i3j 178y 3l5d ssg 1uxr 1nf3 1nce 1jmo kx2 2ci7 7esg 4rjg 12lb 1qtj 4lk6 9l9 g5e 21cd 3mh bi8 gf 1nzx x80 1uad 5ybr 3726 s5d 4cz 119s 41dy oot 3kn svf 8c5 p14 2ryh 2bt mtg 267c kif 8vc 10ni 4yhr 2grb 49w3 17gp 1y8a 29fk 20cw 2h22 4or5 pye 760 346d 2c06 2f2j 52s0 2qjo 125s 3dn7 rxs 4151 1gmo i5y syb 2cay 1wf 57sd wwg 5nvf 32wo iei 21dh 17rs 7nr 1avk 1bed 135o 16zq 75l 715t 2tdv 4amq kuk y12 3lqu 1zx3 1b6j lkq 1c4z 3xwz
-50 449f c53 1lyn 4qiu 7gug qxm on5 3rv0 a75 2i8w edv 2qy2 2hen 7wf 1g0k dch 3pt3 5n5y 173c 7iwt 2sv9 4kxv 1c8k wc2 yw 3zr0 whi eyh 2aod 9ev 1k5n 2rlx 23ig zva ksf 1c74 15uc 3svm 7aq 555y ry 1yjp 49j2 3dm7 sns 52b0 3z3f 4mgk mj9 16ez 39mx 2abx 22 eiy 1qyq 47f4 10bb 1rg8 2czj 19oq 55r 1vix 41d 2jln abs 3cf 130j jh4 3bdc 6irv gtt 2jx4 2dql 1oqk 8kz 15w5 1odv nj3 4048 okn 5iu 29ke 2oob 68m 4qln x03 2pc8 b9z
-40 lgs iaq 2qnk 7phh 4sbs tzz 5wf 78i 68vr sx4 12r7 jby wl1 r46 nl9 1ijx dea 549 1q8y 3w34 5k73 4ohx 1pd4 3chj 5a6w lff 4j0q cc5k 2ok0 43yh 2r6e 1uzg 12mm 65de 7fam nj 85f 24yt 3bxj 3nnb dkk sq8 okm 7q1k 9ng 1794 5fr ge oq5 1e1a 6m1p 3nnk 13yo 6n38 2n4u 36pz uv2 1mx4 9zr 842b 15j6 4ge0 flh 3sf7 4nlk 2j6j 13es 79x
-30 4qzp 22ya 6e1v 8bm d0hp 1tm 6zst fn 4w9u 29ja nft 8jn 38i7 3m7y 1rgx 2rv9 2jga 1aun 5kwe 8qu 6srs 9iw 2th 5kk6 10ex 5kof 1kye 7cw r01 bi5h 111k hi0 fvr 307g 3bb9 1jds 13r6 56jg 1u6w 6e7s 5t2 k7h 3gvn 2bvz 1jtc 1bg9 1znh 1880 e4r 1wm1 1tgv 672y 71tw 37i0 z1k 1158 1iyx gq6 4qyc 1hsl 4mfu 3ivw 29a8 38ff
-20 ac2u 1ph0 1oo1 19zw 3r8t bs4m 4lxc 27f6 nlt 5ngl 26yr 7eup 20sc 25xl 5vix 4v27 22kl 7ss 19ff 7rpd banr 2hvd y91 1zvi tz6 44zf 7mz7 3kr4 7b24 30ut 4yb nvf a3xb em4j 2c3p v3s 2tn2 8c5b 1fcy
-10 14nl jcl bzlf 360v 4miz t6k5 b27g 2qq1 5gxg 6xpt 1ydj hp6m 20xi 69r0 7e0c oz0 6dbk 1y6d kqnw 5th9 y7t 4bsh 18fn w9a bonb mw0 54yt 1qq3
10 4s90 9ak8 dhl8 9t9g 22k4 1xoc 24z1 6hth 8fzq 7xw zd1u crmf 4bnh 45qp 8l81 4sk2 2d67 4jzr 27s wa2v 2w2f 509e
20 3v3a f7us oob 2sj1 23gz 404r dygr pax7 wku 2eqg 1kc7 1j0q 40d kqf 6wah 18r8 4zci 5wy 2rtv nji8 afaf uep sfg 4cg0 5ofd 1m9f 22v 6r1d 50th 63w0 5dzr 5odq bbog etx
30 151e 2b8l 1kcb 182h xf3 2q7p 1xp 3utj y3b a29 4bct 68s 2p7e 9v9d 45p ol0 27zv 39ul 2sfz sv2 15i5 klz 23yx 3l9 1qke 909 6f5 2i1g 4d1l 2urd oas go9 2wix 81g 4qm 35v2 2ewa 3p8x 1xq6 1vey 2put 1ap 216 4f3z z3l 1dcn 87d l0b 3yfl sbb mcd a27 1kui 1kb4 ioa 3326 1a71 um8 1n6a 2hn5 99w7 194i 3i0 1ohh 1nxs 2ky4 3hzn 2u5t y89 5pi 1pgs 7ns2 l8s 1ze 8lo6 1jhj 1xpa 2lzf 1coy 6r2m jpv w0 22fg 1icn 2u9h 2sxy 4xhh 1hms ozw
40 3de3 o90 yx8 imx 1xo1 xbd 1cl9 tms 1hdv 1pry 15td r4z zfm b10 1nu7 1nba qer 18ph 2fum 1vz2 5fp8 28w2 q fzd 1pvr 23md 1ke5 1zs9 cbi 1d15 2gkw fw7 6bo 1ks9 1hnb 3uc 3tq4 c01 mk5 1fqq 1wa8 7zf 4rh os0 wjv r5g 2wlk 9l7 20li 66v 1tu6 qej 2g0t c2k zn eyj 5zm 42zg 11jn b6s 1rlz r7g 1di2 22b nb7 egz 8he r58 1ihx t45 4y5c 244y kvw qto rna 1r34 2xsc 2r3f 2xgs 17lt 25zy 39k 1c1x 3qqi 1bxv 4wv 155r 1idv 3cfd 2p5 28tp l8a 33bx 1eu9 2oh 29zd cgi 103g v6n 1jwt 1o4 ik2 3mbh g8p efq al2 q1o 6nk 3er ree 1jxt 2p9 ldp 6vvv nkt 2l5z hoy 6k0 x9 9wp 3kow vmq 19t hqf 8hr 13gn 12ae gue o7o 3fmh bzf 277f 2erl 1qq lb1 39vj x0g 1jmp 2vc 27i 8m7
50 p7b ll8 1jyb 1ts3 13on 1j80 dn1 pl3 49z v4e 1wzt ogj 18gr 2emk 2zf 191i vnd 2da 2s3z ge4 n5z t0 1ub4 joz 12js 1jpu 4308 q44 xsr 17ab 2zr t8k 1o4a 66ok 4dn3 5pkr 1pdi 1cpf 1y0u 1x89 2df 25z6 6sl 2f0z 20q8 2l3 3tzg 1eke 37yj tgz k5f k1k upm 1wyh 28w0 12 fn 27ev 1nne rg6 1wlr tq4 1y9k m24 8yz are dmb 12ln 47vm 1wmc yku ex3 1gku pvb 2m1o 2xsr 9p0 1g5e 7ei 2kz 1wft zpj 4al fe3 3ck2 3xdt qnl 1bzr urc o6r 1cmz 2yev 1wpd 32pe 3mea 4t68 d4j 175i mco 1hgs 3swc 1t57 1i6r 2nzy 1cf2 n3a m5z 253t qpm 43o q11 d69 1t47 1rhr 1ri dva x3l 1kmg 144p 5sn 1k2g 4am snb n05 4693 26p l0m
60 aye 1h6 5stw 51i 1g5j 1i4u fd8 1xaj 1kbz 980 1d0b 5mz awz 1a3r obq 1d6 qei 2kba 362u 1bn0 wyx bo8d rrm xdq 3de8 3oc 3p6n 1pb7 b6d lb2 1nhq 297m scr 81f 1hel bo8 20d2 3uf9 1ymo 15zh 15fy 1cy6 14ui 1ltz jl4 4bye jm3 6fee 3re 21oy g2w 49l8 77g t1g 6l2 3em q0x bek 406j 70 cj8 5byj 398 22hi 1d3j 2av1 18uu i4d 13f5 1mi7 2pio 6au3 1ksi 6hk 46i2 vvg 1jp0 1n55 2wq5 1x5z 564 3gu 2lby 2jxz dho z1u eny 2a0o fz 2i5h 1wog 6gmk 1kck 1bq9 3a5 10c6 cme 1ug1 1ez 2kod 1bf0 btl hek 5da b22 3fhc ggf 1izs 34ca 15zb 2gm4 ipm
70 mo 40eu 1c4b 17xh 7fa 51e0 270u lpt cjp 2h0k 6ac 9z5y 146z exi 2cf7 2btd 18tu 4nsf e5e 91h 5brb 13ax a3v 1cyy 31qx 11sp 2jum sw4 1lyw 5lq 14cx 4kb 26fw 3cw3 7j6 1vxu 5no1 2iml 1u8i 1mow jpf 31tb gss 1m90 rr3 18m8 3d76 2b6e 1anp 441 sj9 2e6r 3b1 4byx 1vje 36co 1v3w cce 43n2 21vz 6w3 10nd y5g 220 aew 1poi 541 g37 158u liy 9b1 7sp 2ad1 ne3 3ko dal u95 25b 2ii 4fe ji7 pq3 2nkn 3u3p 33sm 5lc 6opg 5x44 xj8 f61 2e7q 2htc 4o4h 2n7p jl 4k1 24bd 200r 12sh 11zi 1xtn c46 kt3 1h9l 1fi 1skd uiy gc3
80 2hiz 1jpn 319q 2r9g 2fph 1o7s 1a0 kjg ee7 2oid u8v 1k0y 6ns 19hk 175t 4pn9 1198 4ynr q6q nzp 7y91 21p 16wy 2wzr 2mdd 20k2 u0n 7wuy 2egm 1331 o07 2k8h 2yh1 654j kaq 25m9 t5k 9j8 adz 1t4d 1lh5 1p06 18xz 298m zz8 2tj mz0 4wmf 21pi mdl 1c29 16yw rpc 1ti6 2gvd ga2 22gx drb 192o 2kl6 hwp 1eu3 ggr 35en 37v1 137n iqk 8fwf 1uqp 4ihd 639 1cp5 fdqg 9c4 uhc 10v5 gzb 36p 2ow2 11ed 347 daz 48ve 32i0 klb 7k2 3xq6 hnz 107u
90 5m5w acjb 2zqo 3tbq ji0 fqz d5k 1s7 73g4 3a1f 2vtm 29k8 407m gzy 3e1q 2rvf 4e6k 2l2v 1ho0 thb 3od8 412z 18t 4uly 9avk jc3z amfm 3x33 j9l 4wpy 780a rii 5039 oi7 51ye 23uk 3l10 26tn 14j6 xad 5ghp yeb 70al 3adk 20by 11ys 30og 7md 3eeb 37ix
100 ntt 7uhf 4btz 1uun 444 78fi 366a 41i9 vuh 63zf 2nx4 3wt4 p3y 5l7u tcn w3b 4dp 1bbx 165v 8tz1 4e62 1h4s 50ol f3x6 8gzk 16kv 9r1k 21oa 13qc 508v 8362 81a1 fq2s 33kd n5h fvro 23rc 4xpn 2a7t sj9
110 8k2x c9bf j49i ao2q ck4a 2t0v l83m 8skb 5hn3 25b casx 73n6 vgaz evf0 4o9y 334i
120 myne e1a8 1ax3b 47dd 1gtm b8w0 48z6 upg3 8uza d45b j4wg 2ejs
130 1hre 5w28 oxkg 3a4j ghw1 oel1 6f4h 6a7t 6pso hllm 799o gw35 mdc8
140 31c5r 1n0td 9kmx 16wx
150 w39z l5r 54s6 k0ug gki7 117q5 1p34 hwac r8zh 7w75
160 gpl4 3d2w8 jpzk
170 3wbf7 6y2r
180 e5g6
190 2svag 124p4 y5ii
200 1kwrw j9sw 1qoj9
230 32a6g
240 e2bh
290 a682 1s9t5
320 2gdsi
330 urmn
350 6l1n
400 4mc4d
1130 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-42 41dwv
-34 4szwo
-30 34g3c
-26 cnk5
-24 27vx3
-22 12ft fr6n 1r7kv 1knzv 18nr
-20 11q4i a5g6 12vxr pred wlo1 3csg 33nw dk01
-18 2658n m1p9 i3rd 6ebz 6n3s qely
-16 3ihq 1aja6 14rij fs9v 37is 6bx0 1ng1v
-14 2tx5z qwil
-12 ypk9 1zmr3 jo8 gzxc v9pk
-10 kor7 3fex fn84 23pvp rycd
-8 1jtvf rvvp n0ew 1le0j
-6 1ixxw 2nc1g
-4 ql2r 1l5wh ij5p 7ij3 1mtei
-2 dyz1
2 2mkds
4 3jhbx
6 1j8wr gknq 24zq s7oe bnwc msx4 2820 12qeg
8 det1 u971 d8ru 2orv 2ijuj
10 e5g6 1k4x iy8l tysj bq58 hiv d0fc o2j4 oyj es7s
12 2hiz bjef 697h ahhs 10t9z hoto 6s9i q12y
14 42nvo pmer
16 6l1n 2hehz 35vq sfag a3d8 6zff yh0j
18 29zyn 9b9y jn9u s1h5 2mjd fsr qang 4siy
20 gpl4 fdov srd 7gsj 7793 23pxi
22 ertc
24 23nf1
34 ti8a
42 rb6y
86 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.25, sentence: 2.3 }
