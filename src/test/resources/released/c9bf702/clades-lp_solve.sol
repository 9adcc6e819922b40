
Value of objective function: -11.41660000

Actual values of the variables:
p4_0                            0
p4_1                            0
p4_2                            0
p4_3                            0
p4_4                            0
p4_5                            1
p4_6                            0
p4_7                            0
p4_8                            0
p9_0                            0
p9_1                            0
p9_2                            0
p9_3                            0
p9_4                            1
p9_5                            0
p9_6                            0
x0_0                            1
x0_1                            0
x0_2                            0
x1_0                            0
x1_1                            1
x2_0                            0
x2_1                            1
x2_2                            0
x3_0                            1
x3_1                            0
x4_0                            0
x4_1                            1
x5_0                            0
x5_1                            1
one_a77ece8e                    1

Actual values of the constraints:
clade0                          1
clade1                          1
target2                   5.93235
budget3                        17
link4                           0
link5                           0
taxon6                          1
link7                           0
taxon8                          1
link9                           0
link10                          0
taxon11                         1
link12                          0
taxon13                         1
link14                          0
taxon15                         1
link16                          0
taxon17                         1
