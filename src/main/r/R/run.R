# Runs one command, and returns its JSON as a list.
run_gnap <- function(command, options) {
  # The caller's own code runs first, in the caller's own locale.
  force(options)
  folder <- tempfile("gnap")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  run <- with_decimal_point(answer(command, checked_options(command, options), folder))

  said <- in_r_terms(run$said, folder)
  is_fault <- run$status != 0 & cumsum(startsWith(said, "gnap: ")) > 0
  for (line in said[!is_fault]) {
    message(simpleMessage(paste0(line, "\n")))
  }
  if (run$status != 0) {
    cause <- sub("^gnap: ", "", said[is_fault & !startsWith(said, "See gnap ")])
    fail(
      if (length(cause) > 0) paste(cause, collapse = "\n") else paste("gnap ended with status", run$status),
      if (run$status == 3) "gnap_infeasible", run$status
    )
  }
  result <- run$result
  result$notes <- unique(c(sub("^Note: ", "", said[startsWith(said, "Note: ")]), result$notes))
  result
}

table_options <- c("projects", "taxa", "actions", "matrix", "parts", "items")

# The files that show a budget or a target.
showing_options <- c("report", "output", "csv", "funded")

# The options of solve and sweep that inspect does not take.
solving_options <- c(
  showing_options, "plan", "budgets", "steps", "nested", "each_tree", "replacement", "alternatives",
  "method", "no_presolve", "formulation", "solver", "gap", "time_limit", "threads", "verbose"
)

# The run of the command, with its `result` if it has one.
answer <- function(command, options, folder) {
  arguments <- as_arguments(options, folder)
  files <- sub("^[^=]*=", "", unlist(arguments[names(arguments) %in% table_options]))
  amounts <- amounts_to_send(options, files, function() {
    run <- run_process("inspect", arguments[!names(arguments) %in% c(solving_options, "budget", "target")], folder)
    # The command itself will report a fault in the input.
    if (run$status == 0) run$json
  })
  run_with <- function(amounts) {
    words <- split(sprintf("--%s=%s", amounts$option, amounts$text), amounts$option)
    run_process(command, replace(arguments, names(words), words), folder)
  }

  run <- run_with(amounts)
  is_shown <- is_stepped(command, options) || any(lengths(arguments[showing_options]) > 0)
  if (run$status == 0 && is_shown && any(amounts$is_loose)) {
    amounts <- tightened(amounts, run$json, options)
    run <- run_with(amounts)
  }
  if (run$status == 0) {
    run$result <- with_own_amounts(respelt(from_json(jsonlite::parse_json(run$json)), options), amounts)
  }
  run
}

# Names each temporary file and each flag as the argument that it came from.
in_r_terms <- function(lines, folder) {
  for (file in list.files(folder, pattern = "\\.")) {
    lines <- gsub(file.path(folder, file), sub("\\..*", "", file), lines, fixed = TRUE)
  }
  flags <- gregexpr("(?<![^ ('])--[a-z][a-z-]*(?=(?:[^']*'[^']*')*[^']*$)", lines, perl = TRUE)
  regmatches(lines, flags) <- lapply(regmatches(lines, flags), function(found) {
    sprintf("`%s`", chartr("-", "_", substring(found, 3)))
  })
  lines
}
