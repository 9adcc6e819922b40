test_that("a call leaves no connection open, and writes to none of the user's", {
  other <- start_r(c(
    paste("projects <-", deparse1(two_taxa)),
    "value <- function() gnap::gnap_solve(projects = projects, budget = 50)$value",
    "cat(value(), nrow(showConnections(all = TRUE)), '')",
    "closeAllConnections()",
    "files <- c(tempfile(), tempfile())",
    "own <- lapply(files, file, 'w')",
    "cat(value(), '')",
    "closeAllConnections()",
    "cat(file.size(files), value())"
  ))
  expect_identical(other$read_all_output(), "1.4 3 1.4 0 0 1.4")
})

is_running <- function(pid) {
  state <- suppressWarnings(system2("ps", c("-o", "stat=", "-p", pid), stdout = TRUE))
  length(state) > 0 && !startsWith(trimws(state), "Z")
}

soon <- function(condition) {
  deadline <- Sys.time() + 30
  while (!condition() && Sys.time() < deadline) {
    Sys.sleep(0.05)
  }
  condition()
}

test_that("the solver stops when R is killed", {
  skip_on_os("windows")
  launcher <- withr::local_tempfile()
  writeLines(c("#!/bin/sh", "sleep 1", "echo $$ > \"$0.new\"", "mv \"$0.new\" \"$0.pid\"", "exec sleep 60"), launcher)
  Sys.chmod(launcher, "755")
  other <- start_r("gnap::gnap_solve(budget = 5)", GNAP = launcher, TMPDIR = tempdir())
  expect_true(soon(function() file.exists(paste0(launcher, ".pid"))))
  pid <- readLines(paste0(launcher, ".pid"))
  expect_true(is_running(pid))

  other$signal(tools::SIGKILL)

  expect_true(soon(function() !is_running(pid)))
})

test_that("the random numbers go on as if there had been no call", {
  withr::local_seed(1)
  expected <- runif(2)
  set.seed(1)
  result <- solved(projects = two_taxa, budget = runif(1))
  expect_identical(c(result$budget, runif(1)), expected)

  rm(".Random.seed", envir = globalenv())
  expect_error(solved(projects = two_taxa, target = 5), class = "gnap_infeasible")
  expect_false(exists(".Random.seed", globalenv()))
})

expect_numbers_intact <- function() {
  tree <- structure(list(edge = cbind(3L, 1:2), edge.length = c(1.5, 0.25), tip.label = c("t1", "t2"), Nnode = 1L), class = "phylo")
  result <- solved(tree, priced(c(0.7, 0.1)), 0.7 + 0.1, gap = 0.001)
  expect_identical(c(result$value, result$cost, result$plan$survival), c(1.575, 0.8, 0.9, 0.9))
}

test_that("a decimal comma changes no number, and stays in force", {
  withr::local_options(OutDec = ",")
  expect_numbers_intact()
  expect_identical(format(0.5), "0,5")

  local_german("LC_NUMERIC")
  expect_no_warning(expect_numbers_intact())
  expect_identical(sprintf("%.1f", 0.5), "0,5")
})

test_that("names, paths and messages stay intact in a Latin-1 locale", {
  local_german("LC_CTYPE")
  native <- "M\xf6we"
  foreign <- "k\u0101k\u0101"
  projects <- transform(two_taxa, taxon = rep(c(native, foreign), each = 2))
  tree <- ape::stree(2, tip.label = c(native, foreign))
  tree$edge.length <- c(1, 1)

  plan <- solved(tree, projects, 100, lock = stats::setNames("none", native))$plan
  expect_identical(plan$taxon, c(native, foreign))
  expect_identical(plan$project, c("none", "traps"))
  expect_identical(solved(tree, projects, 100, lock = stats::setNames(c("none", "none"), c(native, foreign)))$cost, 0)
  expect_error(solved(tree, projects, 100, lock = stats::setNames("Z\xe4une", native)), "Z\u00e4une")
  note <- tryCatch(gnap_solve(tree, projects[-3, ], 100), message = conditionMessage)
  expect_true(grepl(foreign, note, fixed = TRUE))

  folder <- file.path(tempdir(), "V\xf6gel")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE), add = TRUE, after = FALSE)
  files <- file.path(folder, c("Ma\xdfe.csv", "Pl\xe4ne.csv"))
  write.csv(two_taxa, files[1], row.names = FALSE)
  expect_identical(solved(projects = files[1], budget = 50, plan = files[2])$value, 1.4)
  expect_true(file.exists(files[2]))
  expect_error(solved(tree, projects, 100, lock = stats::setNames("none", foreign), plan = files[2]), "`plan` must be ASCII")
})
