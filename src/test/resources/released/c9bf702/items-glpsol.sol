Problem:    model
Rows:       5
Columns:    8 (8 integer, 2 binary)
Non-zeros:  15
Status:     INTEGER OPTIMAL
Objective:  obj = -28.5 (MINimum)

   No.   Row name        Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 class0                      3             3             = 
     2 class1                      1             1             = 
     3 class2                      2             2             = 
     4 budget3                    18                          18 
     5 limit4                      6                           6 

   No. Column name       Activity     Lower bound   Upper bound
------ ------------    ------------- ------------- -------------
     1 x0_0         *              1             0             3 
     2 x0_1         *              0             0             3 
     3 x0_2         *              2             0             3 
     4 x1_0         *              1             0             1 
     5 x1_1         *              0             0             1 
     6 x2_0         *              0             0             2 
     7 x2_1         *              2             0             2 
     8 one_03e93261 *              1             1             = 

Integer feasibility conditions:

KKT.PE: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

KKT.PB: max.abs.err = 0.00e+00 on row 0
        max.rel.err = 0.00e+00 on row 0
        High quality

End of output
