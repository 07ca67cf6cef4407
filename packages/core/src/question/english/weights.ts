// Written by scripts/fit-reader.js. docs/questions.md credits the questions that these were fitted to.

/** What each feature of a reading counts towards its being the one that was meant. */
export const RANKING = `-400 1cf9r
-300 ahvg 1s99x eoy6 1cuos 4b9x nbt3
-250 1mgk6 2b9in
-240 3b5yp
-230 51n1
-210 146p6 3c4zm
-200 15l8w 48o7 3qc8 bvd7 cc3w ys8y h36i gavt 46on
-190 2yq60
-180 uewq
-170 12oxi 3gwq
-160 7wch 4lrfp
-150 1i379 c52t 1s4k5 4pkc 1l9u i0lw 7mq7 4j8f
-140 sfle 1lncw
-130 1ci03 13j54 2gvle
-120 20uv2 1455h 1nhiu
-110 177p jwci gtor 11ift o4j4 1e36l mafb
-100 855i 91nt st9 7dg7 kbc3 1zyy 3ll4 gpv2 11ot mxxu p9wh 6k4d ndr9 fa8i 4um5 8648 gdq
-90 52qx agwf 2k10 486d 15bh dc6y is72 4uyt 4p0h 26v0 696a go 78vs 3tca q27k h4x 7y3i c5nf ab63 2cds id1k 9m 5ltl 6p6x yzt 24zj
-80 3qeo 6z3e k5g 7r0j 6ko 7vzd 4qf1 n31p 7e9s 1ybx 3l0 i0v oi79 dw2p 5dwe au3l c7d2 vkf efus 6b2b u3u n95 2ns9 1t2w 5axp 54mg
-70 1pl i1 2ybz 1fux c59 qo5 3o0 1ae8 5fkc 9y09 3gr2 r10 cyiw 1b2n 1lir wu7 akf 73gh p4r tzh 76o5 scp 7pi1 35mv 4010 3x8x 337w apc 3wyi a3ah 346d 6lto qgy us1 9h4w 3xl boi p5k 4gxn cwy y7b 2e7d 40ir 4x9v 44bq 1m2q wey 16si nud 1m2r 1noq 3br6 9kle 7g2 1ol6 sef 24mt o73 3hap 1og3 zaj n8e o9m 61oe
-60 1mdl 16tu 41av wlm 1az3 3sza 1m0b 8xdn 1dfn 1oxb 2uth ek4 13q6 2hw 2ho2 21gr nl5 c2j pqn jbu 1x58 amts pr 1o1r maf 1fma 47sf 1i71 tm0 1fv0 2i0u 8zb 2zo 6pz 2cnn 8wd9 nqc nbi 1c74 15uc 1mdm 1qy8 b7z av1 3miy 3suq 27ik dm7 1e9q 10y4 5d6b 2z08 6oyc kfn 125s 27fz grj 58e 4ozs 4es4 1q8a 7we 10bb 1v6w 1h7p s16 19oq 14xk zsh 2ugv 6aa7 1yyx 1bed 9ie2 3a0e k59 2ka1 1ai7 9re a0ls eya 17rb
-50 3uy hlu 2c5w wse 9ud 35ol u56 3xgo 1oo1 2y8 o83 2uqj f88 17ha qgz jk2 3ztl 15kh 9nz 102t fu6 ykx 1ciz m5g gic 1eqv 1mig 2hao omn yms rpr urp 34d7 y4i 15a5 xg4 1mbs 25q8 siq b01 2w25 6rfi 2u5q 2vc7 4r7x ogx 30vz 1u8e mix cmag 55h 1b1m 3lw7 16sz 34nk 2ndk 4rwf 3y7k 3yd1 5asx 1tih 1syd 1nu7 huo e93 1gcl 7ggo 3hk8 35j0 4nu7 er6 r9g 3nbd 6tae 2441 53ge 1n77 1nmb i7n 8zl 36ue 5bla 2cp7
-40 13ri 4osh 9zw re4 d79 3lqr w7 q4d 578h hs1 15f1 d4i 2oov 2b7w 1fie sqk 1iko gdk e7y 26to 1kn3 1e6e f6n m8b 54c 1gzb 1igz vbh 124s 1927 h6k 8jn 2gpw rsb 1lh7 5sn 12dc 7hqk 27kf 4cbn 6p3 jvn 19e 72yc 5qp g01 3q0u 4xo3 19gd dnb k1d 31kt j3g s5r 2mc f1r 4u 2fyu w50 1kx2 22i1 34xy adp 2943 dj 12wc nl1 1n2p 2u2 7gy 227n 4n14 qq5 1nhi lus 6kv sz9 10k8 4g1w 16fz y6e 12ax 183j 5p9 8i cid 12u1 4un 30uq veh 1yns 2ktz 9ra 35c0 aa9 ii 57pf 3tyj sf9 15jt 2u7l 2gh0 1jae 1158 1sk 1g8z 1e89 8v 1ywb 2aog lor gnv 103t 1tc 1pja 1e0r 2f8d 1u8u 1gex 12rm 9dd u1f 15t8 249n
-30 1ik2 38fn 1bdg 1r02 2ipn iih 2t0a 1cm6 3i93 3w3b 9l7 143m 12bw fxt 2kfr nl9 hom 5bem dxe 1vde s01 4wj ipa 2emy 9hw kn7 gtq 44tl m44 1ehr jt8 6yx0 9hr 62s 3q0k 16r2 xay 1mio 36nk 1cuk 2nj5 19ff 2gd2 1525 u2m a16 du0 2oce 2et6 o98 45td bcc 2add 2i7p 4cgc 9ya i3r xdr 7uwh 6q6 1msj 1cpf 1ug5 2v34 75vd 93x8 2nnf bf4 1xi vr 59n2 6jl 4q2l 63jp n0k 40q 9h1 2r69 3zhg 4gw4 1rmd fw8 4ni8 2c8r 16n5 3io 3zz7 2u4s
-20 3b4u 2uz8 71vs 5gn3 24v0 9q39 3bhx jeqf 20sc 1if5 4ty4 3dt2 9ha nty m34 37lv 41j gsrf 44p5 u9x 1lbq 48k4 4mre 4rs0 1ub9 4xa 14yc 1gfz 3lv2 30la 2lcn 1hoj 15c8 9zji dnj 1iyi 32sw ccgu 3mpv 20z u8b 4n10
-10 7mo4 8pk7 l4ed 2ark cwdl 9157 4hxl 1fx0 2mxj 9m7z 3v25 2rl4 q0cg 784j 1fyv 8hz8 1znh jtca 83wn a2o9
10 7gv9 vzcr wis 1mg1 3u31 8e87 byni d7qk jr4 i4hg 7u0e udl 8zvv 232z j4t7 g7j6 1amg m71j 1zuf
20 p7b 2r2o 1kac 2oho p4n 2681 1hdv 210q 5ot5 4awj 2ijv 2hqf 3hhw 1pdp 33z5 lc7 1i8d 1zz4 ygk 1379 720y 5owl 2nve 432v r5q 263s 1mvz 3qu r5v dwl 2rw8 kly kdf 17yq 10kh 388h 40ly 6o29 75if 4rh 40mo 4ez3 1hjt 8uk w3v 5tdv vfo 1k17 mks 9my 99u 1nxs 19ts 4t3z 4aty qxi u07 48vd 15ko 11ci 1m9f 19cl ml1 1q9v 87q8 3q4l 1a3l 6u3 32m 5r71 6xqr 2pj1 4e9o
30 3de3 40q geg h4e 1mab 3v3l 1tf6 298c u4x 7up 25u4 puh isv 17t wek 5rg 5e0t xyc 79u0 myc 2zr v30 5k79 wge 7kl dz5 qr1 16of 1wp k1v 228n 19in 2er5 j13 569 ubl 2b77 12fw 2o07 wvx jc6 3zx d09 2dmy 24os 1bc9 20va e10 fdy 266s 7x3 n7y 33cx 2za3 4krj c8o abq 1zb8 d50 9p4 xqa 22nd 5dv7 aqna 1x4b 34dj 1tzn 2gpc 10jr 45ko 3dzh 3q4z 1tw 2vf nq5 2il kz7 zwz 1pgs ua4 65p 4cgo jq2 7han 2tg0 fb6 a02 3h6t smy 1sha zyw 4lx3 if1 3g5 1wvm 2znt 15q5 vjc 1kh 73d 87 fcr i9 dfv 64k 2nl8 2hx7 2og3 afk 3jpu 5yj
40 2pxz 22b1 qy8 19bc ix0 1x5r 22gj a78 8kf 2hra 26wa gid 96j m41 2uh9 10ry ii5 17t 33ba 3b6r 28n3 q44 b6j 335 f19 kap 19k4 3t1m 1rxf 8xb 1zlm 6n iv9 24i 1rw 1hmi 29gl 7z0 4pj 7mo hf lfj 909 ij6 1k90 1gy 1i6m 3b6q 1ors 1apd 1jyf 2e17 apq 4eh 3vgg 1ip 2kz0 3xv 1i44 gbc q0y 10em rg6 t6i dsu 911 8c5 tgc 5hp nth 15lf drl iv4 10bs hik 1na1 5jr 9vw yhs 8c1 o3e oji q88 h9f axw 1gmx 1u1 jrm 43v xbh a88 iqr p8l gqj 6pm5 1bgy 2hsi t8k 473 lgn 38ju 1nla qt3 efm vag 4l3b 1bpb itq 1s0o 1byg 1qnw 29kk 3vy 3ko d0t uix 2c6v vgc g02 rcc 1d9b 827 cgi tsx kxz gj7 1jwt l5i qog 2upp 159h cbe nsl b99 etm 1bj 12t9 h4k z14 mco 18p0 2p46 1cjy 3bby mj1 1mxv g54 1wsu ml2 1b1l 17v0 43e e5n pdx 2y d69 it1 1ecq 232z hgf gg 4hy 1jh3 134 13a1 hec 1c8i c4k rl4 127 2js 1f4 2i28 64b x0l 1xbl
50 1hre t9a 17h2 j5d 1qkh 2mg4 49z 3qjm 1i37 64l oy6 aqm azh 5g3 8sb c3j p97 s92 icz o96 bma 18wr bj3 71b 12ea t0 2cu1 un8 1bjh 2bei 1ygd 3ohs dc1 2fex ik8 e82 dux 1pwm 5zzo mob 17ms 8fe 9rq 45k3 i45 11cv 1nux 1xjl ncp 17h8 29bb 1unm pkd 1yzo 1j2d 1atp 2zpa 9i3 5olx 12fh 2ae3 hd2 mhf 8he ezh tct 4ho ps5 1515 3yzl q0x 48w 1vb le1 iwe hzu dvi sj9 7qn 26g4 ptu 3324 yku 1sgy 1jpg uus 3ra6 1wqp 7ye 156i 9ff hwp 14ua 9zt ggr 7e9 1ztw 3ch 3h3c 26rh 1yyr d1r 60 42jb 5iwa 1uzf sp0 edq es5 5k0 wn 1ze 3bve e8q 7te 15h8 wq2 52x0 2h5c g83 of7 23n9 1da dhw z93 1cf2 14zj v9g 1n3 v03 2ra k4e lav nhj 950 2rej 8fh pef phn od5 178w 1mfs 39t5 8iz 26u3 mso 252j
60 aye 1h6 slu 5r5 3dqe omw 2bws 1yvy 5t9 204s 2plx dxu 1ql pbw 6zh7 10yk 1056 18gr 1o3a 1j4h 32o5 1lkf qf3 8as 1k7c 6e1p 1svd 15q6 13ax 4di 1lfb lb2 vo5 3117 22nu sw4 17lr 92s 152a er1 qm1 3aeq 1gko 99q 1u1l 1w9 llc 7nx 2pu0 6t6t 2rdc 9j8 1zol 3tr 1hka 15ad 14ti rr5 3fhe 18t2 1mse 7ro6 98b 1kqw 154z q5u 122 19zt 12m6 299i 3mr 1ztv 1df 1v2e 1je7 x8v fe3 2d0d 541 1lc1 12mo nyn 21dt 1ngt onn 1t8a qt8 1i5g 1d0e 3w8 1giv t13 jmy oqr 3ot 27ai fcj ya6 c4v yt3 17aa 246t 247j 1djq 4jv9 3jfs 4mbh 2vlo 1kxp w41 faz 1y22 ncu 142v 29xt kt3 8yq 4kf 129l 2yv8 7f8 1qxc
70 ntt 3det 2juo 2syr 1cuo 238i bfu vcd 1onp 191i nv7 4f1o q85 ji0 fqz g3t 4iqc jda 44c8 1oae 1rel m0a yaz 5sgt 2pgs 2mte fm6 e0t ejb 7fu isb 11sp wws cmr y2w 3fy7 2w3u 28jd bux 3cy4 2yh1 h39 2zm2 1igh jmq 2p5z jim 2v6g 7dv9 13m3 cot 2ul 5okw k0y 13ht 1ko4 1den l9l 24aj 1zcd 2dnn 343b 2th2 29h bdk 10nd 5lkv 4lc0 4fe da6 3jir 1t93 1dpu n4s 2k0f 1ws7 1ux 18tb myh o67 2rdj 1l0o 232t 3pu9 2e7q 23i0 yhx 1v0m cnv e07 1b5s 73g 1fua 1coh 2r2q qxl 1tud hq2 mxi 3vw3 8it 5e0h
80 5m5w 1rnq 12zv 1on7 39cd qn5 jjo 2ti 63c 5c87 8e73 1gqi 5gg5 1ef1 5tuh 425y 745f 4r3b kr2 xt8 1zna etc 1r38 d9u 2khe e5hi 226j 29zq 1c9h 2kws 214q 2nde mz2 axs 5wny 1vns 4ha4 w3j lri jt9 3hx 23re 1xah 4li f8 259o cgw 1i6x 2swr 25x 3mb 19kz a5s 4eya amqz 6xs 9xxc 2d69 1u0u 2fpn e34 2cbs 166x 3wt4 2aby 2ura 6kpx 2s1i sj9 1p1a
90 mo 2gwb 4kzd ny5 rur egc6 292c 25xi 1198 5ouh 2ibl 2awh 1fuw 2f7h qup 72uj 7t9 1jca 59xr 8c1v ooo 1h4s 7yfr 7nn 1bhl 2jui 3qwb 1cpd 2zkm ilz g05 6rmm 4kbg xbn 4mlh 1d2u 8gku 9vy 1oym 37v1 6y0n azuf lrb 5lc6 26tn 3bpz 3o3d shv 632b 1hl8 d3es
100 2fmz loj5 758b 7sz m2l 843 gspt 355k 6jmd 4cz2 9ziw ajxn ly6r 2iqz 15wo 24xf b90g jwu q7qo ajo4 9cwt 2mrm
110 6ipu eaoi 10q4 s3c2 qkj5 34m 27xm 4429 d00h ew6w d3ex 81a1 7m7z 7p9k ooa2 k4s 6mm6
120 8k2x i9b2 d49v c5qs 5qnq uaby 12xn bmrz 13hbb i58e gk8x
130 11t7w u8wp lj3b nxib o5ct 1711 rhqp
140 1bk2y 31ydy kf55 1dhx
150 gpl4 fyum 15q4t zvlx 1c48 1p34
160 2svag
170 246ks
220 22g17
230 e2bh
280 a682
310 2gdsi
340 urmn
360 6l1n
400 4mc4d
900 2mkds`

