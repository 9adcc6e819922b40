test_that("0.7 and 0.1 fit their sum, which comes back as it was given", {
  result <- solved(projects = priced(c(0.7, 0.1)), budget = 0.7 + 0.1)
  expect_identical(c(result$value, result$cost, result$budget), c(1.8, 0.8, 0.7 + 0.1))
  expect_identical(solved(projects = priced(c(0.7, 0.1, 0.8)), budget = c(0.7, 0.1) %*% c(1, 1))$value, 1.9)

  budgets <- c(0.8, 0.7 + 0.1, 0.1)
  curve <- swept(projects = priced(c(0.7, 0.1)), budgets = budgets)
  expect_identical(curve$points$budget, budgets)
  expect_identical(curve$funded$budgets, list(sort(budgets[1:2]), sort(budgets)))
})

kinds_of_costs <- list(
  cents = function(n) round(runif(n, 1, 99), 2),
  tenths = function(n) sample(30, n, TRUE) * 0.1,
  random = function(n) runif(n),
  thirds = function(n) sample(40, n, TRUE) / 3,
  wide = function(n) runif(n) * 10^sample(0:6, n, TRUE)
)

test_that("any sum of costs affords those projects, and a little less does not", {
  set.seed(1)
  # Each run starts Java, so the forms of the tables take turns.
  forms <- c(cents = "actions", tenths = "own", random = "actions", thirds = "file", wide = "own")
  for (kind in names(kinds_of_costs)) {
    # The most taxa are helped by taking the cheapest first.
    costs <- sort(kinds_of_costs[[kind]](25))
    own <- priced(costs)
    shared <- transform(own, cost = NULL, needs = ifelse(project == "help", taxon, ""))
    actions <- data.frame(action = unique(own$taxon), cost = costs)
    file <- withr::local_tempfile(fileext = ".csv")
    writeLines(c("taxon,project,cost,survival", with(own, sprintf("%s,%s,%.17g,%s", taxon, project, cost, survival))), file)
    shuffled <- vapply(seq_along(costs), function(k) Reduce(`+`, costs[sample(k)]), 0)
    budgets <- c(cumsum(costs), shuffled, cumsum(costs) * (1 - 1e-9))
    helped <- c(1:25, 1:25, 0:24)

    tables <- switch(forms[[kind]],
      own = list(projects = own), actions = list(projects = shared, actions = actions), file = list(projects = file)
    )

    points <- do.call(swept, c(tables, list(budgets = budgets)))$points
    expect_equal(points$value, 2.5 + 0.8 * helped, info = kind)
    expect_identical(points$budget, budgets, info = kind)
    again <- do.call(swept, c(tables, list(budgets = points$cost[1:25])))$points
    expect_equal(again$value, points$value[1:25], info = kind)
  }
})

test_that("so it does in steps, on each tree, with a cost of 17 digits and over many taxa", {
  thirds <- priced(c(7, 5) / 3)
  steps <- swept(projects = thirds, budget = 4, steps = 2)$points
  expect_identical(c(steps$budget[3], steps$value[3]), c(4, 1.8))

  trees <- ape::read.tree(text = c("(t1:1,t2:1);", "(t1:2,t2:2);"))
  points <- swept(trees, priced(c(0.7, 0.1)), budget = 0.7 + 0.1, each_tree = TRUE)$points
  expect_identical(c(points$value, points$budget), c(1.8, 3.6, 0.7 + 0.1, 0.7 + 0.1))

  file <- withr::local_tempfile(lines = c("taxon,project,cost,survival", "a,none,0,0", "a,help,0.10000000000000001,1"))
  expect_identical(solved(projects = file, budget = 0.1)$value, 1)

  items <- data.frame(class = "plot", item = c("none", "help"), cost = c(0, 0.1), value = 0:1, count = 5000)
  expect_identical(solved(items = items, budget = Reduce(`+`, rep(0.1, 2000)))$value, 2000)
})

