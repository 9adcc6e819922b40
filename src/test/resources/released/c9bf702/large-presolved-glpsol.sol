c Problem:    model
c Rows:       4
c Columns:    7
c Non-zeros:  9
c Status:     INTEGER OPTIMAL
c Objective:  obj = -241.5931261 (MINimum)
c
s mip 4 7 o -241.593126067945
i 1 1
i 2 1
i 3 1
i 4 0
j 1 1
j 2 0
j 3 1
j 4 0
j 5 1
j 6 0
j 7 1
e o f
