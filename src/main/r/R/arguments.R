# The command line for a named list. Trees and tables are written to files in the folder.
as_arguments <- function(options, folder) {
  if (!all(nzchar(names(options)))) {
    fail("every further option needs a name, as in time_limit = 60")
  }
  unlist(lapply(seq_along(options), function(i) as_argument(names(options)[i], options[[i]], folder)))
}

as_argument <- function(name, value, folder) {
  flag <- paste0("--", chartr("_.", "--", name))
  stored <- function(lines, ending) {
    file <- file.path(folder, paste0(gsub("[^A-Za-z0-9]", "_", name), ending))
    connection <- file(file, "wb")
    on.exit(close(connection))
    writeLines(lines, connection, useBytes = TRUE)
    paste0(flag, "=", file)
  }
  if (inherits(value, "phylo")) {
    stored(as_newick(value, value$tip.label), ".nwk")
  } else if (inherits(value, "multiPhylo")) {
    # A compressed sample keeps one set of labels for all its trees.
    shared <- attr(value, "TipLabel")
    stored(vapply(unclass(value), function(tree) as_newick(tree, if (is.null(shared)) tree$tip.label else shared), ""), ".nwk")
  } else if (is.data.frame(value) || is.matrix(value)) {
    stored(as_csv(value), ".csv")
  } else if (length(value) == 0 || isFALSE(value)) {
    character()
  } else if (isTRUE(value)) {
    flag
  } else if (!is.atomic(value) || anyNA(value)) {
    fail(paste0("`", name, "` must be a tree, a data frame, a path, TRUE, or numbers or texts that are not NA"))
  } else {
    text <- as_text(value)
    text <- ifelse(startsWith(text, "~/"), path.expand(text), text)
    takes_pairs <- flag %in% c("--lock", "--forbid", "--column") && !is.null(names(value))
    paste0(flag, "=", if (takes_pairs) ifelse(nzchar(names(value)), paste0(as_utf8(names(value)), "="), ""), text)
  }
}

# Text of no known encoding is UTF-8 if it can be, which R does not assume in the C locale.
as_utf8 <- function(text) {
  is_plain <- Encoding(text) == "unknown" & validUTF8(text) & !l10n_info()[["Latin-1"]]
  if (any(is_plain)) {
    Encoding(text[is_plain]) <- "UTF-8"
  }
  enc2utf8(text)
}

# A number gets the fewest digits, from 15, that read back as itself. So 0.1 stays 0.1.
as_text <- function(values) {
  if (!is.numeric(values)) {
    return(as_utf8(as.character(values)))
  }
  values <- as.double(values)
  text <- sprintf("%.15g", values)
  for (digits in 16:17) {
    short <- which(suppressWarnings(as.double(text)) != values)
    text[short] <- sprintf("%.*g", digits, values[short])
  }
  text
}

as_csv <- function(table) {
  has_names <- if (is.matrix(table)) !is.null(rownames(table)) else is.character(attr(table, "row.names"))
  columns <- if (is.matrix(table)) lapply(seq_len(ncol(table)), function(j) table[, j]) else as.list(table)
  names(columns) <- colnames(table)
  # A list of texts, such as the actions that each project needs. Other lists hold geometry and the like.
  columns <- Filter(function(column) is.null(dim(column)) && (!is.list(column) || !is.numeric(unlist(column))), columns)
  if (has_names) {
    columns <- c(list(rownames(table)), columns)
  }
  header <- paste(as_cells(as.character(names(columns))), collapse = ",")
  c(header, do.call(paste, c(unname(lapply(columns, as_cells)), sep = ",")))
}

as_cells <- function(column) {
  if (is.list(column)) {
    column <- vapply(column, function(each) paste(as_text(each[!is.na(each)]), collapse = ";"), "")
  }
  cells <- as_text(column)
  if (!is.numeric(column) && !is.logical(column)) {
    # gnap takes one apostrophe off what a spreadsheet would run, as it puts one on.
    cells <- sub("^('['\\x01- ]*[=+@-])", "'\\1", cells, perl = TRUE)
    cells <- sprintf("\"%s\"", gsub("\"", "\"\"", cells, fixed = TRUE))
  }
  cells[is.na(column)] <- ""
  cells
}

# ape's own writer rounds the lengths and rewrites the names. This one does not recurse, since a tree may be deep.
as_newick <- function(tree, labels) {
  tips <- length(labels)
  vertices <- tips + tree$Nnode
  lengths <- rep(NA_real_, vertices)
  if (!is.null(tree$edge.length)) {
    lengths[tree$edge[, 2]] <- tree$edge.length
  }
  root <- setdiff(tree$edge[, 1], tree$edge[, 2])
  if (length(root) != 1 || anyDuplicated(tree$edge[, 2]) || nrow(tree$edge) != vertices - 1 || anyNA(labels)) {
    fail("the tree's edges and labels do not form a tree")
  }
  lengths[root] <- c(tree$root.edge, NA)[1]
  ends <- paste0(
    c(sprintf("'%s'", gsub("'", "''", gsub("[\r\n]", " ", as_text(labels)), fixed = TRUE)), rep(")", tree$Nnode)),
    ifelse(is.na(lengths), "", paste0(":", as_text(lengths)))
  )
  children <- split(tree$edge[, 2], factor(tree$edge[, 1], levels = seq_len(vertices)))
  commas <- ifelse(seq_len(vertices) %in% tree$edge[duplicated(tree$edge[, 1]), 2], ",", "")
  # A clade goes on the stack again, with a minus, to be closed after its children.
  stack <- c(root, integer(2 * vertices))
  top <- 1
  tokens <- character(tips + 2 * tree$Nnode)
  for (i in seq_along(tokens)) {
    vertex <- stack[top]
    top <- top - 1
    if (vertex < 0) {
      tokens[i] <- ends[-vertex]
    } else if (vertex <= tips) {
      tokens[i] <- paste0(commas[vertex], ends[vertex])
    } else {
      tokens[i] <- paste0(commas[vertex], "(")
      pending <- c(-vertex, rev(children[[vertex]]))
      stack[top + seq_along(pending)] <- pending
      top <- top + length(pending)
    }
  }
  paste0(paste(tokens, collapse = ""), ";")
}
