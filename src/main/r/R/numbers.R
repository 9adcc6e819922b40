# Numbers as text and back. All of this expects a decimal point, which with_decimal_point() sees to.

# The text of each value, or NA. A difftime gives the number that it prints, in its own units.
as_text <- function(values) {
  if (inherits(values, "integer64")) {
    integer64_text(values)
  } else if (is_number(values)) {
    decimal_text(as.double(values))
  } else {
    as_utf8(replace(as.character(values), is.na(values), NA))
  }
}

is_number <- function(values) is.numeric(values) || inherits(values, "difftime")

# A number gets the fewest digits, from 15, that read back as itself. So 0.1 stays 0.1.
decimal_text <- function(values) {
  text <- replace(sprintf("%.15g", values), is.na(values), NA)
  # R's own reading can be a bit off, but it is what tells a number that was typed.
  long <- which(as.double(text) != values)
  for (digits in 16:17) {
    long <- long[nearest_double(text[long]) != values[long]]
    text[long] <- sprintf("%.*g", digits, values[long])
  }
  text
}

# Reads finite decimals just as the results are read.
nearest_double <- function(text) {
  as.double(unlist(jsonlite::parse_json(paste0("[", paste(text, collapse = ","), "]"))))
}

# How many digits each written number has after its point.
decimals <- function(text) {
  exponent <- as.integer(ifelse(grepl("e", text), sub(".*e", "", text), "0"))
  pmax(0L, nchar(sub("^[^.]*\\.?", "", sub("e.*", "", text))) - exponent)
}

has_at_most <- function(digits, values) as.double(sprintf("%.*g", digits, values)) == values

# bit64 keeps each integer in the bits of a double. They are read here, since it may not be loaded.
integer64_text <- function(values) {
  bytes <- writeBin(as.vector(unclass(values)), raw(), endian = "big")
  quarters <- matrix(readBin(bytes, "integer", length(bytes) / 2, size = 2, signed = FALSE, endian = "big"), nrow = 4)
  is_missing <- colSums(quarters == c(32768, 0, 0, 0)) == 4
  is_negative <- quarters[1, ] >= 32768
  quarters[, is_negative] <- c(65535, 65535, 65535, 65536) - quarters[, is_negative]
  # The last ten digits and those before them each fit a double.
  high <- low <- numeric(ncol(quarters))
  for (i in 1:4) {
    low <- low * 65536 + quarters[i, ]
    high <- high * 65536 + low %/% 1e10
    low <- low %% 1e10
  }
  digits <- ifelse(high > 0, sprintf("%.0f%010.0f", high, low), sprintf("%.0f", low))
  replace(paste0(ifelse(is_negative, "-", ""), digits), is_missing, NA)
}

# With a decimal comma, sprintf would write 0,5 and jsonlite would read 0.5 as 0.
with_decimal_point <- function(code) {
  locale <- Sys.getlocale("LC_NUMERIC")
  before <- options(OutDec = ".")
  on.exit({
    options(before)
    # R warns of any numeric locale but C.
    suppressWarnings(Sys.setlocale("LC_NUMERIC", locale))
  })
  Sys.setlocale("LC_NUMERIC", "C")
  code
}
