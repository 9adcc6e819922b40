# Runs gnap in a process of its own. Returns its exit `status`, the `json` that it printed, and the lines that it `said`.
run_process <- function(command, arguments, folder) {
  program <- launcher()
  out <- file.path(folder, "stdout")
  err <- file.path(folder, "stderr")
  encoded <- in_solver_encoding(arguments)
  solver <- watcher <- NULL
  on.exit(for (process in c(solver, watcher)) process$kill())
  # An interrupt leaves through on.exit, so none may come before that knows the processes.
  suspendInterrupts(keeping_random_seed({
    solver <- with_solver_locale(encoded$locale, processx::process$new(
      program[1], c(program[-1], command, "--json", encoded$words),
      stdout = out, stderr = err, poll_connection = FALSE
    ))
    watcher <- watch(solver)
  }))
  solver$wait()
  list(
    status = solver$get_exit_status(),
    json = paste(readLines(out, encoding = "UTF-8", warn = FALSE), collapse = "\n"),
    said = readLines(err, encoding = "UTF-8", warn = FALSE)
  )
}

# If R is killed, the pipe to this shell closes, and it stops the solver. The pipe is no connection
# of R, unlike those of processx's supervisor. On Windows, processx's children end with R anyway.
watch <- function(solver) {
  if (.Platform$OS.type == "unix") {
    script <- sprintf("read -r line; kill -s KILL -- -%d", solver$get_pid())
    processx::process$new("/bin/sh", c("-c", script), stdin = "|", poll_connection = FALSE)
  }
}

# processx draws a random name for each process.
keeping_random_seed <- function(code) {
  seed <- globalenv()[[".Random.seed"]]
  on.exit(if (!is.null(seed)) {
    assign(".Random.seed", seed, envir = globalenv())
  } else if (exists(".Random.seed", globalenv(), inherits = FALSE)) {
    rm(".Random.seed", envir = globalenv())
  })
  code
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

# The options that hold names. Any other text may be a path.
naming_options <- c("lock", "forbid", "column", "ignore", "constraint", "strip", "threshold", "floor", "unlisted")

# Java reads its arguments and names its files in one encoding, that of its locale. It gets R's, so
# that both mean the same files. In the C locale the launcher chooses UTF-8, which is also the way
# for a name that R's encoding lacks.
in_solver_encoding <- function(arguments) {
  words <- as_utf8(as.character(unlist(arguments)))
  is_foreign <- !is_c_locale() & is.na(iconv(words, "UTF-8", ""))
  if (.Platform$OS.type != "unix" || !(is_c_locale() || any(is_foreign))) {
    return(list(words = words, locale = Sys.getlocale("LC_CTYPE")))
  }
  options <- rep(names(arguments), lengths(arguments))
  is_at_risk <- !options %in% naming_options & is.na(iconv(words, "UTF-8", "ASCII"))
  if (any(is_foreign) && any(is_at_risk)) {
    fail(paste0(
      "`", options[is_foreign][1], "` has letters that the locale ", Sys.getlocale("LC_CTYPE"), " lacks, and then `",
      options[is_at_risk][1], "` must be ASCII. Rename the file, or run R in a UTF-8 locale"
    ))
  }
  # Unmarked text is passed on as its bytes.
  Encoding(words) <- "unknown"
  list(words = words, locale = "C")
}

# Sys.setlocale() does not reach a child process. On macOS and Windows, Java does not ask LC_ALL for the encoding.
with_solver_locale <- function(locale, code) {
  if (!Sys.info()[["sysname"]] %in% c("Darwin", "Windows")) {
    before <- Sys.getenv("LC_ALL", NA)
    on.exit(if (is.na(before)) Sys.unsetenv("LC_ALL") else Sys.setenv(LC_ALL = before))
    Sys.setenv(LC_ALL = locale)
  }
  code
}
