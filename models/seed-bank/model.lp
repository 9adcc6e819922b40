\ gnap: Star-GNAP by type counting.
\ Maximises the value, in the input's units.
\ The budget row counts cost in units of 500.
Maximize
 obj: + 0 y0_1 + 0.39999999999999997 h0_1 + 0 y0_2 + 0.20000000000000007 h0_2
   + 0 y1_1 + 0.09999999999999998 h1_1 + 0 n6 + 0 n7 + 493.2 one_db72bfa8
Subject To
 piece0: + h0_1 - 91 y0_1 <= 0
 piece1: + h0_1 - 48 y0_1 <= 43
 piece2: + h0_1 - 17 y0_1 <= 105
 piece3: + h0_1 - 9 y0_1 <= 129
 piece4: + h0_2 - 91 y0_2 <= 0
 piece5: + h0_2 - 48 y0_2 <= 43
 piece6: + h0_2 - 17 y0_2 <= 105
 piece7: + h0_2 - 9 y0_2 <= 129
 nest8: + y0_1 - y0_2 >= 0
 piece9: + h1_1 - 270 y1_1 <= 0
 piece10: + h1_1 - 140 y1_1 <= 130
 piece11: + h1_1 - 112 y1_1 <= 186
 count12: - y0_1 - y1_1 + y0_2 + n6 = 0
 count13: - y0_2 + n7 = 0
 budget14: + 5 n6 + 18 n7 <= 40
Bounds
 0 <= y0_1 <= 4
 0 <= h0_1 <= 165
 0 <= y0_2 <= 4
 0 <= h0_2 <= 165
 0 <= y1_1 <= 3
 0 <= h1_1 <= 522
 0 <= n6 <= 7
 0 <= n7 <= 4
 one_db72bfa8 = 1
General
 y0_1 y0_2 y1_1 n6 n7 one_db72bfa8
End
