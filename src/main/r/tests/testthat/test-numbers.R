test_that("each double is written so that an exact reader gets it back", {
  set.seed(1)
  values <- runif(1e5) * 10^sample(-3:9, 1e5, TRUE)
  values <- values[as.double(sprintf("%.15g", values)) != values]
  expect_identical(as.double(jsonlite::fromJSON(paste0("[", paste(gnap:::as_text(values), collapse = ","), "]"))), values)
})

test_that("an integer64 keeps all its digits, whether or not bit64 is loaded", {
  skip_unless(requireNamespace("bit64", quietly = TRUE), "bit64")
  digits <- c("0", "-1", "10000000000", "-65536", "9007199254740993", "9223372036854775807", "-9223372036854775807", NA)
  expect_identical(gnap:::as_text(bit64::as.integer64(digits)), digits)

  projects <- two_taxa
  projects$taxon <- bit64::as.integer64(rep(c("9007199254740993", "-5"), each = 2))
  projects$cost <- bit64::as.integer64(c("0", "9007199254740993", "0", "2"))
  budgets <- bit64::as.integer64(c("9007199254740992", "9007199254740993", "9007199254740995"))
  expect_identical(swept(projects = projects, budgets = budgets)$points$value, c(1.1, 1.4, 1.7))
  expect_error(solved(projects = projects, budget = bit64::NA_integer64_), "not NA", class = "gnap_error")

  file <- withr::local_tempfile()
  saveRDS(list(projects = projects, budgets = budgets), file)
  other <- start_r(c(
    paste0("curve <- suppressMessages(do.call(gnap::gnap_sweep, readRDS(", deparse(file), ")))"),
    "cat(curve$points$value, curve$funded$taxon, isNamespaceLoaded('bit64'))"
  ))
  expect_identical(other$read_all_output(), "1.1 1.4 1.7 9007199254740993 -5 FALSE")
})

test_that("a time limit may be a difftime in any units, or Inf", {
  skip_on_os("windows")
  launcher <- withr::local_tempfile()
  writeLines(c("#!/bin/sh", "echo \"{\\\"words\\\":\\\"$*\\\"}\""), launcher)
  Sys.chmod(launcher, "755")
  words <- function(limit) with_launcher(launcher, gnap_solve(time_limit = limit))$words
  expect_identical(words(as.difftime(2, units = "mins")), "solve --json --time-limit=120")
  expect_identical(words(Inf), "solve --json")
})

test_that("a column of difftime counts as it prints", {
  projects <- two_taxa
  projects$work <- as.difftime(c(0, 0.1 + 0.2, 0, 0.3), units = "days")
  expect_identical(solved(projects = projects, constraint = "work<=0.3")$value, 1.1)

  actions <- data.frame(action = "fence", cost = 1, work = as.difftime(1, units = "weeks"))
  expect_error(solved(projects = projects, actions = actions, budget = 5), "'work' is in weeks in one table and in days")
  expect_error(solved(projects = two_taxa, budget = actions$work), "only `time_limit`", class = "gnap_error")
})

test_that("a budget of Inf is no limit", {
  result <- solved(projects = two_taxa, budget = Inf, time_limit = Inf)
  expect_identical(c(result$value, result$cost, result$budget), c(1.7, 65, Inf))

  curve <- swept(projects = two_taxa, budgets = c(Inf, 25), nested = TRUE, output = withr::local_tempfile(fileext = ".csv"))
  expect_identical(sort(curve$points$budget), c(25, Inf))
  expect_identical(curve$funded$budgets, list(Inf, c(25, Inf)))
  expect_identical(swept(projects = two_taxa, budget = Inf, steps = 1)$points$budget, c(0, 65))
})

test_that("any other Inf is refused, unless nothing uses it", {
  expect_error(solved(projects = two_taxa, target = Inf), "`target` must be finite", class = "gnap_error")
  expect_error(solved(projects = two_taxa, budget = -Inf), "`budget` must be finite", class = "gnap_error")
  expect_error(solved(projects = priced(c(1, Inf)), budget = 5), "line 5: the cost 'Inf'", class = "gnap_error")
  expect_identical(solved(projects = transform(two_taxa, ratio = survival / cost), budget = 50)$value, 1.4)

  survivals <- rbind(fence = c(kiwi = 0.9, weta = Inf), traps = c(0.4, Inf))
  actions <- data.frame(action = c("fence", "traps"), cost = 1)
  expect_error(solved(projects = survivals, actions = actions, budget = 5), "'weta' of the matrix holds Inf")
  expect_identical(solved(projects = survivals, actions = actions, budget = 5, ignore = "weta")$value, 0.9)
})
