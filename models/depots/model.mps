* gnap: MCKP by type counting.
* Minimises minus the value, in the input's units.
* The budget row counts cost in units of 1,000.
NAME model FREE
ROWS
 N obj
 E type0
 E type1
 E type2
 E count3
 E count4
 E count5
 L budget6
COLUMNS
 marker 'MARKER' 'INTORG'
 x0_0 type0 1
 x0_1 obj -31
 x0_1 type0 1
 x0_1 count3 -1
 x0_2 obj -74
 x0_2 type0 1
 x0_2 count5 -1
 x1_0 type1 1
 x1_1 obj -22
 x1_1 type1 1
 x1_1 count3 -1
 x1_2 obj -47
 x1_2 type1 1
 x1_2 count4 -1
 x2_0 type2 1
 x2_1 obj -58
 x2_1 type2 1
 x2_1 count4 -1
 x2_2 obj -120
 x2_2 type2 1
 x2_2 count5 -1
 n9 count3 1
 n9 budget6 18
 n10 count4 1
 n10 budget6 32
 n11 count5 1
 n11 budget6 55
 one_36bb22ff obj 0
 marker 'MARKER' 'INTEND'
RHS
 rhs type0 40
 rhs type1 125
 rhs type2 12
 rhs budget6 3000
BOUNDS
 LO bnd x0_0 0
 UP bnd x0_0 40
 LO bnd x0_1 0
 UP bnd x0_1 40
 LO bnd x0_2 0
 UP bnd x0_2 40
 LO bnd x1_0 0
 UP bnd x1_0 125
 LO bnd x1_1 0
 UP bnd x1_1 125
 LO bnd x1_2 0
 UP bnd x1_2 125
 LO bnd x2_0 0
 UP bnd x2_0 12
 LO bnd x2_1 0
 UP bnd x2_1 12
 LO bnd x2_2 0
 UP bnd x2_2 12
 LO bnd n9 0
 UP bnd n9 165
 LO bnd n10 0
 UP bnd n10 137
 LO bnd n11 0
 UP bnd n11 52
 FX bnd one_36bb22ff 1
ENDATA
