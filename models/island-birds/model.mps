* gnap: GNAP as a piecewise-linear relaxation.
* Minimises minus the value, in the input's units.
* Overvalues a plan by at most 0.01 of the total length, 847.
* The budget row counts cost in units of 10,000.
NAME model FREE
ROWS
 N obj
 E taxon0
 E taxon1
 L sum2
 L union3
 L joint4
 L chord5
 L chord6
 E taxon7
 L sum8
 L union9
 L joint10
 L chord11
 L chord12
 L chord13
 L chord14
 L chord15
 E taxon16
 E taxon17
 L sum18
 L union19
 L joint20
 L chord21
 L chord22
 L chord23
 L chord24
 L chord25
 E taxon26
 E taxon27
 E taxon28
 L sum29
 L union30
 L joint31
 L chord32
 L chord33
 L chord34
 L chord35
 L chord36
 L chord37
 L chord38
 L chord39
 E taxon40
 L sum41
 L union42
 L joint43
 L tangent44
 L tangent45
 L tangent46
 L tangent47
 L sum48
 L union49
 L joint50
 L tangent51
 L tangent52
 L tangent53
 E taxon54
 E taxon55
 E taxon56
 L sum57
 L union58
 L joint59
 L chord60
 L chord61
 L chord62
 L chord63
 L chord64
 L sum65
 L union66
 L joint67
 L tangent68
 L tangent69
 L tangent70
 E taxon71
 E taxon72
 E taxon73
 E taxon74
 L sum75
 L union76
 L joint77
 L chord78
 L chord79
 L chord80
 L sum81
 L union82
 L joint83
 L chord84
 L chord85
 L chord86
 L chord87
 L chord88
 L sum89
 L union90
 L joint91
 L tangent92
 L sum93
 L union94
 L joint95
 L tangent96
 E count97
 E count98
 E count99
 E count100
 E count101
 E count102
 L budget103
