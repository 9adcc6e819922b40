# Runs one command in a process of its own, with no shell, and returns its JSON as a list.
run_gnap <- function(command, options) {
  folder <- tempfile("gnap")
  dir.create(folder)
  on.exit(unlink(folder, recursive = TRUE))
  words <- c(launcher(), command, "--json", as_arguments(options, folder))
  out <- file.path(folder, "stdout")
  err <- file.path(folder, "stderr")
  # An interrupt leaves through on.exit, so none may come between the start and that.
  # If R itself is killed, processx's supervisor stops the solver.
  suspendInterrupts({
    process <- processx::process$new(words[1], as_bytes(words[-1]), stdout = out, stderr = err, supervise = TRUE)
    on.exit(process$kill(), add = TRUE, after = FALSE)
  })
  process$wait()

  said <- in_r_terms(readLines(err, encoding = "UTF-8", warn = FALSE), folder)
  status <- process$get_exit_status()
  is_fault <- status != 0 & cumsum(startsWith(said, "gnap: ")) > 0
  for (line in said[!is_fault]) {
    message(line)
  }
  if (status != 0) {
    cause <- sub("^gnap: ", "", said[is_fault & !startsWith(said, "See gnap ")])
    fail(
      if (length(cause) > 0) paste(cause, collapse = "\n") else paste("gnap ended with status", status),
      if (status == 3) "gnap_infeasible", status
    )
  }
  result <- respelt(from_json(jsonlite::read_json(out)), options)
  result$notes <- unique(c(sub("^Note: ", "", said[startsWith(said, "Note: ")]), result$notes))
  result
}

# The program to start, and the arguments that come before the command.
launcher <- function() {
  given <- Sys.getenv("GNAP")
  path <- unname(Sys.which(if (nzchar(given)) path.expand(given) else "gnap"))
  if (endsWith(given, ".bat") && file.exists(given)) {
    path <- given
  }
  if (!nzchar(path) || dir.exists(path)) {
    fail(paste0(
      if (nzchar(given)) paste0("GNAP is '", given, "', which is no program") else "gnap is not on the PATH",
      ". Give the launcher's path, as in Sys.setenv(GNAP = \"~/gnap/gnap\")"
    ))
  }
  if (grepl("\\.bat$", path, ignore.case = TRUE)) java_of(path) else path
}

# Windows would hand a batch file's arguments to its shell, which reads < and & in them.
java_of <- function(batch_file) {
  home <- Sys.getenv("JAVA_HOME")
  c(
    if (nzchar(home)) file.path(home, "bin", "java") else "java",
    "-XX:MaxRAMPercentage=60", "-Xlog:disable", "-XX:+DisplayVMOutputToStderr",
    "-XX:+IgnoreUnrecognizedVMOptions", "--enable-native-access=ALL-UNNAMED", "--sun-misc-unsafe-memory-access=allow",
    scan(text = Sys.getenv("GNAP_JAVA_OPTS"), what = "", quiet = TRUE),
    "-cp", file.path(dirname(batch_file), "..", "lib", "*"), "org.gnap.cli.Main"
  )
}

# In the C locale R would spell out what is not ASCII, while the launcher reads it as UTF-8.
as_bytes <- function(words) {
  if (is_c_locale()) {
    words <- as_utf8(words)
    Encoding(words) <- "unknown"
  }
  words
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
