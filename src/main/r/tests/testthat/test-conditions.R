test_that("a note is a message that names the argument", {
  tree <- ape::read.tree(text = "(kiwi:1,weta:1):5;")
  expect_message(result <- gnap_solve(tree, two_taxa, 50), "^Note: tree.*`root_edge`")
  expect_match(result$notes, "root")
  expect_equal(gnap_solve(tree, two_taxa, 50, root_edge = TRUE)$value, 1.4 + 5 * 0.95)
})

test_that("a fault is an error with its cause", {
  bad <- transform(two_taxa, survival = c(0.3, 7, 0.5, 0.8))
  expect_error(gnap_solve(projects = bad, budget = 50), "^projects.*3.*7", class = "gnap_error")
  expect_error(gnap_solve(projects = two_taxa, target = 5), "highest target", class = "gnap_infeasible")
  expect_error(gnap_solve(projects = two_taxa, budget = 5, time_limt = 1), "time_limit", class = "gnap_error")
  expect_error(gnap_solve(projects = two_taxa, budget = NA), "`budget`", class = "gnap_error")
  expect_error(gnap_solve(NULL, two_taxa, 5, NULL, NULL, NULL, NULL, 60), "needs a name")
  expect_error(with_launcher("no such launcher", gnap_solve(projects = two_taxa, budget = 5)), "GNAP is")
  expect_error(gnap_solve(two_taxa, budget = 5), "first argument is the tree")
  expect_length(list.files(tempdir(), "^gnap"), 0)
})

test_that("an interrupt stops the solver", {
  skip_on_os("windows")
  launcher <- tempfile()
  writeLines(c("#!/bin/sh", "echo $$ > \"$0.pid\"", "kill -INT $PPID", "exec sleep 600"), launcher)
  Sys.chmod(launcher, "755")

  outcome <- tryCatch(with_launcher(launcher, gnap_solve(projects = two_taxa, budget = 5)), interrupt = class)

  expect_true("interrupt" %in% outcome)
  expect_identical(system2("ps", c("-p", shQuote(readLines(paste0(launcher, ".pid")))), stdout = FALSE), 1L)
})

test_that("the log of a verbose solve comes as messages, and is no note", {
  thirds <- transform(two_taxa, cost = cost / 3)
  said <- capture_messages(result <- gnap_solve(projects = thirds, budget = 50 / 3, verbose = TRUE))
  expect_match(said, "Stage frontier: 2 taxa", all = FALSE)
  expect_identical(result$notes, solved(projects = thirds, budget = 50 / 3)$notes)
})
