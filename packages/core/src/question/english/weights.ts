// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1cuos rn30
-280 1mgk6
-230 146p6 2tjdn
-220 30jzc alzd 155q3
-210 51n1
-200 15l8w 48o7 3qc8 bvd7 cc3w 1fvfg gavt 46on
-190 2yq60
-180 165u8
-170 7wch usl1
-160 sfle
-150 uewq noaj 6dbq ez5s 1ix5g 4pkc 1l9u pnc3 4j8f 6tjb
-130 1u8a2
-120 3qeo 1cc9 kabu 1bhsb gi8j a74a bne2 1f9v9 78r1 68d2 y5c
-110 1pl 4qu6 d72t itqk av0o y5y0 48mi 1y6x oyvc 1ic2s 55g2 59oc
-100 177p 6xxt avij 22w6 4o1k c5n7 akr5 2ryt 3rz 47tb d4nr bau btef b4jf k4p0 557h 9i5o 4ju4 d6h cade 38bz 2g5s 7srl 4hz1 dt7 9cgf n8e 2blb uz6
-90 5mkj 5n2z 6u0u 13kd 33m0 16bh 9wwo 9wie 2dtm bh8f 55bb bb2u 2cd2 6eor kuiy 1kws br0l y9b 1sdj akqz 5by6 q0s 5fbl kaw 6ihx 40l9 6tn1 32yy 5ltl 7o6q
-80 4gei r0k bsu 1e28 o6j 5uut 112q 1296 10b1 1189 3015 1qmy 2g15 2bc8 19kd yq8 53pp 1xp 6pl2 16zy iw 10wv 6t1y 1zhm 76o5 4yh0 snz 2uai 5lqs 9syf 215y gqxw 8ju1 4l1n 29ti 1vu4 pg9 4uny 4jrg 2z1u 5sem 3oum 4ylk 7565 64f9 10p2 2ka1 5653 6dlm
-70 jo 5mc8 lzl 112j ctb1 70l7 zcx 7zxl 7i0x 5gdt 2vgs tv 2yup 5a2e 1g7x yw 2sg8 4pdu 2p19 dzhn 1su6 6dzh 1f38 41ar 45q nl1 3zby 2l7x mef brk 1je4 1vqf 3vdt 3uno 55eh 2661 48k3 2wl7 14xk 3u9c 15ti 1eys 73y 2r1t 1m2r 148c jge 2ur1 h05 2tid 1d9g 2k0d 2794 mk4 31yf 1bss 4bl azo ib3 5w0 2fh1 3gno 983 93m 2zsm 7nr
-60 3uy hlu 10wt u9n ck7 7c6 10mj 21dr 2zj4 3arh 1lfm 17n4 1l7u swc 259u jk2 5jvf 6kh ooy 238b yyd cmu 1tj7 dtg 18p0 44k3 ug qvb 166z 2y 1qp6 6ap0 2jqw bf2 ppn 1bly 6h13 601 ikm qpa 1irq 2ax4 rzb 2uzf 2inp 82j 3had 10y6 oeu 7cb9 jt3 yic 1icn 3fm 23st 325b 4iwt 4so xe8 1dju 4dj9 2pb7 inj 1ofv yhi 2mb9 siz kng 35pu 3df9 3rdi cid 3599 1wf dj8 15g9 1rg8 5ncx 41d 29q5 3u7v 1lmj 239w cdcd 2q3f 7pk 1vub 2my8 9fd 2bvz 379 1pi daw 8zl 16xb 36b9 4sd 2fho x03 ppi 1mf0
-50 27m q7p 1if5 1tez yle zic rku x4g 31tk w7 2ih4 3wnr ifw 17ha 3pb5 2iqd 19xg 1tm 2szv 3bi oon dz5 19mj d0r jvj 2rew 3b4 hb6 5sa 994 pqn jh8 1hv5 3mh s15 kvy 5eh 2pa bmj 5uwd 25q8 siq 993 1qy sfp 1n2c 8im 81i s5d ujp 748 15cz 20rj 1rhq 4eu 1six j1b 23q 1lhn 1t4a 1497 clu i7z 1p9f 5qp 12nj 3c0x 1uuv mix 4id 4qu 1ydj 2evl g1j esy 1y8a juy s5r hsx 3cvs 1g73 3y1 166g 1pva u3p 1ok4 bo9 20xi 23f 2p1v jli 81o 3v7 23f2 1b9k fzs 3mhx 1uve yhy o3h 41ne 16eb veg 1ezj eiy 1qe2 1kzz 4un 1xfo uo juu ipk 2ouy ogg goy s16 sop 3pjk ii 1me9 3lb6 1b1m fay 1qbx adg 20vo b5c 135o 1e5b 57tu 1cvl gdo 1cyy y32 lxr d0n 1i7u i7y 2ry1 aml 1y27 ldo 1oht 1xwr 8dr rvu 23l7 3yrs bfk
-40 rlg c62 1o0z 5u7 di6 1fuv 1f4d zqf 1ar wxy 154w 1ga0 3rz qmi fw2 gas 1a4i 2y8 ro n4t 1d1z i3s ul0 5be 78i 66bl 1oj hbi lw1 don yzq 1axq gdk enr 5bf 212g qjj 83u 2fcr e0o 1gin ss5 1ysy 82m pje 4is 1yse 5hh 1m97 oz8 rsb 2ix aty og0 joc 2fs 1ehr i8e 1ku 2e85 ofq 3mhx j8z 12w1 lff 2ewr 101n hv4 fi5 phn 133 vg7 pqj 1nht 3y12 1g61 1qwh 1277 13hd 1lr0 bma 2j3 ksf 1c74 3kat 12qg gmt 1mxn 12mm 2x5 sai 7c4 j9k 2wh6 1n2x ied 2319 10y4 113s 10y8 z6x 23de bda 5pf4 2efc 1e3b hof 450 v9y smo 82q nf 8ufa 5p9 7hv 3ct7 ckc 1l89 39ot 6hi qbe bl5 9ra 62f3 77sv rjh 975 2vko 2jx4 3x3 1fdb ug7 1pny 12t9 ahm 33l9 1rx4 1vkx 1vb 6aq jtr 61a 2ulr 37ei 1gex 12rm 163m 37e1 7ef hy1
-30 3uf2 6mg 2tgs 1h0i 20k2 iih 2t0a 178z 3evv 2jri mni 3ltn 3y97 10vb 1h64 1j24 trb tvr lf 1z89 t1p 35eh 3ufw fml 48nz 1hmz svp 3xt4 1mst 7o9t 5iu 46t 7x0 4xyr 42bh ump 14i2 3us7 2khr 1fol hhl 33xz 1pnt r4 4w6p ov2 19ma 1w42 5563 2f1w 408 32zp xfx 1nye zgy 2rkv 2vej 2qse 870 z0f qtl 2m1h 2zlk 1bg9 sdl 1ky 1hxy ys9 1b2q p7k 3fwd 62b1 29j3 26z7 xtj gom 3lb dgr xiz 5r1y 5qcc 9tj 62p 1167 5klq 4292 1lv0 omx
-20 1fvw 2da6 3ti2 5lbq 3lmm 1xu4 71p9 1uux 6xo 2oms 2yue 3y74 jwt 2o4u 8889 19y9 32yp 2k1x 4wrm y9z 3lcf wl6 4wj8 pbw 3jmt 2sw5 1qog 8mk2 5kgq 26cg 1o1m 47n0 3tzn 2vpw 3nju d9z 18li 1tet 3bb9 2xa3 2tkm 186u 734a dnj 35j6 13om cjm bhqw 1ptq 1yi9 1pd4 2qrj 4r5h 12cm 3rct 37bs 52v3 2vof 3t8 1x2 dqt
-10 5sjz 68zv pjh4 26da rvdd 250r 1z4z 6gfu 1b9j 5xl9 5d2i u9x 2iox 1g3f 1dli 3bb 9sq3 cv1r a65 1c7r 1y0x fnb1 4qdn 33af 1ich 1z7o 9bwg 6zq 39t
10 btth 39mt 3bzt 7fcy 42r1 pn2 d23t 23yx 235w 56qx aoq8 2e8o 8ul 3yb7 7x3 5obb gxeg d5d7 9e35 7ubd 11p5 c2s7 93h 4zdf dhv3 a16q 2pyi 5amz 2u8u
20 p7b 63b9 35qo m5f aoh 1kud 1d5a 3qwy rw6 4s1 ma6 oob 3te5 9eh4 55f 1l13 1hnu 6hj 5ldc qsu 1l9u 1dbp 3zpj ce5 k45 3mp2 4h4f ujw 2df 1m8f 1syz 4cay u2g 31bt 3l d27 eyj 1xzk z49 6z4o 24uh 1m5 82g 3zj0 1bnk 4bma 168i 52ke 1n6a 420v udl hwl 3wiz 1wuw 3kyf 16pz h7t kdj 4tx3 bzc 1c7j 1b53 3l2u 5eg1 1jyc q64 1mu2 rhc 6bl6 7c9z 15gt cfmz co4 3tcu 4hdm
30 3de3 53n clk x5q 8bb 3dmb 3nlw 2z65 9o 1xr3 1nu7 bma 1qbc 40ci 7r0 2njr 4eux 1vbr 1962 2w9p dux 12c8 ef2 95c 1a3y dz5 uce 24i 3oc quo 2dzq 9jo asl ksm lfj 2xgu 2j26 3pj xnc oqu 3k0d o3n 2sow fi3 s8r 2a8f 32z0 dwl 3ci6 1fz 171n x3l qh8 1agy 189c g9d 1ugj 1wk 2icn plw 1jkv 5ow 17fe 3mr 291f 1zv0 mcd a27 18r1 10va 848 58w8 yx8 lt9 4d5c h0c 3u72 36p 2g7b 9wa 1q05 28b uei lhb 10sg 4tuo yr8 3vcx pq3 tve r0s cqe adp 2ld8 uvk qod 1ydd de8 urz 1z59 vkg fx0 3fj7 5ew1 1o11 e3a vbh gh9 hch 1hrq f1 b73 2eex 2k29 ovh 1dcy ip7 fjn jda 122v 8se 59s 15q5 1476 87 dl9 1ri dva 2u hu1 ep8 3ysu 1d8t o7i ua1 99j ua2 35kz
40 151e 5r5 1085 exb p94 35w7 6y6 e2e 19wm 2x7 v4e i9i dhl 3t04 8rj hj7 9vo 5do qbx p97 s92 e2i 2da 1gf8 ua6 bj3 19fl 2dn1 13pu 16p 1a7x 10kz fwj lz9 2jip tps 6od 8cw kap ben 10k3 c1k hdd njy z85 1ag0 33m4 6oa qcl 19g8 ees 1vfz bfc 5p5 h9g 5ev 1fq 1a86 4ea 9rq jhd zga qrc 1vv4 duy vsq 2nby fjz ctv pz vh gq3 ngq 1tz cx2 1x8 ftg 2kts 2f0z 1auw 945 4s2 1it2 361y rfv 282 15z0 i8t jxs 15gr 7rd x4q fwi ww mx3 47z egd 1 1ocd 8m3 1y5q arc n01 39y o7q 6wc 15ad 43h 6w0 7hi 3oy inl 1t5i 38z 5j2 yn1 f7 gsa xjy o8z 37b 14af vvc ok 1ejq lz3 gu0 1vh3 ecx 1czz 3gk9 894 61x 99e 1hcz lck u7j 2su 1nu4 c6w unj 11le 6ts ss4 1b7f juz o4b bl8 36h 144 8vp 6ie 59v c2r izx p7e itq 8sv 9bf 591 3q8 ns6 mt ci6 1018 1w22 j61 20tj g8h nuo 13p4 2qze 1753 v6v 29p vc 60z 15w 1zoq 14w1 9ii dk5 1o4 ik2 7tl 5aq 8i8 8je 317 sp0 edq 26v j1x 1ze 234 apm 1r8 1axy 9es dho dqa a2b b99 f8 fpx 12t9 6kf ak5 o2y 25zu ucy 232y 1165 3c 7wo r7p gri 6lr 12te 2ygl ej2 vuk 12kc 4ue hqo 44i l0w is ldf tyq 7ll 1r6u 1x5r 12je euv 183j 1fj by1 my9 coc 6gy 134 mtm ea6 23n1 l4g 4xw 2x1 6ic 1bdh o0h 3ci 1jvn 5 3al
50 cfk 2d32 1c4h 1hk5 2xm9 1cyb 4v82 15d wgh 1x4 12b 1h7o 1d6 qei 1k9h 26p9 3l5 8f6 7pn 1h1t nmh yn0 1mwj 1qdt 26ji 1t73 1k2r 9rt 4du 3wy 1k7c i5m 1jb3 ft5 1gnl 25sr 2ye 7hr 1x3 1611 19h jj6 26bc cc7 li8 pdm 2kj o12 yry ops q85 oyh 1ka9 23i 1ab3 qt5 ur8 exi nuv fda 2qti umb 90t 1ox 75o 58e 20o6 1ips in5 x1t jfh ve2 3j4i zm7 2fdb 2vja 1huc 1eiv 20 8p6 5jr 345 krl stz 146a ft2 qjm 9ll axw a1n 1hg 11v4 52r 174y 5dg2 1uky 19r1 31q j2e zc4 aux l5e xn6 nw5 obb 82s 11mn r77 18f 2am 1gea qpj 2p6 1nla l7o 39k 2bv efm 1kcj yz 17x2 2cbg 3mmg 12gd 1wev 3a1 b83 1jy 243 6hk 1zez 4mnj nuv jhj 1xs0 1fg8 ftv 1lsw j9f pgm 95z 18ct 14pw 5k7 3q1 rp0 92t gdp zfz 6cm 8r7 1063 19ul 4rdw 3xbq 1feb wa 1h6 29rn 12n6 n3a 1ess pi2 89b k4e bt2 13jk 1ehv rvj nlx g9l 171y 2eh 18m9 fbx w4f jz2 blp 5sn 7xa 4iq rg5 6w3 1ga 12a6 1fi o2c 1d13 3fo yv0 296w ayt
60 aye 1d1s 1u7h j0z 3ntz pl3 5vn 2qij a78 8ni m26 e6h 13ju 38d il3 fof 1zfp 2dz4 3gh0 5uof h13 24m8 7tb 5al xsr 17ab 1fe 3kj 75n y3o 1rel 34eo 3l87 n57 5ca6 gcp 2alc 194n 2cv6 1ame g2h vr 161y thb 3aeq sqv x3j 5yi 1nfv 2ry7 q1m 1iz5 1tq ar9 28gb 2stb klk 6uh 1lxe dzx 9gf 1zqc 3xi9 1e2w 12bl 1i9p 3jv 2ef ms xof n9c 1d2b u8o pzu mz2 axs b9q 3ovm 16yw 98b 662 caz 27eu 217p 1r0 1tcw 1oww nb6 q3l 1dnt 1v51 dn1 21pa 23wl gd 3voc 1leo vi7 d1r b50 55g g45 2nfk 8ir 21sw ku7 152b eng 25sx 2jh1 uj 1k0h 2sb0 xdt qks a81 m3u mco 89m 1976 7kep 4r0 qbk dhw 3gno 2h61 1bpp 17zw dn5 igw myt 254s 1295 y0h cmc 23it 592q 1p1a
70 2fmz 28vy 13on 1j80 3fh5 2zr 1fkt 6ts pa0 980 1d0b m01 1dg7 3ivb 2dv4 3rm 1fcs 1qg3 2qri kw1 nft 5out h5t mgw 2zoe zj3 1wds 17yq 338s 31zj e0t hlg 4dp kzy 7q1a 41rl bux 3cy4 12l9 1wg 1b5s mgh 5f5l j29 nki 1baq 3xgx q8t 1akv wvr 5nry 2c2h 3wjd 4koj v9m 10e6 asd 40jd 5ye 3alk 2vmi 4li w1l bhv 2st9 1xxn uz4 1piz 1wqy 3nwa 1c8z 33sy 2021 vtt 5mib 8dm 26mk 17w5 1l23 7060 msd tk6 926 3m 2360 36p zq3 3a5 1cyk jo2 2onz 41e 2fky 1wzf 12n udq 2uvm wx9 2fae 1k9f f45 7gj 1qw1 10z6
80 mo i44 531 1tp6 2vmu 903 wjy jsi ny5 35n8 6qbc 2r 2gpt 3nsz 1gp6 1lo9 3boh 45f7 62c8 2gy8 73of oa2 1r5j 5mf wws ko6 69nl sfx 1m0p hn7 2t0v 4qk agg 1qmg aksb 45g0 pso 4l9 516 1fdr 3xln dvz 6o7 2bda 4r5l 3xg2 pbp 6nf9 1n5 7y68 x12 uu1 2xve 3mb 6dc 3kvt 15v2 11ku c5jd 45b3 21se 26tn r1x 1toh 2df3 2u5q 632b 1chm a02k 16cq
90 8ib8 2z69 3gf7 6w7s 5jis 5asi 4bhw fbu 1hpj 7yj1 5gl7 2e1q 2cqz 1oav hjls 2i9c 71nz a2er 2f1 4uka 7pwi 4bkj 13kq 1uep 3vi 527l 2x2z 2l96 b18j 210b r6t 7co0 1tnx ajo4 22zm 46p8 5pzl
100 1hre h05k 4gqg 15iq 4aqc 8762 cv1 c56c o19v 1rsf 1ny4 3l0d bmw7 8qu9 9aue ym1 nrp 21n1 g2mf 2cnt itn5 5b5m gleg 2cow 1lcz
110 ktec 4wd2 c3gi kcj s9zy 6ezt 9ujy 61f1 9dv k48r 673l 76ua exze 9ley 1ayt ndb9 k4s 6mm6
120 gpl4 flsy js0k 5qnq inxb xs6t 1c6h5 7w75 31hb
130 8k2x 1oj44 1886r 9ymo 1k13i
140 31pl5 1bsvr
150 22ekj 1s09 zfpw rdow y5ii 4s3z
160 2g4ea
170 3uv41 thv3
190 22g17 qf99
210 1bk2y
220 e2bh
290 a682
300 2gdsi
320 6l1n
360 urmn
400 4mc4d
810 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-44 41dwv
-26 34g3c
-22 4szwo
-20 2ylka vcan jsw1
-18 12ft 252su bizx v3n1 1ahmh 8bjv
-16 9rm7 1tiif 1pf2k bs63 gnnx
-14 7c86 1f4c0 crw6 8ngr 4my5 dl4z 8rzd 5mx8 3m3a cooi v2gr
-12 dnll gvzl ji6q 1iix m2fk qk7j 9m56 8hm7 d1fr dsft 6ggc d56s
-10 3ihq 22kl3 cq7m fj0x 1zf6 5yoi htr6 w00d 5339
-8 gnye i1lv 37op fckk 2k1x zp7z ae2l 10d8k 557r bq06 a6w7 dp80
-6 79y0 jb4r scv5 1ojc1
-4 2td4l x0c 20d3g
-2 13re8
2 21yk7 kltl tglf
4 2hiz lfg6 yrnb ql3u
6 1hre 5ocg 6utk 1fxyb 288u 4y97 mu5w 1i5uo hz2n b021
8 4nqg 4ik 2a9c 8n2r 19eb 52k2 1ds11 a6e6 12gs3 nep 4rqy fqmk fsr 2l6r fdwt c8v7
10 snr4 602k 6q2o 9gne 9ezq 12vvw 30t9 bnwc msx4 110z 1bwk as5v 88jr f4sw
12 sx9 fwnv e21j 31e4 1kd 5s2b f6xl 10hnl jn9u 2yqb 111a 34sq 1y4q 7jic bae9 7srn lp3g
14 ebkr q194 o9sc 2yaf 82if gekr mk7h es7s
16 6l1n 14z1b
18 p9o5 29tqc g6lz
44 rb6y
76 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.22, sentence: 1.36 }
