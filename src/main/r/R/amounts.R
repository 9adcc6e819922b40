# gnap adds costs exactly, while R rounds each sum: 0.7 + 0.1 falls short of 0.8. This file
# chooses the budgets and the target to send, so that they mean what they meant in R.

# The relative error of one rounding to a double.
rounding <- 2^-53

# The largest budget that gnap takes, which stands for Inf.
unlimited <- 1e200

# A row for each budget and target that is a number of R: its option, its `own` value, the `text`
# to send, and whether that text `is_loose`, which is to say that it only leaves room for rounding.
# `files` are the tables, and `inspect` is a function that gives the JSON of gnap inspect, or NULL.
amounts_to_send <- function(options, files, inspect) {
  given <- Filter(is_plain_number, options[names(options) %in% c("budgets", "budget", "target")])
  given <- given[order(names(given) == "budget")]
  own <- as.double(unlist(given))
  amounts <- data.frame(
    option = rep(names(given), lengths(given)), own = own, text = decimal_text(own), is_loose = logical(length(own))
  )
  is_target <- amounts$option == "target"
  is_positive <- own > 0 & own < Inf
  has_long_numbers <- any(is_positive) && any(vapply(files, may_hold_long_numbers, NA))

  doubtful <- which(is_positive & !is_target)
  doubtful <- doubtful[has_long_numbers | !has_at_most(12L, own[doubtful])]
  json <- if (length(doubtful) > 0) inspect()
  if (!is.null(json)) {
    instance <- jsonlite::parse_json(json)
    instance$places <- decimals(exact_figures(json, "costUnit"))
    delayedAssign("costs", listed_costs(instance))
    for (i in doubtful) {
      amounts[i, c("text", "is_loose")] <- budget_to_send(own[i], instance, costs)
    }
  }
  amounts$text[own == Inf] <- decimal_text(unlimited)
  amounts$is_loose[own == Inf] <- TRUE

  # Diversity is reported rounded down, so a short value is reached as it stands. Other values are exact sums.
  is_exact_sum <- !is.null(options[["items"]]) || identical(options[["objective"]], "secured")
  for (i in which(is_positive & is_target & own < 2^51)) {
    if ((is_exact_sum && has_long_numbers) || !has_at_most(15L, own[i])) {
      amounts[i, c("text", "is_loose")] <- list(decimal_text(own[i] - min(8 * rounding * own[i], 0.25)), TRUE)
    }
  }
  amounts
}

is_plain_number <- function(value) is.numeric(value) && !inherits(value, "integer64") && !anyNA(value)

# Sums of short numbers round to a short budget only if they equal it, which spares most calls the inspection.
may_hold_long_numbers <- function(file) {
  if (!utils::file_test("-f", file) || file.access(file, 4) != 0 || file.size(file) > 1e8) {
    return(TRUE)
  }
  bytes <- readBin(file, "raw", file.size(file))
  any(bytes == as.raw(0)) || grepl("[0-9]{8}|[0-9][eE][-+]?[0-9]", rawToChar(bytes), perl = TRUE, useBytes = TRUE)
}

# The text for one budget, and whether it is loose. `costs` is only looked at if the budget is raised.
budget_to_send <- function(own, instance, costs) {
  unchanged <- list(decimal_text(own), FALSE)
  places <- instance$places
  terms <- sum(instance[["taxa"]], instance[["classes"]], instance[["actions"]])
  error <- min((terms + 8) * rounding * own, 0.49)
  # Every plan's cost has so many decimals. If they lie well above the error, only the nearest such number can be meant.
  is_loose <- own * 10^places > 1e14 && error * 10^places > 0.4
  sent <- if (is_loose) own + error else nearest_double(sprintf("%.*f", places, own))
  is_sum <- places > 0 && own < 2^52 && (is_loose || abs(sent - own) <= error)
  if (!is_sum || (sent > own && admits_only_a_dearer_cost(own, sent, error, costs, places))) {
    return(unchanged)
  }
  list(decimal_text(sent), is_loose)
}

