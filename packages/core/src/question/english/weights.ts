// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1cuos rn30
-270 1mgk6
-240 1pfmi
-230 30jzc alzd mk44
-220 4gbos
-210 146p6
-200 51n1 10jlv 48o7 3qc8 o7h3 1fvfg gavt 46on
-170 sfle a9c4 1w18i nmo7
-160 165u8 3nhxy
-150 7wch mik9 noaj lchi 1nmps r8lx 4j8f
-130 2hd3l a74a jpyh 1lmk9 uh4
-120 52qx 1jds2 kee7 5814 p4nn 1f9v9 dh43
-110 hzmk 7dg7 ck67 7r5w 3g1td
-100 3qeo m173 7mh3 f3x9 2ryt 4bla 3sub 28km 4laz 2hxv bau f6u 3e5h f6a5 3ybe l0jy 49cj e1zs d6h 4z52 ajkb j5ng z77 4cbd t4p 30o6 40n
-90 4sjr u0s 5n2z 6u0u wzp 4gi5 dc6y av0o 2i68 i24 bmcg by0f 7lct 1k7d b7z 1pxz 1f5r fbs5 2lvy br0l 2xmr 4ldc 2oz5 8fcr q0s 3lz1 2iho 1xjr 311t 1f25 au8a sux 2a41
-80 jo 15x 1ko0 3l1h 1pv2 o6j jov 8esv 2nac 33m0 100 60xq yq8 55ne 6pl2 16zy 8481 1fv1 cf1e 3myh 1je8 42t8 1j6k t6i cvpw 7x9v 1n95 4dj9 cjc2 26a6 c393 2z1u 5sem baw4 4o2 2nje 9ij6 15x7 4tz7 sy 11to 2x5p dtb o9m 1nbp i1r 8zk
-70 3uy 13cr 2tyf f8e 12te 3o0 1n24 h5w 4qqm 1zjo 1296 4p7w ccj 46o3 2bc8 zz3 7ccg nl5 1l50 1x2a 3p98 akf 5gdt 16pa zfz 626 2l62 1yyd 32gg okn hut 1h6t 3hlh 2vtn 3rg 4m9t 328g 8umo 6rqd 81iq 45q 6efp 1g3m 1v5o 1f3s 6uv5 p5k mnf 8kb 7b1j 3e6d mce 41ir 6tfe 5tjg 2sb 2ryq 44mc 3b1e 2tdv 10p2 11pb 1d0r 5jz 10nb ib3 4bbp 1zx3 4noa 2c4i
-60 2gn8 ck7 1jf 37t1 21jb 48ra 4eak swc 2j7p 10b6 43bi luy 6kh hi1 1tm 5db fu6 r46 4t8 1f6i nvg 1tj7 219g 17wb und f1e pqn 21cd f4p gf 1koq 5k1 125t 10wv n9g 2z08 5hu7 2a5z b32 4y28 1vrh 5b43 2x0 jur 19iu 1h7e ewn 2joo ip2 1ius 1ydv 1cnh 3hhw qa9 uo4 1ttm c6c 4gwj 3dly 1txj msc ks4 1i8t 1ody 1k9f 1e3g 1k5 2qz1 36w qgy 583r e2b o3h 2bpp 3rqg 1tih 1qe2 2kb acn 1831 5ej jgm 17f6 53fe s16 15y6 4z6u 6jl 2p39 2r1t 1m2r 5am yxq 7rg0 ajd 18bm 1bor 3ea2 3j1 1sba 21rn uly 4kt 27b6 379 1pi mah 6fqm hrz 15qp gyw 2awp
-50 g1l npx i6z 653y 1b0k 3sza y3u 7mzc 17zx 1kjh 5ser 2j7 1emp 8yz 2eo am3 3nwc dsn 1hh5 zu 1lhm 7fv kla kvy 46c5 lyq 3s20 msx gpu sfp tv4 t78 8im 81i 1px8 49mz rvb hel 1fj6 2oek bcz 6dg 1we rpl 1497 utt 1rra 15wd brf rfh 206g 2q1d 997 1k3 nbi z13 2hlw e9e 2nbf 1xgl b7h ejl 1ltb 5d3s 1spf iou kc3 3uu 221a 4q3o tcr 18wk 3edy qq5 1lyg 2ffg 121 70p 1w7p 1qsq t1h 4kq2 1kfj wnn 11mp 1l7 d4p 230c tw5 ih4 lsb t6t 6hi 11qi 9xb b3h obr 1cdj 1ble 2f0y 1omt oov 1lmj cgp 2124 2wm sf9 15jt b5c 2haz 2i8 55bm 1cvl gdo 8oe vlj 4g9 48s y32 npt 1tgf iy6 21sd bz4 c1 nqw 1tww 45b hpw 3ns l41 2e2m 1jdq 2z8b nph 2jiz
-40 3ww hjw 26bp 5u7 2wx 13pu mqa bv4 1399 ntx 2fa3 1ga0 3rz qmi 2a18 n4t 1d1z 1x8e idi p3s qws 2ot6 1b4n 11z7 2wv don yzq 3ixj rf6 207 ynl 1j24 19qz dw3 1vyt 3uv 230p 3sj3 s25 oz8 1556 2p1v 244q 1icd 3ij3 dq2 9hr 12w1 2cb 2e6d q5x l54 8k4 2je6 ytu 1eei 2pg9 16t5 50i py1 4jk7 1013 7wy 2m8p 6i6 k6h huv vuu qis 1r1 83w o98 wp6 gmt hq4 3py 271c 3zy8 2kwe 1lwu 17wb a68 1atb 1qfm c9d 132a o1r 2nvx 1b9k 1bo 6sk 28ti 16wu s7p 1hau egw asf omj 4eak tf3 2jfm 19y e9u 27j6 dia 3cbk ipk hlr f7n 19ut 2wmw bl5 22xi el6 2hmp 3yg3 1b1m fay 3wru 2eqv gtt 2jx4 1jae ug7 qs 43tv 3twj pox r2r s9l ejg 61a 2o8e szf 2eoh 2pai 1aop 2s7q fnv
-30 189c 2m5q 1y4x 2bco 2pvj 2ttf 178z 1yrw d6v 23q 37o sco dzh 663 2tn 4zwr vn e6o 3s4v enr n01 bed 1ykl 4mo 23lp fn c7w uh6 3az8 2ue3 pq7 4wf6 1yaz hio 92k 26j ba6 1lpa 66z0 ul9 2jxp xsp ha p0d 1m9t p6c 9h6 8h b6a 4hix 41j 951 1nqt 2axm 3n2 t9o 1d1 afg b2j 2htm 7gq1 3qic r4 36t9 9xb exe 10ir gxi nib 1jo shv 19k1 mk1 erq 4494 3175 1xix 2u3 yhi 2r72 2co jgr g07 1gmk 7dv 5egl 8gz 1807 172e ls8 3w 52x ed7 3i9p 2v9l sdl 1jiw ys9 e6s wvy 8v6i 3lrj 26z7 3ibr k5s r9s 1r1b 1h6d vz0 4r5h 2rz im1 9tj 62p 55c 1cpf 1ao2 36zi 2is8 1e55 3238 2e61
-20 1fvw 4mh9 s55 1h0i 20k2 1ph0 ejj rwh i81 2m0g m3q 7mu1 5yf4 97t2 63kl 1rub 2oi8 156g 1tbq 2k1x 90p9 1f1f 124p 1cuh d3e 6s4y 423i 8mk2 2k7w 2yz9 19l 2x0b 5oqq 3a9o 24fu rtp 3bb6 8nbv 53rq a8i 13y9 5z61 dnj ojv 3knx 38gh abnr 3nvd cbmf 8a6v
-10 7mo4 i6hp brv5 33nd bz3i 209i mkj e4bo 2bzt 3j7b 2x8j 6bi3 6af7 4t29 mxn tz6 8j98 56dy 1pbn d9z 6dbk 17wx 2aeg 5mdz 25es 7rgm 5eq9 33af 2zq8 122u kks 42v3 447o 6t53 108l b82r
10 ej9 m55j 9q69 2ft3 1yx0 5alp bwb7 canj 2nkd 4oxd 8e5v 18sm 6h5s pplk e1f 85if 6dhr 821y epj8 aqv0 awyb 1mr2
20 21u6 1bjx 2vw 1bz1 308g 78qv 2ez5 z8n 7di 12hl tkj 32jk 13og 7r0 xyc 47f3 2nyh egg 6bkz 1xoc gpg 8k7 j1w 1332 1za9 4oo 235w 1ruz 4j7c 97v dca 3k0d 2m1 7xw 91u li2 g8l 1vg5 15w3 r5q 2t1j 50nq 2cy3 8hfn 2ff 1kuh 82g rqo 37sc 2s4k 38ou 5v9c 7nh8 26tr 13pb 1wuw 1qib 3163 h7t ito 5sw2 f2p 2fu9 1751 1usz 1vti 6aj kdu 6h69 950l 6dnu 3ull 24lh 1wo 5n9e dva 90t5
30 p7b fu3 2dgc clk jud kv6 1lah irw 28o uws d60 2gwi 16pe 29s9 1e0c ydb 5fm 5le vak 3v97 2s5 1xzm 2urv zbp 19a 11vs 2b7 1w56 4hrb 13ks 1sox 23rj 2bvq 8o9 1na 212 5x4 77w6 ez0 9qr obq 1l31 11cv 4qfq af1 21m3 jqr 6sl 2n69 rck 125t y1z 7uj jhs bex 1zab tcq 3l xo5 1fz 171n x3l d1e 9e6 7rd kmy 2co6 1akt huk 1ox9 1swb o3e nj0 fe0 jik e7q 1jfd 20si f1j d9s wek 1mmj v1v 581 6na9 18ox 2gl3 o4l xb 1ck7 e7a hwl 25q1 5821 1rae 99u knu 1kcm 2do0 1k9 2qed 1fs7 27j2 3gxd 76v tgx 167t 1eej xsb 354 n8u 6t6 7ai 93h zoh e8g l4m 2qbk g55 28jh 1w86 pb8 1h08 16o 1pbo 278h 1hrq 1l4o 36jl if1 3g5 ljo 1v1t 3g8i 12je 1dy6 4ia a97 4g1 1tnw 254y 4ts 197t neq ua1 v99 8ac 1yzc
40 2mr7 36s zs6 2nuv 22fg 2x7 pno pnx m5f 1viu 1d5a 7un s6k 9vo 5do g5i 284g 4be2 3858 1rsh tla 1os4 1gpu a5j jk9 f19 joe mb 13n0 5x4 e5n 3wy dqy ara 2mgt b65 1gra y5z co5 2g4 vfc 19g8 62j 2ybz aor a3v lfj sus jhd zga 1gy 132 j4f 52x ig 145d 1d0z 3ly 744 7kh 2svf fjz ctv pz vh gq3 ngq 1tz 5uih icl sib 9ta 42x ek8 f4c 11cy ve2 snv 1zfi fy6 q0u i8t 2uam gte r52 egd 1 gf4 1gjc b51 1k9x 9dn gss dlo jiz bl3 22n yul 4d5 8rv 27m tu1 6rm 2u85 gsa qz5 uts 17hq wjw 20it 7rc 7h8 1lg 1vh3 4mz m44 2hqf 1ngm bz1 894 fbb wgh 4wp 18f cga zu5 i12 2su eza 2eed 12wa 21dw omr sry 8lg 28b rh 8ds ebr 4jf 9sc fw9 sb2 itq 8sv ekg s57 6v7 3iew bns 1nr7 7gm cnt d0 b59 3gvt 5pi kfm rcc 9j0 11gm 29p fju 2x34 oqr fdv gai 8i8 5z9 tyq ipc 26v n4f apm dw3 44o 1437 16a cbe dqa lqs 1eea apb ak5 m6w 1w2 ay6 15u3 p7l ucy 156v a8z 1rvc 1bsq 7q5 1rt3 lmr wa 1h6 1lgp g54 85u 2b82 2clw 903 ywx 60n 2y dlq idk 1ab6 9h5 1byo 175b 2dr ywa 7ey bqc b05 6hz 6em jr 1uk3 1216 drk 1gv 1fi 3lz 9yo ahp 1ggr 1loz 5 3al 1t6z 5yj ew2
50 cfk ycz 2qg3 eh mvu 23zn 1s0r tiq fpr 4v82 15d 18k0 183k d6y 1t2r ua6 hel 60w 1eh0 1xez 79b wxh 1ij5 62x 4ln 1jol 4vc c5r 2hq4 ky1 163v j13 m29 1qec 2w3 21gp ft5 2d3z 6oa 15mh 1a2r 5d4 19h jj6 1e03 sb9 739 58y 10lq aa4 2kj o12 vo5 2alc ckx bm1 28x 4m8t k51 hpt pot 1c70 1av0 1ox 2cue dho 150q gha 1xv jis 3b3w 17r7 2611 4cm 3e3b e5e 1mdy wm1 1rei pb0 p6p 1ga6 7cg vcw fq7 a1n 13ck 52r 10e4 1ank 43v 2d4v px2 h3d 95o dio 3bi mz2 1mx7 2b6b zbt 1cc1 5vs 1eld 911 2liu 1opf sak l7o 4vy 20d d4q g7y f2i ss4 1b7f 1xz 1kt0 9zt 6ie pch b02 q1v 192s 10x5 2cu3 ps9 3o1 255o li2 a05 1cue 2f1t nuv 1rgh oqf 12n nee 9j3 htf pc ftv 1jwt 1w3 1ro 1p6 24rd epo eg7 5k0 wn gjc jeu o52 3e2 5or gdp 15sl 8wv 144s 2hs 1vgx 4jn 16rh f1v 28sg bj4 1165 1fz7 14na 1rm 309 iu8 1xht wnm ild ttp n3a 1an0 1m1j 2zqh 19lg qal fv0 h5y 2eh 1di6 fpe 7k2 1ci4 7hz oa bu c46 rg5 2bo 4kf 1ga ibc an2 1pqq b04 b3v 1wi 10e6 1t41 g2v ayt 7qt
60 aye cvf 2udu 30i7 9bm je4 dn1 pl3 2we6 a78 2vj lco 6hh cb du6 13ju 1g4c 1kt8 9jc qei tt4 qgd raz 16pb kpa 25kx 1qg3 47i0 2kiu 1203 2b31 6ou jvy ue 23a 31h0 c7j 2i5z 1qr v97 7pu 9a4 3gzj 1van f54 1lgy 294l 81f 129o sw4 2xmk g2y 1t88 177d 58e i54 sqv ps7 5ipi 3mx 1h5y 5c0v 13w9 qr4 iq2 dzx 9gf 1mvr dno 3re 570o 12bl ym4 f5g 4i5 149h 1vb 1ygc op7 24pv 2tmd v99 1g77 1bl1 95v 11mn 31u1 z3d 1fob vga 34g5 1x8t 3bsp 2t2q 4ab 13fc 353m ifm 11ku 15oy izr t98 ow8 14cv 3alw 13cw yml yym 2s74 10za ate 770 7wt 1063 ny6 1qy5 3pjk ati 8ey v1f 2r4a j74 fh2 n8w lbk 2o1d 1cyk jo2 2bxm cqd ept thj 1j2u 2um rdj w63 eqk xd8 2kr0 1c56 4am 38fu f45 bch oo5 3cw 1p1a
70 mo 2f0b 2xiu f1r 4yp5 2zr 279 lds cf3 1kwh 1kdv 4det 2gil uvp 1hyc 539o 3b33 18pp qf3 122r 13mp 2zoe zj3 5ffb 22qh 2f81 7t9 n60 w6a 4pzt jxy 1zj9 ndy 30za bux 4i3x 2gj9 18c3 1bt9 2bf5 tzo cn3 s01 6uh 4ake plk 12vb 14lb 517s 2ef 1lkj 1anp 40nv onb 38sr 398 fur 29kg 4k2j 1n5 2s9c 2vmi 1zff 2ho1 xsp nzp uz4 4pm9 g45 k9b ck0x i7x 1gdq 2f06 l1o muh 5rk4 1z0j ung 170f iea 7xa 1yj1 2sj2 1k9i 16en 5b2 243x blo3
80 2hiz 34mx 24al qd0 62p0 32zb 36wk 10q4 yy9 xxv 1gp6 25xi 1aoq ikx oxp 5601 1y31 3cw9 6io5 g1 2jk2 1iff ana 19xq ancc 2xrf 20es 3cyh 3g6n 3vvq 1d2r 2osu pso cat 1cpd 3xln 1acp 1bc7 443s 40ch 1jpn 208f uc7 1bqt 20er 57o2 wek 6qy 32py 7nkv d14n 3itv 66xv r1x 1toh 4of2 j5r 5mn5 gf6 417k 1wzf vgd a4td
90 72ic 1fsw 69i4 2ulp 5c8d 5g92 49ja 1m1x 34rt yaz 4764 y5i 6f1j 3hhq 5brh 3x0w 1yek 20y6 1ek8 50fl zgm 43r9 7oxt 3qi2 6o7 2bda 3wa9 ckgs 2x2s 21n1 4dk7 31hp 6dc 1ddf 1f7k lcdk 1hha iwq el9 33kd 7co1 86sh 7j3x 16oj
100 1hre dg5a 969g 1lla 46we 90b7 7dnd 2thj 2zar 2mqb 33xf 84td gy8f rw7d 35u6 8qxz jwu 8nzz s3et 22zm 48fw 5o8x n3z 3y1v
110 8k2x 85i7 l3ms 12rwd cdew bvkr 90lk 3goc 2m22 dnws qhgk dbiv 2jfz k4s 6mm6
120 ihwy dth4 10rsz 148yq y0p rdwk awdr td5a
130 10m2i 13vx5 29yny kugd
140 4digw
150 22ekj 1s09 xj0d 1wpj
160 2g4ea
170 2svag 124p4 y5ii
180 3uv41 thv3
200 e2bh xhrh qvy9
270 a682
310 2gdsi
350 6l1n o6l0
400 4mc4d
830 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-48 41dwv
-22 12ft
-20 3sp76
-18 9rm7 27wmd aipc dps0 28a6 25p7 jn5o h7rj hua8 2l59
-16 1z8gc 6wsb aqsp 13xn8 sx2e
-14 3v3a myap 3ujd 23xmy 5uj2 c5i8 kkiy wa0s
-12 3ihq 1oxc 7g53 hw11 msm0 kv37 5omq bn6b kzte 88yt
-10 dnll 30ct ywcf nptt 8fmi i7ev 4ytl og5g 49hw cvqd 33nw 8b46 4o1b
-8 kor7 rf92 6txn 12d7w d15k 3grq 4hby 16ux x36u 2xie cm7e 5339
-6 ql2r u88y
-4 13re8 1plqd 14qoa 1btf
-2 3fvww
2 1o9r1 3aurx
4 gyze 3b5h 8dm9 vger 5upu xf5e dji4 1duwk
6 5sjz 19yd 3li 8jh9 62q7 kxq3 1365w a5sj t25n 2vue 101ff 3zof
8 2hiz 2aq1 10lnc ufo5 dg5t 61ib av00 bnwc msx4 zn8e 5b82
10 urmn 3w71 5ox4 ibvo 5xzr gafy q6cc 7uvj o1pk 2mjd viz5 5yby
12 14nl 3j2v 5wo7 n8m4 6jt4 jwpl dp0r p6v5 3z5 bp3y 3nou cyij 1tp9 89nz 6zff 5hvv i7ku
14 sx9 fwnv 7y19 mwgl 1yizs
16 1vkwm 1acc4 oxvb
18 418m
20 3fa0g
22 23nf1
24 2bhiu
46 rb6y
74 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.07, sentence: 1.2 }
