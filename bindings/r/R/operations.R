# Solving, and using solutions.

run <- function(operation, subject, keywords, progress) {
  if (inherits(subject, "fairseed_problem")) {
    request <- encode_request(operation, keywords, problem = subject)
    return(call_library(operation, message = request, progress = progress))
  }
  call_library(operation, subject, encode_request(operation, keywords), progress = progress)
}

fs_problem <- function(network, ...) {
  problem <- decode("Problem", encode_request("problem", list(...), format_version = 1))
  problem$network <- decode("Network", call_library("network_to_message", network))
  problem
}

fs_solve <- function(network, ..., progress = interactive()) {
  solution <- decode("Solution", run("solve", network, list(...), progress))
  warn(solution$warnings)
  solution
}

fs_evaluate <- function(network, subject, ..., progress = interactive()) {
  request <- if (inherits(subject, "fairseed_solution")) {
    encode_request("evaluate", list(...), solution = subject)
  } else {
    if (!is.list(subject)) {
      subject <- list(lottery = list(sets = list(list(probability = 1, seeds = subject))))
    }
    encode_request("evaluate", list(...), strategy = subject)
  }
  evaluation <- decode("Evaluation", call_library("evaluate", network, request, NULL, progress))
  warn(evaluation$warnings)
  evaluation
}

fs_verify <- function(network, solution, ..., progress = interactive()) {
  request <- encode_request("verify", list(...), solution = solution)
  decode("Verification", call_library("verify", network, request, NULL, progress))
}

fs_draw <- function(solution, ...) {
  request <- encode_request("draw", list(...), solution = solution)
  decode("Draws", call_library("draw", message = request))$draws$seeds
}

fs_draw_record <- function(solution, ...) {
  request <- encode_request("draw_record", list(...), solution = solution, record = TRUE)
  record <- decode("Draws", call_library("draw", message = request))
  warn(record$warnings)
  record
}

fs_tickets <- function(solution, network = NULL, ..., progress = interactive()) {
  request <- encode_request("tickets", list(...), solution = solution)
  tickets <- decode("Tickets", call_library("tickets", network, request, NULL, progress))
  warn(tickets$warnings)
  tickets
}

fs_compare <- function(network, ..., progress = interactive()) {
  decode("Comparison", run("compare", network, list(...), progress))
}

fs_frontier <- function(network, ..., progress = interactive()) {
  frontier <- decode("Frontier", run("frontier", network, list(...), progress))
  warn(unique(unlist(lapply(frontier$points, `[[`, "warnings"))))
  frontier
}

fs_report <- function(solution, path = NULL, ..., network = NULL) {
  is_other <- inherits(solution, c("fairseed_comparison", "fairseed_frontier", "fairseed_tickets"))
  subject <- list(solution)
  names(subject) <- if (is_other) tolower(message_type(solution)) else "solution"
  request <- do.call(encode_request, c(list("report", list(...)), subject))
  report <- decode("Report", call_library("report_with_network", network, request))
  warn(report$warnings)
  if (is.null(path)) return(report)
  write_whole(path, charToRaw(report$html))
  invisible(report)
}
