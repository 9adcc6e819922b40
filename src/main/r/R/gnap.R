gnap_solve <- function(tree = NULL, projects = NULL, budget = NULL, target = NULL,
                       taxa = NULL, actions = NULL, features = NULL, ...) {
  run_gnap("solve", c(
    problem(tree, projects, taxa, actions, features),
    list(budget = budget, target = target, ...)
  ))
}

gnap_sweep <- function(tree = NULL, projects = NULL, budgets = NULL, budget = NULL,
                       taxa = NULL, actions = NULL, features = NULL, ...) {
  run_gnap("sweep", c(
    problem(tree, projects, taxa, actions, features),
    list(budgets = budgets, budget = budget, ...)
  ))
}

# The options for the tree and the tables. What oppr calls projects is gnap's matrix.
problem <- function(tree, projects, taxa, actions, features) {
  if (!is.null(taxa) && !is.null(features)) {
    fail("give `taxa`, or `features` for the tables of oppr, and not both")
  } else if (is.data.frame(tree)) {
    fail("the first argument is the tree. With no tree, name the table, as in projects = table")
  }
  options <- list(tree = tree, taxa = if (is.null(taxa)) features else taxa, actions = actions)
  is_matrix <- !is.null(features) || is_matrix_of_projects(projects, actions)
  options[[if (is_matrix) "matrix" else "projects"]] <- projects
  options
}

# oppr's projects have a logical column for each action.
is_matrix_of_projects <- function(projects, actions) {
  if (!is.data.frame(projects) || !is.data.frame(actions)) {
    return(is.matrix(projects) && is.numeric(projects))
  }
  named <- unlist(lapply(Filter(function(x) is.character(x) || is.factor(x), as.list(actions)), as.character))
  any(names(Filter(is.logical, as.list(projects))) %in% named)
}

fail <- function(text, kind = character(), status = NA_integer_) {
  stop(errorCondition(text, status = status, class = c(kind, "gnap_error")))
}
