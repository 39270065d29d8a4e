# Results as text for a person. A label may hold control characters, so text is escaped.

show_lines <- function(title, body) {
  cat(title, paste0("  ", encodeString(body), recycle0 = TRUE), sep = "\n")
}

interval <- function(value, lower, upper) sprintf("%.4g [%.4g, %.4g]", value, lower, upper)

warning_lines <- function(x) paste("warning:", x$warnings, recycle0 = TRUE)

figure_lines <- function(evaluation) {
  c(
    paste("ex ante ", do.call(interval, evaluation$ex_ante)),
    paste("ex post ", do.call(interval, evaluation$ex_post)),
    paste("spread  ", do.call(interval, evaluation$spread)),
    sprintf("intervals hold together with %g%% confidence", 100 * evaluation$confidence)
  )
}

print.fairseed_evaluation <- function(x, ...) {
  show_lines(sprintf("Evaluation (%s)", x$termination), c(figure_lines(x), warning_lines(x)))
  invisible(x)
}

print.fairseed_solution <- function(x, ...) {
  sets <- x$strategy$lottery$sets
  kind <- "independent probabilities"
  if (!is.null(sets)) kind <- sprintf("lottery over %d seed sets", nrow(sets))
  percent <- floor(1000 * x$certificate$ratio) / 10
  show_lines(sprintf("Solution (%s, %s): %s", x$method, x$termination, kind), c(
    figure_lines(x$evaluation),
    sprintf("certified: %s is at least %g%% of the optimum", x$certificate$objective, percent),
    warning_lines(x)
  ))
  invisible(x)
}

new_summary <- function(result, evaluation, seeds, count) {
  structure(
    list(result = result, groups = least_covered(evaluation$groups, count), seeds = seeds),
    class = "fairseed_summary"
  )
}

summary.fairseed_solution <- function(object, count = 10, ...) {
  new_summary(object, object$evaluation, utils::head(seed_chances(object$strategy), count), count)
}

summary.fairseed_evaluation <- function(object, count = 10, ...) {
  new_summary(object, object, NULL, count)
}

print.fairseed_summary <- function(x, ...) {
  print(x$result)
  cat("\nLeast covered groups\n")
  shown <- c("name", "size", estimate_columns("coverage"), if (any(x$groups$target > 0)) "target")
  print(x$groups[shown], digits = 4, row.names = FALSE)
  if (!is.null(x$seeds)) {
    cat("\nLikeliest seeds\n")
    print(x$seeds, digits = 4, row.names = FALSE)
  }
  invisible(x)
}

print.fairseed_inspection <- function(x, ...) {
  title <- sprintf(
    "Network (%s): %.0f nodes, %.0f arcs, %.0f groups",
    x$model, x$node_count, x$arc_count, x$group_count
  )
  show_lines(title, c(x$notes, warning_lines(x)))
  invisible(x)
}

print.fairseed_network <- function(x, ...) {
  print(x$inspection)
  invisible(x)
}

summary.fairseed_network <- function(object, ...) object$inspection

print.fairseed_problem <- function(x, ...) {
  stated <- function(value) NROW(value) > 0 && !identical(value, 0) && !isFALSE(value)
  demands <- Filter(stated, x[setdiff(names(x), c("format_version", "network", "deadline"))])
  demands$deadline <- x$deadline
  describe <- function(value) {
    if (is.data.frame(value)) paste(nrow(value), "values") else toString(value, width = 60)
  }
  show_lines(
    sprintf("Problem on %d nodes", length(x$network$labels)),
    paste0(names(demands), ": ", vapply(demands, describe, ""), recycle0 = TRUE)
  )
  invisible(x)
}

print.fairseed_report <- function(x, ...) {
  cat("Report, as text in $html, $groups_csv and $seeds_csv\n")
  invisible(x)
}

print_table <- function(x) {
  table <- as.data.frame(x)
  print(table[!grepl("_lower$|_upper$|^refusal$", names(table))], digits = 4, row.names = FALSE)
}

print.fairseed_comparison <- function(x, ...) {
  print_table(x)
  refused <- x$rows[nzchar(x$rows$refusal), ]
  if (nrow(refused) > 0) {
    show_lines("Refused", unique(paste0(refused$method, ": ", refused$refusal)))
  }
  invisible(x)
}

print.fairseed_frontier <- function(x, ...) {
  print_table(x)
  invisible(x)
}
