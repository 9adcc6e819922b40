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