COLUMNS
 marker 'MARKER' 'INTORG'
 x0_0 taxon0 1
 x0_1 obj -0.26
 x0_1 taxon0 1
 x0_1 sum2 -0.8938178760220968
 x0_1 union3 -0.590909090909091
 x0_1 joint4 -0.24173553719008262
 x0_1 count98 -1
 x1_0 taxon1 1
 x1_1 obj -0.26
 x1_1 taxon1 1
 x1_1 sum2 -0.8938178760220968
 x1_1 union3 -0.590909090909091
 x1_1 joint4 -0.24173553719008262
 x1_1 count98 -1
 marker 'MARKER' 'INTEND'
 y2 obj -0.1936
 y2 union3 1
 y2 joint4 1
 y2 chord5 1
 y2 chord6 1
 y2 union9 -1
 y2 joint10 -0.40000000000000047
 s2 sum2 1
 s2 chord5 -0.6611068169042557
 s2 chord6 -0.27045278873355905
 s2 sum8 -1
 marker 'MARKER' 'INTORG'
 x2_0 taxon7 1
 x2_1 obj -0.35999999999999965
 x2_1 taxon7 1
 x2_1 sum8 -0.9162907318741539
 x2_1 union9 -0.5999999999999995
 x2_1 joint10 -0.1004132231404957
 x2_1 count97 -1
 marker 'MARKER' 'INTEND'
 y4 obj -0.4549599999999958
 y4 union9 1
 y4 joint10 1
 y4 chord11 1
 y4 chord12 1
 y4 chord13 1
 y4 chord14 1
 y4 chord15 1
 s4 sum8 1
 s4 chord11 -0.6611068169042557
 s4 chord12 -0.4045284297979571
 s4 chord13 -0.2669948444231361
 s4 chord14 -0.16548890309916423
 s4 chord15 -0.10818111549342373
 marker 'MARKER' 'INTORG'
 x3_0 taxon16 1
 x3_1 obj -3.4999999999999996
 x3_1 taxon16 1
 x3_1 sum18 -0.8109302162163288
 x3_1 union19 -0.5555555555555556
 x3_1 joint20 -0.2222222222222225
 x3_1 count99 -1
 x3_2 obj -5.319999999999999
 x3_2 taxon16 1
 x3_2 sum18 -1.860752340715007
 x3_2 union19 -0.8444444444444446
 x3_2 joint20 -0.33777777777777823
 x3_2 count101 -1
 x4_0 taxon17 1
 x4_1 obj -0.8399999999999992
 x4_1 taxon17 1
 x4_1 sum18 -0.9162907318741539
 x4_1 union19 -0.5999999999999995
 x4_1 joint20 -0.0933333333333332
 x4_1 count97 -1
 marker 'MARKER' 'INTEND'
 y7 obj -3.239999999999995
 y7 union19 1
 y7 joint20 1
 y7 chord21 1
 y7 chord22 1
 y7 chord23 1
 y7 chord24 1
 y7 chord25 1
 s7 sum18 1
 s7 chord21 -0.6850842951045644
 s7 chord22 -0.4218320702679959
 s7 chord23 -0.2740337180418261
 s7 chord24 -0.16641945976485825
 s7 chord25 -0.1018599556741472
 marker 'MARKER' 'INTORG'
 x5_0 taxon26 1
 x5_1 obj -16.5
 x5_1 taxon26 1
 x5_1 sum48 -0.8109302162163288
 x5_1 union49 -0.5555555555555556
 x5_1 joint50 -0.0022914328469883813
 x5_1 count99 -1
 x5_2 obj -25.08
 x5_2 taxon26 1
 x5_2 sum48 -1.860752340715007
 x5_2 union49 -0.8444444444444446
 x5_2 joint50 -0.0034829779274223403
 x5_2 count101 -1
 x6_0 taxon27 1
 x6_1 obj -17.279999999999998
 x6_1 taxon27 1
 x6_1 sum29 -0.78845736036427
 x6_1 union30 -0.5454545454545454
 x6_1 joint31 -0.08484848484848478
 x6_1 count100 -1
 x6_2 obj -26.279999999999998
 x6_2 taxon27 1
 x6_2 sum29 -1.769286613375996
 x6_2 union30 -0.8295454545454545
 x6_2 joint31 -0.12904040404040393
 x6_2 count102 -1
 x7_0 taxon28 1
 x7_1 obj -9
 x7_1 taxon28 1
 x7_1 sum29 -0.8109302162163288
 x7_1 union30 -0.5555555555555556
 x7_1 joint31 -0.09469696969696974
 x7_1 count99 -1
 x7_2 obj -13.680000000000001
 x7_2 taxon28 1
 x7_2 sum29 -1.860752340715007
 x7_2 union30 -0.8444444444444446
 x7_2 joint31 -0.143939393939394
 x7_2 count101 -1
 marker 'MARKER' 'INTEND'
 y11 obj -10.295999999999998
 y11 union30 1
 y11 joint31 1
 y11 chord32 1
 y11 chord33 1
 y11 chord34 1
 y11 chord35 1
 y11 chord36 1
 y11 chord37 1
 y11 chord38 1
 y11 chord39 1
 y11 union42 -1
 y11 joint43 -0.15555555555555545
 s11 sum29 1
 s11 chord32 -0.6917996747503803
 s11 chord33 -0.44947603310884104
 s11 chord34 -0.30746652211128006
 s11 chord35 -0.18579067404407842
 s11 chord36 -0.1628915040905764
 s11 chord37 -0.11091302076979473
 s11 chord38 -0.07320328813187964
 s11 chord39 -0.04505567004269482
 s11 sum41 -1
 marker 'MARKER' 'INTORG'
 x8_0 taxon40 1
 x8_1 obj -15.5
 x8_1 taxon40 1
 x8_1 sum41 -0.8109302162163288
 x8_1 union42 -0.5555555555555556
 x8_1 joint43 -0.014730639730639717
 x8_1 count99 -1
 x8_2 obj -23.560000000000002
 x8_2 taxon40 1
 x8_2 sum41 -1.860752340715007
 x8_2 union42 -0.8444444444444446
 x8_2 joint43 -0.022390572390572374
 x8_2 count101 -1
 marker 'MARKER' 'INTEND'
 y13 obj -0.7127999999999997
 y13 union42 1
 y13 joint43 1
 y13 tangent44 1
 y13 tangent45 1
 y13 tangent46 1
 y13 tangent47 1
 y13 union49 -1
 y13 joint50 -0.15555555555555545
 s13 sum41 1
 s13 tangent44 -1
 s13 tangent45 -0.4734462360356366
 s13 tangent46 -0.14148776241049638
 s13 tangent47 -0.004124579124579127
 s13 sum48 -1
 y14 obj -0.32075999999999993
 y14 union49 1
 y14 joint50 1
 y14 tangent51 1
 y14 tangent52 1
 y14 tangent53 1
 s14 sum48 1
 s14 tangent51 -1
 s14 tangent52 -0.45577344366623346
 s14 tangent53 -0.12265397739861902
 marker 'MARKER' 'INTORG'
 x10_0 taxon54 1
 x10_1 obj -13.44
 x10_1 taxon54 1
 x10_1 sum65 -0.78845736036427
 x10_1 union66 -0.5454545454545454
 x10_1 joint67 -0.03471074380165287
 x10_1 count100 -1
 x10_2 obj -20.439999999999998
 x10_2 taxon54 1
 x10_2 sum65 -1.769286613375996
 x10_2 union66 -0.8295454545454545
 x10_2 joint67 -0.052789256198347075
 x10_2 count102 -1
 x11_0 taxon55 1
 x11_1 obj -0.75
 x11_1 taxon55 1
 x11_1 sum57 -0.8109302162163288
 x11_1 union58 -0.5555555555555556
 x11_1 joint59 -0.2272727272727272
 x11_1 count99 -1
 x11_2 obj -1.1400000000000001
 x11_2 taxon55 1
 x11_2 sum57 -1.860752340715007
 x11_2 union58 -0.8444444444444446
 x11_2 joint59 -0.3454545454545454
 x11_2 count101 -1
 x12_0 taxon56 1
 x12_1 obj -0.39000000000000007
 x12_1 taxon56 1
 x12_1 sum57 -0.8938178760220968
 x12_1 union58 -0.590909090909091
 x12_1 joint59 -0.09191919191919187
 x12_1 count98 -1
 marker 'MARKER' 'INTEND'
 y19 obj -2.4749999999999996
 y19 union58 1
 y19 joint59 1
 y19 chord60 1
 y19 chord61 1
 y19 chord62 1
 y19 chord63 1
 y19 chord64 1
 y19 union66 -1
 y19 joint67 -0.17045454545454553
 s19 sum57 1
 s19 chord60 -0.6850842951045644
 s19 chord61 -0.4265235070742736
 s19 chord62 -0.28026175708823076
 s19 chord63 -0.16834558365613161
 s19 chord64 -0.10283883818510636
 s19 sum65 -1
 y20 obj -2.700719999999999
 y20 union66 1
 y20 joint67 1
 y20 tangent68 1
 y20 tangent69 1
 y20 tangent70 1
 y20 union94 -1
 y20 joint95 -0.010413223140495864
 s20 sum65 1
 s20 tangent68 -1
 s20 tangent69 -0.30478650066582047
 s20 tangent70 -0.010847107438016517
 s20 sum93 -1
 marker 'MARKER' 'INTORG'
 x13_0 taxon71 1
 x13_1 obj -5.210000000000001
 x13_1 taxon71 1
 x13_1 sum89 -0.8109302162163288
 x13_1 union90 -0.5555555555555556
 x13_1 joint91 -0.037190082644628086
 x13_1 count99 -1
 x13_2 obj -7.919200000000003
 x13_2 taxon71 1
 x13_2 sum89 -1.860752340715007
 x13_2 union90 -0.8444444444444446
 x13_2 joint91 -0.0565289256198347
 x13_2 count101 -1
 x16_0 taxon72 1
 x16_1 obj -3.1512000000000007
 x16_1 taxon72 1
 x16_1 sum81 -0.8938178760220968
 x16_1 union82 -0.590909090909091
 x16_1 joint83 -0.09669421487603318
 x16_1 count98 -1
 x17_0 taxon73 1
 x17_1 obj -3.7700000000000005
 x17_1 taxon73 1
 x17_1 sum75 -0.8938178760220968
 x17_1 union76 -0.590909090909091
 x17_1 joint77 -0.2363636363636367
 x17_1 count98 -1
 x18_0 taxon74 1
 x18_1 obj -1.7399999999999984
 x18_1 taxon74 1
 x18_1 sum75 -0.9162907318741539
 x18_1 union76 -0.5999999999999995
 x18_1 joint77 -0.24545454545454518
 x18_1 count97 -1
 marker 'MARKER' 'INTEND'
 y29 obj -0.06600000000000006
 y29 union76 1
 y29 joint77 1
 y29 chord78 1
 y29 chord79 1
 y29 chord80 1
 y29 union82 -1
 y29 joint83 -0.40909090909090895
 s29 sum75 1
 s29 chord78 -0.6611068169042557
 s29 chord79 -0.4045284297979571
 s29 chord80 -0.26444272676170255
 s29 sum81 -1
 y30 obj -0.0023231999999993036
 y30 union82 1
 y30 joint83 1
 y30 chord84 1
 y30 chord85 1
 y30 chord86 1
 y30 chord87 1
 y30 chord88 1
 y30 union90 -1
 y30 joint91 -0.15555555555555545
 s30 sum81 1
 s30 chord84 -0.6611068169042557
 s30 chord85 -0.4045284297979571
 s30 chord86 -0.2669948444231361
 s30 chord87 -0.16548890309916423
 s30 chord88 -0.10818111549342373
 s30 sum89 -1
 y31 obj -2.1562199999825005e-5
 y31 union90 1
 y31 joint91 1
 y31 tangent92 1
 y31 union94 -1
 y31 joint95 -0.010847107438016534
 s31 sum89 1
 s31 tangent92 -1
 s31 sum93 -1
 y32 obj -5.123178721255783e-7
 y32 union94 1
 y32 joint95 1
 y32 tangent96 1
 s32 sum93 1
 s32 tangent96 -1
 marker 'MARKER' 'INTORG'
 n64 count97 1
 n64 budget103 4
 n65 count98 1
 n65 budget103 12
 n66 count99 1
 n66 budget103 25
 n67 count100 1
 n67 budget103 60
 n68 count101 1
 n68 budget103 70
 n69 count102 1
 n69 budget103 140
 one_bc0f4164 obj -658.0570147254822
 marker 'MARKER' 'INTEND'
