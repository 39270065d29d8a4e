# Results as charts, with their intervals.

plot.fairseed_solution <- function(x, count = 30, ...) {
  plot_coverage(x$evaluation$groups, x$baseline$evaluation$groups, count, ...)
  invisible(x)
}

plot.fairseed_evaluation <- function(x, count = 30, ...) {
  plot_coverage(x$groups, NULL, count, ...)
  invisible(x)
}

plot.fairseed_comparison <- function(x, ...) {
  table <- x$rows[!nzchar(x$rows$refusal), ]
  curves <- split_in_order(table, table$method)
  plot_curves(curves, "budget", ...)
  styles <- seq_along(curves)
  graphics::legend("bottomright", names(curves), col = styles, pch = styles, lty = 1, bty = "n")
  invisible(x)
}

plot.fairseed_frontier <- function(x, ...) {
  plot_curves(list(as.data.frame(x)), "spread", ...)
  invisible(x)
}

empty_plot <- function(defaults, ...) {
  do.call(graphics::plot.default, utils::modifyList(c(list(x = NA), defaults), list(...)))
}

plot_coverage <- function(groups, baseline, count, ...) {
  shown <- least_covered(groups, count)
  plain <- baseline$coverage[match(shown$name, baseline$name)]
  places <- rev(seq_len(nrow(shown)))
  names <- strtrim(shown$name, 30)
  margins <- graphics::par("mai")
  margins[2] <- max(graphics::strwidth(names, "inches")) + 0.4
  before <- graphics::par(mai = margins)
  on.exit(graphics::par(before))
  title <- if (nrow(shown) < nrow(groups)) {
    sprintf("The %d least covered of %d groups", nrow(shown), nrow(groups))
  }
  # The top row is left free for the legend.
  empty_plot(list(
    xlim = c(0, max(shown$coverage_upper, plain)), ylim = c(0.5, 1.1 * nrow(shown) + 1),
    xlab = "coverage", ylab = "", yaxt = "n", main = title
  ), ...)
  graphics::axis(2, places, names, las = 1)
  graphics::segments(shown$coverage_lower, places, shown$coverage_upper, places)
  graphics::points(shown$coverage, places, pch = 19)
  if (!is.null(baseline)) {
    graphics::points(plain, places, pch = 4, col = 2)
    keys <- c("this strategy", "plain influence maximization")
    graphics::legend("topleft", keys, pch = c(19, 4), col = 1:2, bty = "n")
  }
}

plot_curves <- function(curves, across, ...) {
  all <- do.call(rbind, curves)
  empty_plot(list(
    xlim = range(all[[across]]), ylim = c(0, max(all$ex_ante_upper)),
    xlab = across, ylab = "least coverage, ex ante"
  ), ...)
  for (i in seq_along(curves)) {
    curve <- curves[[i]]
    graphics::segments(curve[[across]], curve$ex_ante_lower, y1 = curve$ex_ante_upper, col = i)
    graphics::lines(curve[[across]], curve$ex_ante, type = "o", col = i, pch = i)
  }
}
