# The words of the command line for each option. Trees and tables are written to files in the folder.
as_arguments <- function(options, folder) {
  Map(as_argument, names(options), options, folder, list(options[["decimal_mark"]]))
}

as_argument <- function(name, value, folder, decimal_mark) {
  flag <- paste0("--", chartr("_", "-", name))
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
    stored(as_csv(value, name, decimal_mark), ".csv")
  } else if (length(value) == 0 || isFALSE(value)) {
    character()
  } else if (isTRUE(value)) {
    flag
  } else if (!is.atomic(value) || anyNA(as_text(value))) {
    fail(paste0("`", name, "` must be a tree, a data frame, a path, TRUE, or numbers or texts that are not NA"))
  } else {
    text <- as_text(value)
    text[startsWith(text, "~/")] <- as_utf8(path.expand(text[startsWith(text, "~/")]))
    takes_pairs <- flag %in% c("--lock", "--forbid", "--column") && !is.null(names(value))
    paste0(flag, "=", if (takes_pairs) ifelse(nzchar(names(value)), paste0(as_utf8(names(value)), "="), ""), text)
  }
}

is_c_locale <- function() Sys.getlocale("LC_CTYPE") %in% c("C", "POSIX")

# Text of no known encoding is taken for UTF-8 in the C locale too, where R does not assume that.
as_utf8 <- function(text) {
  is_plain <- Encoding(text) == "unknown" & (l10n_info()[["UTF-8"]] || is_c_locale())
  if (!all(validUTF8(text[is_plain]))) {
    fail(paste0(
      "the text '", iconv(text[is_plain & !validUTF8(text)][1], "UTF-8", "UTF-8", sub = "byte"),
      "' is not UTF-8. Read its file with the right encoding, as in read.csv(file, encoding = \"latin1\")"
    ))
  }
  if (any(is_plain)) {
    Encoding(text[is_plain]) <- "UTF-8"
  }
  enc2utf8(text)
}

columns_of <- function(table) {
  if (!is.matrix(table)) {
    return(as.list(table))
  }
  # Unless bit64 is loaded, taking a column would drop its class.
  kind <- if (inherits(table, "integer64")) "integer64"
  lapply(seq_len(ncol(table)), function(j) if (is.null(kind)) table[, j] else structure(unclass(table)[, j], class = kind))
}

as_csv <- function(table, name, decimal_mark) {
  has_names <- if (is.matrix(table)) !is.null(rownames(table)) else is.character(attr(table, "row.names"))
  columns <- columns_of(table)
  names(columns) <- colnames(table)
  columns <- Filter(function(column) !inherits(column, "sfc"), columns)
  is_nested <- vapply(columns, function(column) is.data.frame(column) || length(column) != nrow(table), NA)
  if (any(is_nested)) {
    fail(paste0("the column '", names(columns)[is_nested][1], "' of `", name, "` holds several columns. Give each a name of its own"))
  }
  if (has_names) {
    columns <- c(list(rownames(table)), columns)
  }
  header <- paste(as_cells(as.character(names(columns))), collapse = ",")
  c(header, do.call(paste, c(unname(lapply(columns, as_cells, decimal_mark)), sep = ",")))
}

# A list gives each cell several texts, such as the actions that a project needs.
as_cells <- function(column, decimal_mark = "point") {
  if (is.list(column)) {
    column <- vapply(column, function(each) {
      text <- as_text(each)
      paste(text[!is.na(text)], collapse = ";")
    }, "")
  }
  cells <- as_text(column)
  is_missing <- is.na(cells)
  if (!is_number(column) && !is.logical(column)) {
    # gnap takes one apostrophe off what a spreadsheet would run, as it puts one on.
    cells <- sub("^('['\\x01- ]*[=+@-])", "'\\1", cells, perl = TRUE)
    cells <- sprintf("\"%s\"", gsub("\"", "\"\"", cells, fixed = TRUE))
  } else if (identical(decimal_mark, "comma")) {
    cells <- sprintf("\"%s\"", chartr(".", ",", cells))
  }
  cells[is_missing] <- ""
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
