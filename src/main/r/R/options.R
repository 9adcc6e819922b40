# The options under one spelling, and in the form that gnap takes them.
checked_options <- function(command, options) {
  if (!all(nzchar(names(options)))) {
    fail("every further option needs a name, as in time_limit = 60")
  }
  names(options) <- chartr(".-", "__", names(options))
  if ("help" %in% names(options)) {
    fail("see ?gnap_solve, or run gnap solve --help in a shell")
  }
  options <- Map(checked_option, names(options), options)
  check_matrix(options[["matrix"]], options[["ignore"]])
  check_durations(Filter(is.data.frame, options))
  # With no budget, a sweep's steps end where money buys no more.
  if (is_stepped(command, options) && identical(unname(options[["budget"]]), Inf)) {
    options[["budget"]] <- NULL
  }
  options
}

checked_option <- function(name, value) {
  if (inherits(value, "difftime")) {
    if (name != "time_limit") {
      fail(paste0("`", name, "` is a difftime, which only `time_limit` takes. Give a number, as in as.numeric(x, units = \"days\")"))
    }
    value <- as.double(value, units = "secs")
  }
  if (!is_plain_number(value)) {
    return(value)
  }
  if (name %in% c("budget", "budgets", "target")) {
    # A product with %*% is a matrix of one cell.
    value <- as.double(value)
  }
  if (name == "time_limit" && identical(as.double(value), Inf)) {
    return(NULL)
  }
  if (!is.matrix(value) && any(value == -Inf | (value == Inf & !name %in% c("budget", "budgets")))) {
    fail(paste0("`", name, "` must be finite. Only a budget or a time limit may be Inf"))
  }
  value
}

is_stepped <- function(command, options) {
  command == "sweep" && length(options[["budgets"]]) == 0 && !isTRUE(options[["each_tree"]])
}

# gnap refuses Inf in a number that it needs, but would take a matrix's column of them for remarks.
check_matrix <- function(table, ignored) {
  if (is.data.frame(table) || is.matrix(table)) {
    is_infinite <- vapply(columns_of(table), function(column) is.double(column) && any(is.infinite(column)), NA)
    headers <- setdiff(colnames(table)[is_infinite], ignored)
    if (length(headers) > 0) {
      fail(paste0("the column '", headers[1], "' of the matrix holds Inf, which is no survival. Mend it, or name it in `ignore`"))
    }
  }
}

# A constraint adds up the columns of one name in all tables.
check_durations <- function(tables) {
  found <- unlist(lapply(unname(tables), function(table) lapply(Filter(function(x) inherits(x, "difftime"), as.list(table)), units)))
  mixed <- names(found)[found != found[match(names(found), names(found))]]
  if (length(mixed) > 0) {
    fail(paste0(
      "the column '", mixed[1], "' is in ", paste(unique(found[names(found) == mixed[1]]), collapse = " in one table and in "),
      " in another. Give both the same units()"
    ))
  }
}
