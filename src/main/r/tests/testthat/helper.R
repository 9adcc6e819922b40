two_taxa <- data.frame(
  taxon = c("kiwi", "kiwi", "weta", "weta"),
  project = c("none", "fence", "none", "traps"),
  cost = c(0, 40, 0, 25),
  survival = c(0.3, 0.9, 0.5, 0.8)
)

# A file of the published data, without which the test is skipped.
reference <- function(...) {
  folder <- Sys.getenv("GNAP_DATA")
  skip_if_not(dir.exists(folder), "GNAP_DATA names no folder")
  file.path(folder, ...)
}

with_launcher <- function(path, code) {
  before <- Sys.getenv("GNAP")
  on.exit(Sys.setenv(GNAP = before))
  Sys.setenv(GNAP = path)
  code
}

# A table in which each taxon gains 0.8 from one project, at its cost.
priced <- function(costs) {
  data.frame(
    taxon = rep(paste0("t", seq_along(costs)), each = 2), project = c("none", "help"),
    cost = c(rbind(0, costs)), survival = c(0.1, 0.9)
  )
}

solved <- function(...) suppressMessages(gnap_solve(...))
swept <- function(...) suppressMessages(gnap_sweep(...))

# The project's own checks set GNAP_REQUIRE_TOOLS, so that nothing is skipped there.
skip_unless <- function(is_there, what) {
  if (!is_there && nzchar(Sys.getenv("GNAP_REQUIRE_TOOLS"))) {
    stop(what, " is missing")
  }
  skip_if_not(is_there, paste(what, "is missing"))
}

# Sets a category of the locale to German in Latin-1, until the test ends.
local_german <- function(category, test = parent.frame()) {
  before <- Sys.getlocale(category)
  withr::defer(Sys.setlocale(category, before), test)
  skip_unless(nzchar(suppressWarnings(Sys.setlocale(category, "de_DE.ISO-8859-1"))), "the locale de_DE.ISO-8859-1")
}

# Starts another R, which finds this package, and runs the lines in it.
start_r <- function(lines, ...) {
  script <- tempfile()
  writeLines(c(paste0(".libPaths(", deparse1(.libPaths()), ")"), lines), script)
  withr::local_envvar(R_TESTS = NA, ...)
  processx::process$new(file.path(R.home("bin"), "Rscript"), script, stdout = "|", stderr = "2>&1")
}
