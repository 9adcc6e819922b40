
Value of objective function: -3.86250000

Actual values of the variables:
x0_0                            0
x0_1                            1
x1_0                            0
x1_1                            0
x1_2                            1
x2_0                            0
x2_1                            1
x3_0                            1
x3_1                            0
x4_0                            0
x4_1                            1
x5_0                            0
x5_1                            0
x5_2                            1
a0                              1
a1                              0
a2                              1
a3                              1
one_b7544028                    1

Actual values of the constraints:
taxon0                          1
taxon1                          1
taxon2                          1
taxon3                          1
taxon4                          1
taxon5                          1
needs6                          0
needs7                          0
needs8                          0
needs9                          0
needs10                         0
needs11                         0
needs12                         0
needs13                         0
needs14                         0
needs15                         0
budget16                       20
