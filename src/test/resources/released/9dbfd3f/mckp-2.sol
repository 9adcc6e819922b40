c Problem:    model
c Rows:       3
c Columns:    6
c Non-zeros:  9
c Status:     INTEGER OPTIMAL
c Objective:  obj = 16 (MINimum)
c
s mip 3 6 o 16
i 1 5
i 2 2
i 3 63
j 1 1
j 2 4
j 3 0
j 4 1
j 5 1
j 6 1
e o f
