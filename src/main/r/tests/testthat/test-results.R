test_that("the mammals have their optimum", {
  result <- gnap_solve(
    tree = ape::read.tree(reference("mammals", "tree.nwk")),
    projects = read.csv(reference("actions.csv")),
    taxa = read.csv(reference("mammals", "taxa.csv")),
    budget = 123456789
  )
  expect_identical(result$status, "optimal")
  expect_equal(result$value, 33378.1553428903, tolerance = 1e-12)
  expect_identical(nrow(result$plan), 6286L)
  expect_identical(sum(result$plan$cost), result$cost)
})

test_that("oppr's three tables are taken as they are", {
  table <- function(name) read.csv(reference("programmes", "oppr-sim", name))
  result <- gnap_solve(
    ape::read.tree(reference("programmes", "oppr-sim", "tree.nwk")), table("projects.csv"), 200,
    actions = table("actions.csv"), features = table("features.csv"), column = c(lock = "", weight = "")
  )
  expect_equal(result$value, 2.57267245044614, tolerance = 1e-12)
  expect_equal(sum(result$actions$cost), result$cost)

  path <- function(name) reference("programmes", "oppr-sim", name)
  by_path <- gnap_solve(
    path("tree.nwk"), path("projects.csv"), 200,
    actions = path("actions.csv"), features = path("features.csv"), column = c(lock = "", weight = "")
  )
  expect_identical(by_path$plan$project, result$plan$project)
})

test_that("alternatives and a priority list are data frames", {
  plans <- gnap_solve(projects = two_taxa, budget = 50, alternatives = 2)$alternatives
  expect_identical(plans$value, c(1.4, 1.1))
  expect_identical(plans$changes[[1]], data.frame())
  expect_identical(plans$changes[[2]]$to, c("none", "traps"))

  order <- gnap_sweep(projects = two_taxa, budgets = c(a = 25, b = 50, c = 65), nested = TRUE)
  expect_identical(order$points$freeValue - order$points$value > 0, c(FALSE, TRUE, FALSE))
  expect_identical(order$funded$step, c(3, 1))
  expect_identical(order$funded$budgets[[2]], c(25, 50, 65))
})

test_that("each tree of a sample is solved, compressed or not", {
  trees <- ape::read.tree(text = c("((kiwi:1,weta:5):1,moa:1);", "((moa:1,kiwi:5):1,weta:1);"))
  for (sample in list(trees, ape::.compressTipLabel(trees))) {
    result <- suppressMessages(gnap_sweep(sample, two_taxa, budget = 40, each_tree = TRUE, unlisted = 0))
    expect_equal(result$points$value, c(0.3 + 4 + 0.86, 4.5 + 0.9 + 0.5))
  }
})

test_that("a matrix, a list of needs and locks pass by name", {
  actions <- data.frame(action = c("fence", "traps"), cost = c(40, 25))
  survivals <- rbind(fence = c(kiwi = 0.9, weta = NA), traps = c(0.4, 0.8))
  expect_equal(suppressMessages(gnap_solve(projects = survivals, actions = actions, budget = 50))$value, 1.2)

  shared <- two_taxa[-3]
  shared$needs <- list(NULL, c("fence", "traps"), NULL, "traps")
  expect_identical(gnap_solve(projects = shared, actions = actions, budget = 65)$actions$taxa, list("kiwi", c("kiwi", "weta")))
  expect_equal(gnap_solve(projects = two_taxa, budget = 50, lock = c(weta = "traps"), replacement = FALSE)$value, 1.1)
})
