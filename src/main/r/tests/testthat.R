library(testthat)
library(gnap)

test_check("gnap")