# One cost is no sum, so R has compared it rightly: 0.1 + 0.2 does not fit 0.3.
# It is let in only where several costs may add up to the budget too.
admits_only_a_dearer_cost <- function(own, sent, error, costs, places) {
  # Costs with more decimals than their unit have been rounded by gnap, and add up otherwise.
  if (!any(costs > own & costs <= sent) || any(decimals(decimal_text(costs)) > places)) {
    return(FALSE)
  }
  sums <- numeric()
  for (cost in costs[costs > 0 & costs <= own]) {
    longer <- sums + cost
    if (length(sums) > 1e4 || any(abs(longer - own) <= 2 * error)) {
      return(FALSE)
    }
    sums <- unique(c(sums, cost, longer[longer < own]))
  }
  TRUE
}

# Each cost that a plan can pay, or NULL unless they all stand in plain CSV and are paid once at most.
listed_costs <- function(instance) {
  roles <- unlist(lapply(instance$tables, function(table) names(table$columns)))
  if (length(instance$matrices) > 0 || any(c("category", "count") %in% roles)) {
    return(NULL)
  }
  columns <- lapply(Filter(function(table) !is.null(table$columns[["cost"]]), instance$tables), function(table) {
    tryCatch(
      utils::read.csv(table$file, check.names = FALSE)[[table$columns[["cost"]]]],
      error = function(fault) NULL, warning = function(fault) NULL
    )
  })
  costs <- if (all(vapply(columns, is.numeric, NA))) as.double(unlist(columns))
  costs <- costs[is.finite(costs)]
  if (any(costs >= instance$maxCost * (1 - 4 * rounding))) costs
}

# Files and a sweep's steps show the amounts that were sent. Given the JSON of a run, this makes
# each loose one the user's own again, or else the exact figure of the plan that needed the room.
tightened <- function(amounts, json, options) {
  costs <- exact_figures(json, "cost")
  values <- exact_figures(json, "value")
  between <- function(text, least, most) text[nearest_double(text) >= least & nearest_double(text) <= most]
  for (i in which(amounts$is_loose & amounts$own < Inf)) {
    own <- amounts$own[i]
    sent <- nearest_double(amounts$text[i])
    needed <- if (sent < own) between(values, sent, own) else rev(between(costs, own, sent))
    amounts$text[i] <- c(needed, decimal_text(own))[1]
  }
  # A replacement may cost more than any plan that is shown.
  if (!isTRUE(options[["replacement"]])) {
    all <- c(amounts$text[amounts$own < Inf & amounts$option != "target"], costs)
    amounts$text[amounts$own == Inf] <- rev(all[order(nearest_double(all))])[1]
  }
  amounts
}

# The numbers that stand under a key anywhere in gnap's JSON, as text with all their digits, in rising order.
exact_figures <- function(json, key) {
  found <- gregexpr(paste0("(?<=[{,]\"", key, "\":)[0-9.]+"), json, perl = TRUE, useBytes = TRUE)
  text <- unique(unlist(regmatches(json, found)))
  text[order(nearest_double(text), text, method = "radix")]
}

# Puts the user's own numbers where the result has those that were sent.
with_own_amounts <- function(result, amounts) {
  amounts$sent <- nearest_double(amounts$text)
  # Two budgets may have been sent as one number, and then come back in their order.
  restored <- function(numbers, amounts) {
    own <- numbers
    for (sent in unique(amounts$sent[amounts$sent != amounts$own])) {
      own[numbers == sent] <- rep_len(amounts$own[amounts$sent == sent], sum(numbers == sent))
    }
    own
  }
  budgets <- amounts[amounts$option != "target", ]
  if (!is.null(result[["budget"]])) {
    result$budget <- restored(result$budget, budgets)
  }
  if (!is.null(result[["target"]])) {
    result$target <- restored(result$target, amounts[amounts$option == "target", ])
  }
  if (!is.null(result[["points"]][["budget"]])) {
    result$points$budget <- restored(result$points$budget, budgets)
  }
  for (key in c("funded", "actions")) {
    if (!is.null(result[[key]][["budgets"]])) {
      result[[key]]$budgets <- lapply(result[[key]]$budgets, function(each) sort(restored(each, budgets)))
    }
  }
  result
}
