* gnap: GNAP by clade patterns.
* Minimises minus the value, in the input's units.
* Overvalues a plan by at most 0.01 of the total length, 847.
* Leaves out plans that others beat for no more money. To add rows of your own, export the formulation tangents.
* The budget row counts cost in units of 10,000.
NAME model FREE
ROWS
 N obj
 E clade0
 E clade1
 E clade2
 E clade3
 E count4
 E count5
 E count6
 E count7
 E count8
 E count9
 L budget10
 E link11
 E taxon12
 E link13
 E taxon14
 E link15
 E taxon16
 E link17
 E link18
 E taxon19
 E link20
 E taxon21
 E link22
 E link23
 E taxon24
 E link25
 E link26
 E taxon27
 E link28
 E link29
 E taxon30
 E link31
 E link32
 E taxon33
 E link34
 E link35
 E taxon36
 E link37
 E link38
 E taxon39
 E link40
 E taxon41
 E link42
 E link43
 E taxon44
 E link45
 E taxon46
 E link47
 E taxon48
 E link49
 E taxon50
COLUMNS
 marker 'MARKER' 'INTORG'
 p4_0 clade0 1
 p4_1 obj -0.6329759999999851
 p4_1 clade0 1
 p4_1 count4 -1
 p4_1 link15 -1
 p4_2 obj -0.6432399999999916
 p4_2 clade0 1
 p4_2 count5 -1
 p4_2 link13 -1
 p4_3 obj -1.1149119999999897
 p4_3 clade0 1
 p4_3 count4 -1
 p4_3 count5 -1
 p4_3 link13 -1
 p4_3 link15 -1
 p4_4 obj -1.4657039999999881
 p4_4 clade0 1
 p4_4 count4 -1
 p4_4 count5 -2
 p4_4 link11 -1
 p4_4 link13 -1
 p4_4 link15 -1
 p7_0 clade1 1
 p7_1 obj -2.783999999999992
 p7_1 clade1 1
 p7_1 count4 -1
 p7_1 link20 -1
 p7_2 obj -5.299999999999997
 p7_2 clade1 1
 p7_2 count6 -1
 p7_2 link17 -1
 p7_3 obj -7.004000000000005
 p7_3 clade1 1
 p7_3 count4 -1
 p7_3 count6 -1
 p7_3 link17 -1
 p7_3 link20 -1
 p7_4 obj -8.055999999999997
 p7_4 clade1 1
 p7_4 count8 -1
 p7_4 link18 -1
 p7_5 obj -9.198399999999992
 p7_5 clade1 1
 p7_5 count4 -1
 p7_5 count8 -1
 p7_5 link18 -1
 p7_5 link20 -1
 p14_0 clade2 1
 p14_1 obj -16.678200000000004
 p14_1 clade2 1
 p14_1 count6 -1
 p14_1 link22 -1
 p14_2 obj -32.65340000000003
 p14_2 clade2 1
 p14_2 count6 -2
 p14_2 link22 -1
 p14_2 link31 -1
 p14_3 obj -47.584599999999995
 p14_3 clade2 1
 p14_3 count6 -3
 p14_3 link22 -1
 p14_3 link28 -1
 p14_3 link31 -1
 p14_4 obj -55.756760000000014
 p14_4 clade2 1
 p14_4 count6 -2
 p14_4 count7 -1
 p14_4 link22 -1
 p14_4 link25 -1
 p14_4 link31 -1
 p14_5 obj -56.18290400000001
 p14_5 clade2 1
 p14_5 count6 -2
 p14_5 count8 -1
 p14_5 link23 -1
 p14_5 link28 -1
 p14_5 link31 -1
 p14_6 obj -67.45276000000001
 p14_6 clade2 1
 p14_6 count6 -3
 p14_6 count7 -1
 p14_6 link22 -1
 p14_6 link25 -1
 p14_6 link28 -1
 p14_6 link31 -1
 p14_7 obj -76.04108
 p14_7 clade2 1
 p14_7 count6 -2
 p14_7 count7 -1
 p14_7 count8 -1
 p14_7 link23 -1
 p14_7 link25 -1
 p14_7 link28 -1
 p14_7 link31 -1
 p14_8 obj -77.80076000000003
 p14_8 clade2 1
 p14_8 count6 -3
 p14_8 count9 -1
 p14_8 link22 -1
 p14_8 link26 -1
 p14_8 link28 -1
 p14_8 link31 -1
 p14_9 obj -84.145592
 p14_9 clade2 1
 p14_9 count6 -1
 p14_9 count7 -1
 p14_9 count8 -2
 p14_9 link23 -1
 p14_9 link25 -1
 p14_9 link28 -1
 p14_9 link32 -1
 p14_10 obj -86.38388
 p14_10 clade2 1
 p14_10 count6 -2
 p14_10 count8 -1
 p14_10 count9 -1
 p14_10 link23 -1
 p14_10 link26 -1
 p14_10 link28 -1
 p14_10 link31 -1
 p14_11 obj -90.19317120000002
 p14_11 clade2 1
 p14_11 count7 -1
 p14_11 count8 -3
 p14_11 link23 -1
 p14_11 link25 -1
 p14_11 link29 -1
 p14_11 link32 -1
 p33_0 clade3 1
 p33_1 obj -1.781007189302045
 p33_1 clade3 1
 p33_1 count4 -1
 p33_1 link49 -1
 p33_2 obj -3.810385868251956
 p33_2 clade3 1
 p33_2 count5 -1
 p33_2 link47 -1
 p33_3 obj -5.567161536602782
 p33_3 clade3 1
 p33_3 count4 -1
 p33_3 count5 -1
 p33_3 link47 -1
 p33_3 link49 -1
 p33_4 obj -7.258766002005018
 p33_4 clade3 1
 p33_4 count5 -2
 p33_4 link40 -1
 p33_4 link47 -1
 p33_5 obj -9.015541590103965
 p33_5 clade3 1
 p33_5 count4 -1
 p33_5 count5 -2
 p33_5 link40 -1
 p33_5 link47 -1
 p33_5 link49 -1
 p33_6 obj -10.410532869072199
 p33_6 clade3 1
 p33_6 count5 -3
 p33_6 link40 -1
 p33_6 link45 -1
 p33_6 link47 -1
 p33_7 obj -12.166968336930836
 p33_7 clade3 1
 p33_7 count4 -1
 p33_7 count5 -3
 p33_7 link40 -1
 p33_7 link45 -1
 p33_7 link47 -1
 p33_7 link49 -1
 p33_8 obj -12.468770953948535
 p33_8 clade3 1
 p33_8 count5 -2
 p33_8 count6 -1
 p33_8 link40 -1
 p33_8 link42 -1
 p33_8 link47 -1
 p33_9 obj -14.22554357088137
 p33_9 clade3 1
 p33_9 count4 -1
 p33_9 count5 -2
 p33_9 count6 -1
 p33_9 link40 -1
 p33_9 link42 -1
 p33_9 link47 -1
 p33_9 link49 -1
 p33_10 obj -14.913120301801825
 p33_10 clade3 1
 p33_10 count7 -1
 p33_10 link34 -1
 p33_11 obj -15.620534894867319
 p33_11 clade3 1
 p33_11 count5 -3
 p33_11 count6 -1
 p33_11 link40 -1
 p33_11 link42 -1
 p33_11 link45 -1
 p33_11 link47 -1
 p33_12 obj -16.694127310022736
 p33_12 clade3 1
 p33_12 count4 -1
 p33_12 count7 -1
 p33_12 link34 -1
 p33_12 link49 -1
 p33_13 obj -17.37696914724887
 p33_13 clade3 1
 p33_13 count4 -1
 p33_13 count5 -3
 p33_13 count6 -1
 p33_13 link40 -1
 p33_13 link42 -1
 p33_13 link45 -1
 p33_13 link47 -1
 p33_13 link49 -1
 p33_14 obj -18.72350599171631
 p33_14 clade3 1
 p33_14 count5 -1
 p33_14 count7 -1
 p33_14 link34 -1
 p33_14 link47 -1
 p33_15 obj -20.480281585988507
 p33_15 clade3 1
 p33_15 count4 -1
 p33_15 count5 -1
 p33_15 count7 -1
 p33_15 link34 -1
 p33_15 link47 -1
 p33_15 link49 -1
 p33_16 obj -21.875272864863177
 p33_16 clade3 1
 p33_16 count5 -2
 p33_16 count7 -1
 p33_16 link34 -1
 p33_16 link45 -1
 p33_16 link47 -1
 p33_17 obj -23.63170833524731
 p33_17 clade3 1
 p33_17 count4 -1
 p33_17 count5 -2
 p33_17 count7 -1
 p33_17 link34 -1
 p33_17 link45 -1
 p33_17 link47 -1
 p33_17 link49 -1
 p33_18 obj -24.453172889734674
 p33_18 clade3 1
 p33_18 count5 -3
 p33_18 count7 -1
 p33_18 link34 -1
 p33_18 link40 -1
 p33_18 link45 -1
 p33_18 link47 -1
 p33_19 obj -26.209608345195818
 p33_19 clade3 1
 p33_19 count4 -1
 p33_19 count5 -3
 p33_19 count7 -1
 p33_19 link34 -1
 p33_19 link40 -1
 p33_19 link45 -1
 p33_19 link47 -1
 p33_19 link49 -1
 p33_20 obj -27.08527489299661
 p33_20 clade3 1
 p33_20 count5 -2
 p33_20 count6 -1
 p33_20 count7 -1
 p33_20 link34 -1
 p33_20 link42 -1
 p33_20 link45 -1
 p33_20 link47 -1
 p33_21 obj -28.84170914650059
 p33_21 clade3 1
 p33_21 count4 -1
 p33_21 count5 -2
 p33_21 count6 -1
 p33_21 count7 -1
 p33_21 link34 -1
 p33_21 link42 -1
 p33_21 link45 -1
 p33_21 link47 -1
 p33_21 link49 -1
 p33_22 obj -29.663174904050607
 p33_22 clade3 1
 p33_22 count5 -3
 p33_22 count6 -1
 p33_22 count7 -1
 p33_22 link34 -1
 p33_22 link40 -1
 p33_22 link42 -1
 p33_22 link45 -1
 p33_22 link47 -1
 p33_23 obj -31.419609150922213
 p33_23 clade3 1
 p33_23 count4 -1
 p33_23 count5 -3
 p33_23 count6 -1
 p33_23 count7 -1
 p33_23 link34 -1
 p33_23 link40 -1
 p33_23 link42 -1
 p33_23 link45 -1
 p33_23 link47 -1
 p33_23 link49 -1
 p33_24 obj -31.648709150657623
 p33_24 clade3 1
 p33_24 count4 -1
 p33_24 count5 -2
 p33_24 count6 -2
 p33_24 count7 -1
 p33_24 link34 -1
 p33_24 link37 -1
 p33_24 link42 -1
 p33_24 link45 -1
 p33_24 link47 -1
 p33_24 link49 -1
 p33_25 obj -33.011109152622794
 p33_25 clade3 1
 p33_25 count4 -1
 p33_25 count5 -3
 p33_25 count6 -2
 p33_25 count7 -1
 p33_25 link34 -1
 p33_25 link37 -1
 p33_25 link40 -1
 p33_25 link42 -1
 p33_25 link45 -1
 p33_25 link47 -1
 p33_25 link49 -1
 p33_26 obj -34.12880956989994
 p33_26 clade3 1
 p33_26 count4 -1
 p33_26 count5 -3
 p33_26 count7 -1
 p33_26 count8 -1
 p33_26 link34 -1
 p33_26 link40 -1
 p33_26 link43 -1
 p33_26 link45 -1
 p33_26 link47 -1
 p33_26 link49 -1
 p33_27 obj -34.357909569807305
 p33_27 clade3 1
 p33_27 count4 -1
 p33_27 count5 -2
 p33_27 count6 -1
 p33_27 count7 -1
 p33_27 count8 -1
 p33_27 link34 -1
 p33_27 link37 -1
 p33_27 link43 -1
 p33_27 link45 -1
 p33_27 link47 -1
 p33_27 link49 -1
 p33_28 obj -34.85252490468832
 p33_28 clade3 1
 p33_28 count5 -2
 p33_28 count6 -1
 p33_28 count9 -1
 p33_28 link35 -1
 p33_28 link42 -1
 p33_28 link45 -1
 p33_28 link47 -1
 p33_29 obj -36.60895915117726
 p33_29 clade3 1
 p33_29 count4 -1
 p33_29 count5 -2
 p33_29 count6 -1
 p33_29 count9 -1
 p33_29 link35 -1
 p33_29 link42 -1
 p33_29 link45 -1
 p33_29 link47 -1
 p33_29 link49 -1
 p33_30 obj -36.97704990883352
 p33_30 clade3 1
 p33_30 count5 -3
 p33_30 count6 -1
 p33_30 count9 -1
 p33_30 link35 -1
 p33_30 link40 -1
 p33_30 link42 -1
 p33_30 link45 -1
 p33_30 link47 -1
 p33_31 obj -38.733484152835445
 p33_31 clade3 1
 p33_31 count4 -1
 p33_31 count5 -3
 p33_31 count6 -1
 p33_31 count9 -1
 p33_31 link35 -1
 p33_31 link40 -1
 p33_31 link42 -1
 p33_31 link45 -1
 p33_31 link47 -1
 p33_31 link49 -1
 p33_32 obj -38.989709152736225
 p33_32 clade3 1
 p33_32 count4 -1
 p33_32 count5 -2
 p33_32 count6 -2
 p33_32 count9 -1
 p33_32 link35 -1
 p33_32 link37 -1
 p33_32 link42 -1
 p33_32 link45 -1
 p33_32 link47 -1
 p33_32 link49 -1
 p33_33 obj -40.15060915347311
 p33_33 clade3 1
 p33_33 count4 -1
 p33_33 count5 -3
 p33_33 count6 -2
 p33_33 count9 -1
 p33_33 link35 -1
 p33_33 link37 -1
 p33_33 link40 -1
 p33_33 link42 -1
 p33_33 link45 -1
 p33_33 link47 -1
 p33_33 link49 -1
 p33_34 obj -41.442684570569554
 p33_34 clade3 1
 p33_34 count4 -1
 p33_34 count5 -3
 p33_34 count8 -1
 p33_34 count9 -1
 p33_34 link35 -1
 p33_34 link40 -1
 p33_34 link43 -1
 p33_34 link45 -1
 p33_34 link47 -1
 p33_34 link49 -1
 p33_35 obj -41.698909570534795
 p33_35 clade3 1
 p33_35 count4 -1
 p33_35 count5 -2
 p33_35 count6 -1
 p33_35 count8 -1
 p33_35 count9 -1
 p33_35 link35 -1
 p33_35 link37 -1
 p33_35 link43 -1
 p33_35 link45 -1
 p33_35 link47 -1
 p33_35 link49 -1
 p33_36 obj -42.85980957079272
 p33_36 clade3 1
 p33_36 count4 -1
 p33_36 count5 -3
 p33_36 count6 -1
 p33_36 count8 -1
 p33_36 count9 -1
 p33_36 link35 -1
 p33_36 link37 -1
 p33_36 link40 -1
 p33_36 link43 -1
 p33_36 link45 -1
 p33_36 link47 -1
 p33_36 link49 -1
 n60 count4 1
 n60 budget10 4
 n61 count5 1
 n61 budget10 12
 n62 count6 1
 n62 budget10 25
 n63 count7 1
 n63 budget10 60
 n64 count8 1
 n64 budget10 70
 n65 count9 1
 n65 budget10 140
 x0_0 taxon12 1
 x0_1 link11 1
 x0_1 taxon12 1
 x1_0 taxon14 1
 x1_1 link13 1
 x1_1 taxon14 1
 x2_0 taxon16 1
 x2_1 link15 1
 x2_1 taxon16 1
 x3_0 taxon19 1
 x3_1 link17 1
 x3_1 taxon19 1
 x3_2 link18 1
 x3_2 taxon19 1
 x4_0 taxon21 1
 x4_1 link20 1
 x4_1 taxon21 1
 x5_0 taxon24 1
 x5_1 link22 1
 x5_1 taxon24 1
 x5_2 link23 1
 x5_2 taxon24 1
 x6_0 taxon27 1
 x6_1 link25 1
 x6_1 taxon27 1
 x6_2 link26 1
 x6_2 taxon27 1
 x7_0 taxon30 1
 x7_1 link28 1
 x7_1 taxon30 1
 x7_2 link29 1
 x7_2 taxon30 1
 x8_0 taxon33 1
 x8_1 link31 1
 x8_1 taxon33 1
 x8_2 link32 1
 x8_2 taxon33 1
 x10_0 taxon36 1
 x10_1 link34 1
 x10_1 taxon36 1
 x10_2 link35 1
 x10_2 taxon36 1
 x11_0 taxon39 1
 x11_1 link37 1
 x11_1 taxon39 1
 x11_2 link38 1
 x11_2 taxon39 1
 x12_0 taxon41 1
 x12_1 link40 1
 x12_1 taxon41 1
 x13_0 taxon44 1
 x13_1 link42 1
 x13_1 taxon44 1
 x13_2 link43 1
 x13_2 taxon44 1
 x16_0 taxon46 1
 x16_1 link45 1
 x16_1 taxon46 1
 x17_0 taxon48 1
 x17_1 link47 1
 x17_1 taxon48 1
 x18_0 taxon50 1
 x18_1 link49 1
 x18_1 taxon50 1
 one_2020861a obj -658.0570146844967
 marker 'MARKER' 'INTEND'
