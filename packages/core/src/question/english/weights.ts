// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1cuos 4b9x nbt3
-270 1mgk6
-250 3b5yp mk44
-230 146p6
-220 51n1
-210 30jzc
-200 15l8w 48o7 3qc8 bvd7 cc3w 1fvfg gavt idn5
-190 165u8
-180 7wch 2qttj 13eka
-160 12oxi
-150 uewq noaj 249my 4pkc r8lx bcrq
-140 sfle 1nljt
-130 52qx 4deq9 4crp a2hq
-120 1bods ijwa 6ml0 gi8j 28d4m 1y6h 9f3 5tdy
-110 1pl 3op3 e97w 111h 6ceq 925l b96i 9x5c 4uyt d5if osly 15kj b695 109hi fbzr 5052 8mhy
-100 177p 6xxt 34i0 6u0u 2zvv 17ai 3gr2 b1rd 13vu akr5 1q8n 11q6 b0zo 6f9d bau 6e60 5f8f 2jlz 215y n97 5wib j85c 1sem 3jiz ptk clk9 hcbd 2g5s 7srl 4hz1 dg4m 3xv 40n
-90 4sjr u0s 8utn 1296 10b1 1189 3015 1qmy 2g15 8m70 9wie 8mf0 tv 57t6 au6p 7yki 6eor h4fc fu04 e9r 3rdv 5k47 5fz9 u35 d6h 48cy qs4 7b8c 8gp7 28od 4kyo 10az 4amq 3duu 4dlm
-80 jo 3ba hlu 51f4 6pyk 6ue9 11mj 38ay 5uch 8cr3 d0ce p4r 3ixx 9g6p snz jiq0 161h drdc 56uo 6oyc yhy 3caz 1t1z 1kda 4wu6 2e7d ars 2rg 5ptk 1yoq 3u9c 15ti 5z7a 2wy3 lua 549q 754b 11yx 1ib4 44bf 4w9x 1s42 ae0
-70 2t7f 2q0h 1e28 cnw 3fk2 30pt emkk 1q15 27cn 2f5a 4w3h 2loc 6nr 11fr 5yv 6wtf vxo 80hr scp 1h6t afe 2i0u 52tz 42ck 7poq r4f 13k6 uo4 29fk 2x9u 28oa aqn6 12jb 3kmv us1 1ms2 2qjo 125s 1yes 7oxw 2kb acn 4dse 7oqt 1nau y4r 3cmy s6 gsr eu1 54ec 2ur1 h05 6qs6 77kf p65 1vb 6kw 5w0 2aif 3uud 4noa
-60 4gei 2djh 3yy0 2nfh 3atk fob 5be 7wn 6713 1fta 1h4d f80 m6 27se 3bi 12ns 1eqv 7wf x2m 1fu9 ydk 100a 17vf rpr r58 f1r 16wa jvu 125t 30ur 11y9 3ph3 307k s5d ujp 3d8q zmf ikm 9ap bgi 1dbj 2ese nm1 5iu 248m clu kif 19iu 41a 153l 4qb2 1ft5 y4s 44f2 46uu 1spc 8brj 2lyq 1ody 588i 249b 681 v3k fur6 2hla 54r2 2vs8 el6 41d 2gmx a3c 376 3cf 2hzb 14lc 1tkf 1pog 10mn 5dz 3nbd 2w0l 1b8d opx 1oqk p22 p67 1o5y 2ofn 24mt 17vy 1sj2 daw rrw o50 2a5g 10y6 2fho 12nr k1u 2awp
-50 2xmo 2wx 10mj 2171 s55 cmy wxy xzt 4r34 3y6u 17ha qgz 2yu6 1kjh zko 1ada 3igt iij 2z94 163n 1b71 f1e 5axz 5wnw 1kdk 13ir iwm 1pom 6wt 2ade 3yu 1evt som 1o7n 12a6 czr 2wq 15xd 6p3 3sk6 269s 1pzm 50i 460v 23ig xc7 1zim 15uc ylj 2ile 7cw bmj j3g 2zbu 33pp 3y1 4or5 nhi 2ep4 49s7 37xd 2vrs qq5 1ms2 4vt hof 204c 39nl 16eb veg 3pk4 cid 12u1 n97 e93 2lsu 2vpn goy q66 4k39 ii 57pf 1b1m 2hi ctg 41l1 2u7l 562k 3687 1k0t d0n 42yd lqi 3k1j 1qa2 558h 2u6b 4jk 8o6
-40 13ri 2qnk 9ud 3mt0 1ham v1 1k1z qmi 23p2 6c6 3eza 478e 2b7w vn 12bw 1m8b 1e59 nl9 enb 16ft 3est 29py dsn ezi 3uv g5e 1esp q65 byn 1yse 1rqo 1grj 28ai u48 jt8 2wal 1y51 2dz5 12w1 3zyd fg 3i80 43ur 1rto wx6 1hr 33wk ump 1sd8 436 1uad 7yum zmm j9k 4jk3 3nvr zlr 11br 5q2p 1rap 7wkl 3cxr 3cup eiy 1019 q2n 36ho 2hb8 1c8l 2u94 4l9 ntw wvy dmyf 2fm5 2jx4 1jae 2zkf 41fu 1rx4 9is 2va3 1yau 3sij 2j6j 1aop yjb 2442
-30 1mdl 34m4 1f4d 45ys 2vx0 1muq 1hdr 174w d07z 3bhx 2j4 42xa zre 1odg 48mu 1n4n agnx 5dwr 12t9 1h9g b6a 2ci6 7pkx 2sw5 3s77 o98 1v23 2m3m 1fr8 tv1 r4 1g2b 44zg h4f shv 1e6 723 jls 1421 3sbs 3rw7 152j 36vq 5xc5 25k6 2lcn 5fr 1y10 4yb 5goq 25es 15oy 6hi 1bnt 47g dnj b05p 1s7a 50z1 1j6g fbt 1pd4 1usj i65 2kyy 35de fw8 1167 2r90 37bs 2wop 55o1
-20 h40 5bfz 68zv 29kf bi1k 8weg u50f 99p4 2a8l 344b daf edhq 3nx4 t4z 71ri 13r6 5ajp 8a7h 2upe 6dja 37vh a92h ne9 97o8 9mrp d3wa
-10 gtmg mxrs 63kl 4sna 7536 dy82 bqlj 11ce 25q2 8xre gvvm nbyx jngx 447o 448c ex83
10 3g9z oknq ep1y 33a7 90sc 3uka 5cvm t5g3 e1h2 25q1 5821 1hng e5jy 821y 1vxm a7oc 50gm bsej 93mi
20 3het 1j7h 3dkc 2681 aoh 87uy oob r9c ixcb 1xoc 2bel 3cp1 ufs 13k6 10oy k7h 9nf 7oaa 1lbv 61zo pml p4i jhs pbi 1rii 1fc9 5zes 3bv 3hcm 1bg u0i 1n9w fxiu 65c 1n6a 9au0 2pas 2zs 1k17 2tfc 5q9y 3gcq 3dv 13r6 4hau 2exs x74 gia3 zyw 74nv 1wo 5n9e
30 411i r7i 8bb 1kiz 7fa dla iy5 279k 1xp 3utj 4177 2ere 1j9y 4srh 5cm3 16y7 4vdu dux 1gra 28pk kzr 3oc quo 71xm 3ap1 9tc 26p 3pt mq2 1kw2 2euc nvh 46d4 263s 293w 8os cpt 2fx8 1i55 17yq yml 1mri 1hbu 3u54 2zg9 3jew 2wy8 18r1 8b4m 22hi feq 2j4l 6hj7 4939 543s 38d 23ax 1435 1mu5 1ner 2pwl 4jzr 27s 3z3d pch 2ubm 157i 2m24 ujd 1mu9 q4y j17 17z7 1fx3 1tap 1myw 1the 33cn ywx j9u qjp 16m2 1ppy 33n0 3in 1pmx 4hdm ett 1e18 10n4
40 151e 28cp 53n bam8 f9c g5i 12b 944 p97 b10 7td rro o96 bma ke1 oiq hel 2mie f1b fnf un8 6gm7 yli xqz e16 1fe 1kd f2x 9rt 4du aj 5fo7 2bvq 56xb 2f6h 1exx 1n8o efl 3uf6 119b 2xi 3dv1 2ihf 1qk 1n0j 5iix lll 12m8 2fj qqz 9sh qh8 ocn 1ywl wmp 10bs b51 1tnk gss abq 1j8c 12x0 jik 2gv3 1hki sbb 1n5r 31c2 ckn 1vh3 qr3 4h62 24xe sje be4 eff 1nu4 zy4 glb 3fq 1kd tq3 hf8 1giw pwe o4b 1cmi 1r11 1fii 6v7 5mz 3ofp jjs 1obu yto 12bl 2k2e onv 2xvg 1s0t 9ii fg8 f5w urz 1co2 100w i0r rad 3e2 mwg dqa kvp 6cm a8e yod 92d 1my 76b1 vbh 1m8x 5z63 10cz e9z tyq 66m 2ph0 4dh 1vr1 9st 87 7jb 61y 15ph 6je 199t 45bm 1bdh o0h k3e 134r 252j
50 aye 2ezl s9o 20zl 90c ldg 22fg 2x7 2s47 1597 1kmd 1vu m6m 15d atg 2f8t gfs 3svx jpy eqw 3rm 5vrx 7m 28n3 14ds 6od snl 3tzn 4c87 6oa 15mh 3ld 3we 1hmi b49 15q6 sm6 7z0 1a1 wke jhs whf w7y cqh e0v 29q2 2vjy 1qov k51 pny hqo 8vd 2n18 58e 6ej 14hg 2ok1 4hc gzb 28ff 12oh 1x0t 171n e2e 3iba 4cb 1ygg huk 8a3 1ekv e8x 2eh 2mun 43h 10q1 1zb fq7 9qo az 1s6x 43v tq4 3ld 1i7k 1c0 1vb 99c 1qwf 38ee 3626 24p j0p 1ljb 18jg 1j5g 2av1 1nla qt3 1x1c 5gu 2xye 9zt 6ie 7ka 65o4 2zct 1f0c sle pq3 1pbq g02 1zba 30o 29p fju 3w8 12n 1va3 1jwt 5cx mou 5aq 1crt zmi 326b boh 22cz a81 boe ws4 18p0 ucy 1rju 1cp9 1w7a t72 1biq gso lf6 kq1 ej2 1m2 1at0 1cpe 1my1 vxg 9ht 4nu pgv 2frl e4s 1jim 3sx 2eh lyo 11zi 59e 7k2 1evq i8n zsi 7ty l4g 4xw je1 ahp 48fs r1o 54i
60 418m nab 2mwn 5fp 87c pl3 5vn tiq 9wi 1rq 41j 1rha 18w5 251p nes 1c0x 52wv 1ph4 y35 ngo 293d 1j4h 24m8 3ic7 a3z 21e0 6pgo 4m9n 1bd 2a7f 1s0u 3bu 167p 1ab3 qt5 5yco apq uj6 1ij2 7bc 5yi 1nfv n8 nhl 9k8 jfh 7k3 1tb8 3mx 1fc8 106m 3ip0 263q 3ckr hf2 mhf r45 gsc 1370 1057 19al k49 i7c 1i9p akn 3qtw ipg ndx 4as 117v ptu 4ipn 129v 154z g0w 1l6t 3fif 4id 5l3v 1flk uz2 4m5p 2qnq ywy hpk 2q9j iv6 23n5 1t2m 1hja vtt 165o 1p22 2w1 ejy c4v 187v 1r7g 5o 7nq scp 3o3h 748a g6f 5gc 8ms ndi 2rv2 cwr 13g 128i jo2 2q4l 14um 1w4 dn5 igw myt 2ngq f1a 2ctq x93 dj5 dku rl4 33fe vwz uz2 u28
70 cfk ycz 14ug 4mvd bba 12zv 2a38 2nwc 14pg ee7 2a99 31yy 1izf 2e03 1qg3 2sa9 jda 2dac 11xf 1m1x 1b0y qfd 3cvq 8u6 2n2p 7at 81ih 1fpm 4eo2 ywd 5zre 3qgv 3dwh 12lx 49kf rp7 rg1 58nc 5wzf tb1 caz ms jiz 9wk ri8 1anp wna 1nwo 5mil a5d 30sc 1bqt ga2 1d2u 13h 2b4l 15fd yc1 1v51 dn1 p5i bhv 2q0j 2vph c5k 1ddf 26r3 tc7 1ev0 36u5 11j0 1v75 4p9y 1ux 1au8 1yln n1m 1jnu 8aq 175i qn 27fd 50ci 1dg8 170f ihw 7to 1vcc 166x 1lvu 3n0 1e6j 547 zqo cxt 3ty 2fky 2csm 4ye aos 592g 2xed
80 mo 2gwb 1k44 1biq 903 wjy 4yrn cf3 fkp w3s 1m8b 2ulp 2r 47mo 2a1o 2vas 1ov2 1gqi 2f8m 1jfv 2ibl 3qrd 6io5 2mte fm6 nt0 c6y 1eyl 12j7 5dgi 1gv9 sfx 1m0p mio 2o5e 4qk jy4 1ggo 1b5s 3q6x 1rsf jmq 9sxf 4i5t atj6 6fr 2sk mj5 1pg2 4zmc rdp 4wi5 2d6v 1rrc 30kb 5ic5 2wfh 3u3p 80h0 66xv 2lbv cmj9 4lpd 3qbz 7s7b
90 1hre 68p3 d2xv 4ebe bs7w 1x1d 3wt4 p3y dt1q 1f90 25pv 28y8 d4xp 2i9c 1d2r 3eli 4l9 5i0k 6s7p 1ggx 61el 46hr 57o2 135i 1utx 3vi 6zh 4tcs 19kz 1pdc 45fo 9h21 210b r6t 7co0 7k5l 7knj 3i7r 7j3x htp 1k9f
100 ntt 7uhf egc6 4ezu 1198 90d0 yaz 8idm 285u 4vzl q1h lruq 27ht 57jh 51i8 2uho 9133 7pwi 1ap2 ym1 nrp 2i2h hyus 5q2l bto4 ajo4 22zm 565v 23rc 2mrm 2zsv 1lcz
110 ppre 6lmo zqqj 8izo 6bzv 2xlq nhfx ddxv jwu 6bc6 fnrc 3bct 276t 5b5m fuyu 76qy
120 twns 7wk4 c48m 25y4 5qnq vduo 6p7l 4mqh 9qbe 38jr 18xxe e197 5fp9 1dhx
130 gpl4 a3sv 2gpvd 1etle
140 1x371 14me4 taef iihc fn16
150 22ekj 1s09 zfpw 1p34
160 2g4ea
170 4ocz4
180 3uv41
190 1bk2y
200 22g17 qf99
230 e2bh
290 a682
310 2gdsi
330 urmn
350 6l1n
400 4mc4d
850 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-46 41dwv
-42 4szwo
-40 12ft 1le4d
-32 3txux 11n70
-26 1ktbp 1jmrn
-24 79y0 40b35 65pt
-20 1e1rw 1e560 i3rd 10ux7 4qiv
-18 2q407 x84t
-16 3ihq
-14 2yvzk 8lad 1dv8q
-12 2tx5z 4oeb
-10 2jj3e
-8 ql2r
-4 kor7 m1a6 1mn38
2 gyze
4 ynto 6q2o 1eo3g 2ie0 1jl0i
6 1momg 1j8ma
8 35u4x 1453
12 1smm7 1srsu
14 1j8wr 3orj 1joiz 3gvh
16 2u68l zhuf 1711 7srn
18 det1 3as3 17k5x 7b5l sen0 eyyt
20 2jb8l
22 urmn 32yh 419xu
24 2z3eh
26 sx9 5s4e
28 3fa0g
30 2r5fc
32 13mnf
34 14ctv
42 rb6y
84 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.27, sentence: 1.36 }
