Optimal - objective value -31.50000000
      0 x0_0                       1                       0
      1 x0_1                       4                      -4
      2 x0_2                       0                      -9
      3 x1_0                       1                    -1.5
      4 x1_1                       1                     -14
      5 one_1b85a04c               1                       0
