\ gnap: MCKP by type counting.
\ Maximises the value, in the input's units.
\ The budget row counts cost in units of 1,000.
Maximize
 obj: + 0 x0_0 + 31 x0_1 + 74 x0_2 + 0 x1_0 + 22 x1_1 + 47 x1_2 + 0 x2_0
   + 58 x2_1 + 120 x2_2 + 0 n9 + 0 n10 + 0 n11 + 0 one_36bb22ff
Subject To
 type0: + x0_0 + x0_1 + x0_2 = 40
 type1: + x1_0 + x1_1 + x1_2 = 125
 type2: + x2_0 + x2_1 + x2_2 = 12
 count3: - x0_1 - x1_1 + n9 = 0
 count4: - x1_2 - x2_1 + n10 = 0
 count5: - x0_2 - x2_2 + n11 = 0
 budget6: + 18 n9 + 32 n10 + 55 n11 <= 3000
Bounds
 0 <= x0_0 <= 40
 0 <= x0_1 <= 40
 0 <= x0_2 <= 40
 0 <= x1_0 <= 125
 0 <= x1_1 <= 125
 0 <= x1_2 <= 125
 0 <= x2_0 <= 12
 0 <= x2_1 <= 12
 0 <= x2_2 <= 12
 0 <= n9 <= 165
 0 <= n10 <= 137
 0 <= n11 <= 52
 one_36bb22ff = 1
General
 x0_0 x0_1 x0_2 x1_0 x1_1 x1_2 x2_0 x2_1 x2_2 n9 n10 n11 one_36bb22ff
End
