test_that("numbers keep every bit", {
  tree <- ape::read.tree(text = "(kiwi:1,weta:1);")
  tree$edge.length <- c(1, 1 + 2^-52)
  projects <- transform(two_taxa, cost = c(0, 0.1 + 0.2, 0, 0.1 + 0.2), survival = c(0, 1 / 3, 0, 1 / 3))

  plan <- gnap_solve(tree, projects, 0.1 + 0.2, gap = 0)$plan

  expect_identical(plan$survival, c(0, 1 / 3))
  expect_identical(plan$cost, c(0, 0.1 + 0.2))
  expect_identical(gnap_solve(tree, projects, 0.3)$cost, 0)
})

odd_names <- c(
  "Apteryx rowi", "Apteryx_owenii", "O'Brien's (b), c:d;[e]", "say \"k\u0101k\u0101p\u014d\"", "\u9ce5", "NA", "TRUE", "007", "1e5",
  "=1+1", "'=2", "-x", "$(touch run) `touch run` & %PATH%", "back\\slash", "two\nlines", " padded ", "#1", "Total", "a", "A"
)

expect_names_intact <- function() {
  tree <- ape::stree(length(odd_names), "left", tip.label = odd_names)
  tree$edge.length <- rep(1, nrow(tree$edge))
  projects <- data.frame(
    taxon = factor(odd_names), project = c(rep("none", length(odd_names)), rev(odd_names)),
    cost = rep(0:1, each = length(odd_names)), survival = rep(c(0.1, 0.9), each = length(odd_names))
  )
  kept <- stats::setNames(rep("none", 2), odd_names[c(4, 13)])

  plan <- suppressMessages(gnap_solve(tree, projects, 100, lock = kept))$plan

  expect_identical(plan$taxon, odd_names)
  expect_identical(plan$project, replace(rev(odd_names), c(4, 13), "none"))
  expect_false(file.exists("run"))
}

test_that("any name stays intact", {
  expect_names_intact()
})

test_that("so it does in the C locale", {
  before <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", before))
  Sys.setlocale("LC_CTYPE", "C")
  expect_names_intact()

  unmarked <- c("k\xc4\x81k\xc4\x81", "weta")
  plan <- gnap_solve(projects = transform(two_taxa, taxon = rep(unmarked, each = 2)), budget = 50)$plan
  expect_true(all(plan$taxon == unmarked))
  expect_error(gnap_solve(projects = transform(two_taxa, taxon = "k\xe9a"), budget = 50), "'k<e9>a' is not UTF-8")
})

test_that("a tree is written as ape reads it, in any order of edges and at any depth", {
  set.seed(1)
  for (tree in list(ape::rtree(40), ape::reorder.phylo(ape::di2multi(ape::rtree(40), 0.3), "postorder"))) {
    written <- gsub("'", "", gnap:::as_newick(tree, tree$tip.label))
    expect_true(ape::all.equal.phylo(ape::read.tree(text = written), tree, tolerance = 1e-15))
  }
  deep <- ape::stree(20000, "left")
  expect_identical(nchar(gsub("[^(]", "", gnap:::as_newick(deep, deep$tip.label))), 19999L)
})

test_that("no column is lost, whatever its shape", {
  for (success in list(array(c(1, 0.1, 1, 1)), matrix(c(1, 0.1, 1, 1)), list(1, 0.1, NULL, 1))) {
    projects <- two_taxa
    projects$success <- success
    expect_equal(suppressMessages(gnap_solve(projects = projects, budget = 50))$value, 1.1)
  }
  projects$success <- matrix(1, 4, 2)
  expect_error(gnap_solve(projects = projects, budget = 50), "'success' of `projects` holds several")
})

test_that("a decimal mark for columns of text leaves numbers as they are", {
  projects <- transform(two_taxa, cost = c(0, 1.125, 0, 25), survival = c("0,3", "0,9", "0,5", "0,8"))
  expect_identical(gnap_solve(projects = projects, budget = 2, decimal_mark = "comma")$cost, 1.125)
})
