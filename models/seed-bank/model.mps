* gnap: Star-GNAP by type counting.
* Minimises minus the value, in the input's units.
* The budget row counts cost in units of 500.
NAME model FREE
ROWS
 N obj
 L piece0
 L piece1
 L piece2
 L piece3
 L piece4
 L piece5
 L piece6
 L piece7
 G nest8
 L piece9
 L piece10
 L piece11
 E count12
 E count13
 L budget14
COLUMNS
 marker 'MARKER' 'INTORG'
 y0_1 piece0 -91
 y0_1 piece1 -48
 y0_1 piece2 -17
 y0_1 piece3 -9
 y0_1 nest8 1
 y0_1 count12 -1
 marker 'MARKER' 'INTEND'
 h0_1 obj -0.39999999999999997
 h0_1 piece0 1
 h0_1 piece1 1
 h0_1 piece2 1
 h0_1 piece3 1
 marker 'MARKER' 'INTORG'
 y0_2 piece4 -91
 y0_2 piece5 -48
 y0_2 piece6 -17
 y0_2 piece7 -9
 y0_2 nest8 -1
 y0_2 count12 1
 y0_2 count13 -1
 marker 'MARKER' 'INTEND'
 h0_2 obj -0.20000000000000007
 h0_2 piece4 1
 h0_2 piece5 1
 h0_2 piece6 1
 h0_2 piece7 1
 marker 'MARKER' 'INTORG'
 y1_1 piece9 -270
 y1_1 piece10 -140
 y1_1 piece11 -112
 y1_1 count12 -1
 marker 'MARKER' 'INTEND'
 h1_1 obj -0.09999999999999998
 h1_1 piece9 1
 h1_1 piece10 1
 h1_1 piece11 1
 marker 'MARKER' 'INTORG'
 n6 count12 1
 n6 budget14 5
 n7 count13 1
 n7 budget14 18
 one_db72bfa8 obj -493.2
 marker 'MARKER' 'INTEND'
RHS
 rhs piece1 43
 rhs piece2 105
 rhs piece3 129
 rhs piece5 43
 rhs piece6 105
 rhs piece7 129
 rhs piece10 130
 rhs piece11 186
 rhs budget14 40
BOUNDS
 LO bnd y0_1 0
 UP bnd y0_1 4
 LO bnd h0_1 0
 UP bnd h0_1 165
 LO bnd y0_2 0
 UP bnd y0_2 4
 LO bnd h0_2 0
 UP bnd h0_2 165
 LO bnd y1_1 0
 UP bnd y1_1 3
 LO bnd h1_1 0
 UP bnd h1_1 522
 LO bnd n6 0
 UP bnd n6 7
 LO bnd n7 0
 UP bnd n7 4
 FX bnd one_db72bfa8 1
ENDATA