test_that("what is truly dearer stays out of reach", {
  expect_identical(swept(projects = priced(c(1e15 - 1, 2)), budgets = 1e15 + 0:1)$points$value, c(1, 1.8))
  expect_identical(swept(projects = priced(c(3, 4)), budgets = c(7 - 2^-50, 7))$points$value, c(1, 1.8))
  expect_identical(solved(projects = priced(c(1e12, 0.01, 0.02)), budget = 1e12 + 0.02)$value, 1.9)
  expect_identical(solved(projects = priced(c(0.1 + 0.2, 0.25, 0.125)), budget = 0.3, lock = c(t2 = "none", t3 = "none"))$cost, 0)
})

test_that("files and steps show a budget as it was meant", {
  report <- withr::local_tempfile(fileext = ".html")
  shown <- function(...) {
    result <- solved(..., report = report)
    page <- paste(readLines(report, encoding = "UTF-8", warn = FALSE), collapse = "")
    c(result$value, regmatches(page, regexpr("(?<=of a budget of )[0-9.,]*[0-9]", page, perl = TRUE)))
  }
  expect_identical(shown(projects = priced(c(0.7, 0.1)), budget = 0.7 + 0.1), c("1.8", "0.8"))
  expect_identical(shown(projects = priced(c(0.7, 0.1, pi / 3)), budget = 0.7 + 0.1), c("1.9", "0.8"))
  expect_identical(shown(projects = priced(c(0.7, 0.1, pi / 3)), budget = 1), c("1.9", "1"))
  expect_identical(shown(projects = two_taxa, budget = Inf), c("1.7", "65"))
  expect_identical(swept(projects = priced(c(0.7, 0.1, pi / 3)), budget = 1, steps = 2)$points$budget, c(0, 0.5, 1))
})

test_that("a plan reaches its own value as a target", {
  set.seed(2)
  projects <- priced(1:12)
  projects$survival <- c(rbind(runif(12, 0.6, 0.7), runif(12, 0.8, 0.9)))
  points <- swept(projects = projects, steps = 7)$points
  # Between 9 and 10, two values of 16 digits may share a double.
  for (i in which(points$value > 9)[1:2]) {
    result <- solved(projects = projects, target = points$value[i])
    expect_identical(c(result$cost, result$target), c(points$cost[i], points$value[i]))
  }

  items <- data.frame(class = c("a", "a", "b", "b"), item = c("none", "help"), cost = c(0, 1), value = c(0, 2, 0, 4) / 3)
  report <- withr::local_tempfile(fileext = ".html")
  expect_identical(solved(items = items, target = solved(items = items, budget = 2)$value, report = report)$cost, 2)
  expect_identical(solved(items = transform(items, value = c(0, 0.1, 0, 0.2)), target = 0.1 + 0.2)$cost, 2)
  expect_error(solved(items = transform(items, value = c(0, 1e15, 0, 1)), target = 1e15 + 2), class = "gnap_infeasible")
})

test_that("a survival that misses a threshold by rounding gets a note", {
  result <- solved(projects = transform(two_taxa, survival = c(0.3, 0.7 + 0.1, 0.5, 0.8)), budget = 65, objective = "secured", threshold = 0.8)
  expect_identical(result$value, 1)
  expect_match(result$notes, "rounding alone", all = FALSE)
})

test_that("inspect is given every option that it takes, and no other", {
  options_of <- function(command) {
    lines <- system2(gnap:::launcher(), c(command, "--help"), stdout = TRUE)
    heads <- regmatches(lines, regexpr("^ {1,6}(-[-a-z]+, )?--[-a-z]+", lines))
    chartr("-", "_", unlist(regmatches(heads, gregexpr("(?<=--)[-a-z]+", heads, perl = TRUE))))
  }
  expect_setequal(setdiff(c(options_of("solve"), options_of("sweep")), options_of("inspect")), gnap:::solving_options)
})