/** What each counts towards the log odds that the best reading is right. */
export const SURENESS = `-50 41dwv
-28 1z8gc 2trgc
-26 34g3c o93u
-24 28246 8tx6 1wupm
-22 12ft cl5s 175q4 1n8h lfcx 5a8 qkcz 1mjgw
-20 gtmg 2npac
-18 3cxs3 1m3yk
-16 kor7 1vg71 c1zo i3rd jn5o lejq 4dph buxt 9uf
-14 3ihq bfey floi oecq 165bl j1ql f74y
-12 1e1rw kfq0 e1dc dl4z upod mrcl h11d
-10 2yvzk 7efg 1iwus
-8 2tx5z 1h8gh
-6 ql2r 1mg9u h8sc 7ij3 1ibij
-4 2bpr4 hndh
-2 11x8y 129bu fcim
2 snr4 3ndo4
4 e0xe 1nxmt
6 fpl3 3cxgy dic9 cn1h
8 nwz5 aquj 827p 1dbyf a48t l4qa
10 e5g6 2k4y 12jbn 9dpg 76ya i155 1d0ef
12 det1 6vbu 2mc2e 9dsk
14 sx9 3zbr 2eizl fs5w 7uvj 34sq qkfp
16 6l1n hgp hl41 u5yn 236w jxie y485 2vmi 33t 76wp 8a9m 1dq3x
18 urmn 1wdsp 1bigc wfyc
20 4nqg 1i9xu 2iuh5
22 ww1c 5hj3 t7c7 82if
26 14ctv
30 3fa0g
44 rb6y
78 8kq`

/** Below these log odds, the person is warned. */
export const LEAST_SURENESS = { terse: 1.19, sentence: 1.16 }