RHS
 rhs taxon0 1
 rhs taxon1 1
 rhs joint4 0.34917355371900843
 rhs chord6 0.34917355371900843
 rhs taxon7 1
 rhs joint10 0.49958677685950387
 rhs chord12 0.2293343489965271
 rhs chord13 0.3553550985968983
 rhs chord14 0.5368107483525306
 rhs chord15 0.6405440679971715
 rhs taxon16 1
 rhs taxon17 1
 rhs joint20 0.5066666666666664
 rhs chord22 0.2134791836061481
 rhs chord23 0.3489054439372592
 rhs chord24 0.5347790451464576
 rhs chord25 0.6549082934986483
 rhs taxon26 1
 rhs taxon27 1
 rhs taxon28 1
 rhs joint31 0.7005050505050505
 rhs chord33 0.19106185884254534
 rhs chord34 0.3062216623005726
 rhs chord35 0.5008285020691634
 rhs chord36 0.5413436969253164
 rhs chord37 0.6380627814312768
 rhs chord38 0.7353620682230523
 rhs chord39 0.8099310111271952
 rhs taxon40 1
 rhs joint43 0.8220538720538721
 rhs tangent45 0.17255000320363206
 rhs tangent46 0.5818269685829701
 rhs tangent47 0.9732282177234433
 rhs joint50 0.8409614665170222
 rhs tangent52 0.18609827639860782
 rhs tangent53 0.6199703784694064
 rhs taxon54 1
 rhs taxon55 1
 rhs taxon56 1
 rhs joint59 0.49898989898989915
 rhs chord61 0.20967475574246802
 rhs chord62 0.3404061224582678
 rhs chord63 0.5311950056072636
 rhs chord64 0.6530868355750961
 rhs joint67 0.7767561983471074
 rhs tangent69 0.33308332491481724
 rhs tangent70 0.9400821314915419
 rhs taxon71 1
 rhs taxon72 1
 rhs taxon73 1
 rhs taxon74 1
 rhs joint77 0.3545454545454544
 rhs chord79 0.2293343489965271
 rhs chord80 0.35769358035672216
 rhs joint83 0.49421487603305786
 rhs chord85 0.2293343489965271
 rhs chord86 0.3553550985968983
 rhs chord87 0.5368107483525306
 rhs chord88 0.6405440679971715
 rhs joint91 0.7879155188246099
 rhs joint95 0.9788526227716686
 rhs budget103 300
