# The keys whose arrays hold texts. Any other empty array is a table.
lists_of_texts <- c("notes", "taxa", "actionsAdded", "actionsDropped")

# jsonlite's own simplifying would read the name "NA" as missing, and costs as integers that overflow.
from_json <- function(value, key = "") {
  if (!is.list(value)) {
    if (is.null(value)) NA_real_ else if (is.integer(value)) as.double(value) else value
  } else if (!is.null(names(value))) {
    Map(from_json, value, names(value))
  } else if (length(value) == 0) {
    if (key %in% lists_of_texts) character() else data.frame()
  } else if (is.list(value[[1]])) {
    as_frame(value)
  } else {
    from_json(unlist(value))
  }
}

# A key that some rows lack is NA there. Arrays and objects make columns that are lists.
as_frame <- function(rows) {
  keys <- unique(unlist(lapply(rows, names)))
  columns <- lapply(keys, function(key) {
    cells <- lapply(rows, `[[`, key)
    if (any(vapply(cells, is.list, NA))) {
      return(lapply(cells, function(cell) from_json(if (is.null(cell)) list() else cell, key)))
    }
    cells[lengths(cells) == 0] <- NA
    from_json(unlist(cells))
  })
  names(columns) <- keys
  list2DF(columns)
}

# gnap trims names, a Newick label has no line breaks, and in the C locale R tells marked text from
# unmarked. This puts back the caller's own spelling.
respelt <- function(result, options) {
  texts <- function(x) {
    if (inherits(x, "multiPhylo")) {
      c(attr(x, "TipLabel"), unclass(x)[[1]]$tip.label)
    } else if (inherits(x, "phylo")) {
      x$tip.label
    } else if (is.data.frame(x) || is.matrix(x)) {
      c(unlist(dimnames(x)), unlist(lapply(Filter(Negate(is.numeric), as.data.frame(x)), as.character)))
    }
  }
  own <- unique(as.character(unlist(lapply(options, texts), use.names = FALSE)))
  given <- as_utf8(own)
  squeezed <- function(text) trimws(gsub("[ \t\r\n]+", " ", text))
  odd <- which(squeezed(given) != given | given != own)
  if (length(odd) == 0) {
    return(result)
  }
  rapply(result, classes = "character", how = "replace", function(text) {
    place <- match(text, given)
    place[is.na(place)] <- odd[match(squeezed(text[is.na(place)]), squeezed(given[odd]))]
    replace(text, !is.na(place), own[place[!is.na(place)]])
  })
}