RHS
 rhs clade0 1
 rhs clade1 1
 rhs clade2 1
 rhs clade3 1
 rhs budget10 300
 rhs taxon12 1
 rhs taxon14 1
 rhs taxon16 1
 rhs taxon19 1
 rhs taxon21 1
 rhs taxon24 1
 rhs taxon27 1
 rhs taxon30 1
 rhs taxon33 1
 rhs taxon36 1
 rhs taxon39 1
 rhs taxon41 1
 rhs taxon44 1
 rhs taxon46 1
 rhs taxon48 1
 rhs taxon50 1
BOUNDS
 LO bnd p4_0 0
 UP bnd p4_0 1
 LO bnd p4_1 0
 UP bnd p4_1 1
 LO bnd p4_2 0
 UP bnd p4_2 1
 LO bnd p4_3 0
 UP bnd p4_3 1
 LO bnd p4_4 0
 UP bnd p4_4 1
 LO bnd p7_0 0
 UP bnd p7_0 1
 LO bnd p7_1 0
 UP bnd p7_1 1
 LO bnd p7_2 0
 UP bnd p7_2 1
 LO bnd p7_3 0
 UP bnd p7_3 1
 LO bnd p7_4 0
 UP bnd p7_4 1
 LO bnd p7_5 0
 UP bnd p7_5 1
 LO bnd p14_0 0
 UP bnd p14_0 1
 LO bnd p14_1 0
 UP bnd p14_1 1
 LO bnd p14_2 0
 UP bnd p14_2 1
 LO bnd p14_3 0
 UP bnd p14_3 1
 LO bnd p14_4 0
 UP bnd p14_4 1
 LO bnd p14_5 0
 UP bnd p14_5 1
 LO bnd p14_6 0
 UP bnd p14_6 1
 LO bnd p14_7 0
 UP bnd p14_7 1
 LO bnd p14_8 0
 UP bnd p14_8 1
 LO bnd p14_9 0
 UP bnd p14_9 1
 LO bnd p14_10 0
 UP bnd p14_10 1
 LO bnd p14_11 0
 UP bnd p14_11 1
 LO bnd p33_0 0
 UP bnd p33_0 1
 LO bnd p33_1 0
 UP bnd p33_1 1
 LO bnd p33_2 0
 UP bnd p33_2 1
 LO bnd p33_3 0
 UP bnd p33_3 1
 LO bnd p33_4 0
 UP bnd p33_4 1
 LO bnd p33_5 0
 UP bnd p33_5 1
 LO bnd p33_6 0
 UP bnd p33_6 1
 LO bnd p33_7 0
 UP bnd p33_7 1
 LO bnd p33_8 0
 UP bnd p33_8 1
 LO bnd p33_9 0
 UP bnd p33_9 1
 LO bnd p33_10 0
 UP bnd p33_10 1
 LO bnd p33_11 0
 UP bnd p33_11 1
 LO bnd p33_12 0
 UP bnd p33_12 1
 LO bnd p33_13 0
 UP bnd p33_13 1
 LO bnd p33_14 0
 UP bnd p33_14 1
 LO bnd p33_15 0
 UP bnd p33_15 1
 LO bnd p33_16 0
 UP bnd p33_16 1
 LO bnd p33_17 0
 UP bnd p33_17 1
 LO bnd p33_18 0
 UP bnd p33_18 1
 LO bnd p33_19 0
 UP bnd p33_19 1
 LO bnd p33_20 0
 UP bnd p33_20 1
 LO bnd p33_21 0
 UP bnd p33_21 1
 LO bnd p33_22 0
 UP bnd p33_22 1
 LO bnd p33_23 0
 UP bnd p33_23 1
 LO bnd p33_24 0
 UP bnd p33_24 1
 LO bnd p33_25 0
 UP bnd p33_25 1
 LO bnd p33_26 0
 UP bnd p33_26 1
 LO bnd p33_27 0
 UP bnd p33_27 1
 LO bnd p33_28 0
 UP bnd p33_28 1
 LO bnd p33_29 0
 UP bnd p33_29 1
 LO bnd p33_30 0
 UP bnd p33_30 1
 LO bnd p33_31 0
 UP bnd p33_31 1
 LO bnd p33_32 0
 UP bnd p33_32 1
 LO bnd p33_33 0
 UP bnd p33_33 1
 LO bnd p33_34 0
 UP bnd p33_34 1
 LO bnd p33_35 0
 UP bnd p33_35 1
 LO bnd p33_36 0
 UP bnd p33_36 1
 LO bnd n60 0
 UP bnd n60 3
 LO bnd n61 0
 UP bnd n61 5
 LO bnd n62 0
 UP bnd n62 6
 LO bnd n63 0
 UP bnd n63 2
 LO bnd n64 0
 UP bnd n64 5
 LO bnd n65 0
 UP bnd n65 2
 LO bnd x0_0 0
 UP bnd x0_0 1
 LO bnd x0_1 0
 UP bnd x0_1 1
 LO bnd x1_0 0
 UP bnd x1_0 1
 LO bnd x1_1 0
 UP bnd x1_1 1
 LO bnd x2_0 0
 UP bnd x2_0 1
 LO bnd x2_1 0
 UP bnd x2_1 1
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
 LO bnd x8_0 0
 UP bnd x8_0 1
 LO bnd x8_1 0
 UP bnd x8_1 1
 LO bnd x8_2 0
 UP bnd x8_2 1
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
 FX bnd one_2020861a 1
ENDATA