BOUNDS
 LO bnd x0_0 0
 UP bnd x0_0 1
 LO bnd x0_1 0
 UP bnd x0_1 1
 LO bnd x1_0 0
 UP bnd x1_0 1
 LO bnd x1_1 0
 UP bnd x1_1 1
 LO bnd y2 0
 UP bnd y2 0.8326446280991737
 LO bnd s2 0
 UP bnd s2 1.7876357520441937
 LO bnd x2_0 0
 UP bnd x2_0 1
 LO bnd x2_1 0
 UP bnd x2_1 1
 LO bnd y4 0
 UP bnd y4 0.9330578512396694
 LO bnd s4 0
 UP bnd s4 2.7039264839183477
 LO bnd x3_0 0
 UP bnd x3_0 1
 LO bnd x3_1 0
 UP bnd x3_1 1
 LO bnd x3_2 0
 UP bnd x3_2 1
 LO bnd x4_0 0
 UP bnd x4_0 1
 LO bnd x4_1 0
 UP bnd x4_1 1
 LO bnd y7 0
 UP bnd y7 0.9377777777777777
 LO bnd s7 0
 UP bnd s7 2.777043072589161
 LO bnd x5_0 0
 UP bnd x5_0 1
 LO bnd x5_1 0
 UP bnd x5_1 1
 LO bnd x5_2 0
 UP bnd x5_2 1
 LO bnd x6_0 0
 UP bnd x6_0 1
 LO bnd x6_1 0
 UP bnd x6_1 1
 LO bnd x6_2 0
 UP bnd x6_2 1
 LO bnd x7_0 0
 UP bnd x7_0 1
 LO bnd x7_1 0
 UP bnd x7_1 1
 LO bnd x7_2 0
 UP bnd x7_2 1
 LO bnd y11 0
 UP bnd y11 0.9734848484848485
 LO bnd s11 0
 UP bnd s11 3.630038954091003
 LO bnd x8_0 0
 UP bnd x8_0 1
 LO bnd x8_1 0
 UP bnd x8_1 1
 LO bnd x8_2 0
 UP bnd x8_2 1
 LO bnd y13 0
 UP bnd y13 0.9958754208754209
 LO bnd s13 0
 UP bnd s13 5.4907912948060105
 LO bnd y14 0
 UP bnd y14 0.9993583988028433
 LO bnd s14 0
 UP bnd s14 7.3515436355210175
 LO bnd x10_0 0
 UP bnd x10_0 1
 LO bnd x10_1 0
 UP bnd x10_1 1
 LO bnd x10_2 0
 UP bnd x10_2 1
 LO bnd x11_0 0
 UP bnd x11_0 1
 LO bnd x11_1 0
 UP bnd x11_1 1
 LO bnd x11_2 0
 UP bnd x11_2 1
 LO bnd x12_0 0
 UP bnd x12_0 1
 LO bnd x12_1 0
 UP bnd x12_1 1
 LO bnd y19 0
 UP bnd y19 0.9363636363636364
 LO bnd s19 0
 UP bnd s19 2.754570216737104
 LO bnd y20 0
 UP bnd y20 0.9891528925619835
 LO bnd s20 0
 UP bnd s20 4.5238568301131
 LO bnd x13_0 0
 UP bnd x13_0 1
 LO bnd x13_1 0
 UP bnd x13_1 1
 LO bnd x13_2 0
 UP bnd x13_2 1
 LO bnd x16_0 0
 UP bnd x16_0 1
 LO bnd x16_1 0
 UP bnd x16_1 1
 LO bnd x17_0 0
 UP bnd x17_0 1
 LO bnd x17_1 0
 UP bnd x17_1 1
 LO bnd x18_0 0
 UP bnd x18_0 1
 LO bnd x18_1 0
 UP bnd x18_1 1
 LO bnd y29 0
 UP bnd y29 0.8363636363636362
 LO bnd s29 0
 UP bnd s29 1.8101086078962507
 LO bnd y30 0
 UP bnd y30 0.9330578512396694
 LO bnd s30 0
 UP bnd s30 2.7039264839183477
 LO bnd y31 0
 UP bnd y31 0.9895867768595041
 LO bnd s31 0
 UP bnd s31 4.564678824633354
 LO bnd y32 0
 UP bnd y32 0.999887046649819
 LO bnd s32 0
 UP bnd s32 9.088535654746455
 LO bnd n64 0
 UP bnd n64 3
 LO bnd n65 0
 UP bnd n65 5
 LO bnd n66 0
 UP bnd n66 6
 LO bnd n67 0
 UP bnd n67 2
 LO bnd n68 0
 UP bnd n68 6
 LO bnd n69 0
 UP bnd n69 2
 FX bnd one_bc0f4164 1
ENDATA
