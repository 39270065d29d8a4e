# Making networks and looking at them.

new_network <- function(pointer) {
  network <- structure(list(pointer = pointer), class = "fairseed_network")
  network$inspection <- decode("Inspection", call_library("network_inspect", network))
  warn(network$inspection$warnings)
  network
}

fs_network <- function(ties, ..., nodes = NULL, groups = NULL, group_by = NULL, intersect = FALSE,
                       undirected = NULL, triggering = NULL) {
  if (inherits(ties, "fairseed_stored_network")) {
    if (nargs() > 1) fail("a stored network takes no other arguments")
    return(new_network(call_library("network_from_message", message = encode("Network", ties))))
  }
  diffusion <- place("network", list(...))
  ties <- read_ties(ties, nodes)
  triggering <- read_triggering(triggering)
  tied <- unique(c(ties$labels, triggering$node, unlist(triggering$sources)))
  memberships <- read_groups(ties, groups, group_by, intersect)
  added <- setdiff(memberships$node, tied)
  labels <- c(tied, added)

  column <- probability_column(ties, diffusion[["probability"]])
  if (!is.null(column)) diffusion$probability <- NULL
  members <- split_in_order(match(memberships$node, labels) - 1, memberships$group)
  settings <- encode("Network", list(
    labels = labels,
    undirected = if (is.null(undirected)) ties$undirected else undirected,
    groups = list2DF(list(name = as.character(names(members)), members = members)),
    diffusion = diffusion,
    triggering = distributions(triggering, labels)
  ))
  arrays <- list(
    length(labels), as.integer(ties$sources - 1), as.integer(ties$targets - 1),
    if (!is.null(column)) tie_probabilities(ties, column)
  )
  pointer <- call_library("network_from_arrays", message = settings, extra = arrays)
  warn(label_warnings(labels, added))
  new_network(pointer)
}

label_warnings <- function(labels, added) {
  # names(), factor() and igraph turn the double 300000 into this before we see it.
  rewritten <- grep("^[0-9]([.][0-9]+)?e[+][0-9]{2}$", labels, value = TRUE, useBytes = TRUE)
  c(
    if (length(added) > 0) {
      paste0(length(added), " of the nodes in groups, such as '", added[1], "', have no ties")
    },
    if (length(rewritten) > 0) {
      paste0(
        "the label '", rewritten[1], "' looks like a number that R rewrote; ",
        "make ids integers or text before using them as names"
      )
    }
  )
}

# split() alone would sort the keys by the locale's rules, which is slow.
split_in_order <- function(values, keys) {
  distinct <- unique(keys[!is.na(keys)])
  structure(split(values, match(keys, distinct)), names = distinct)
}

# The column with the ties' own probabilities, or NULL when a rule gives them.
probability_column <- function(ties, rule) {
  if (is.null(rule)) {
    Find(function(name) tolower(name) == "probability", names(ties$columns))
  } else if (is.character(rule) && isTRUE(startsWith(rule, "column:"))) {
    sub("^column:", "", rule)
  }
}

read_triggering <- function(rows) {
  if (is.null(rows)) return(NULL)
  if (!is.data.frame(rows) || !all(c("node", "probability", "sources") %in% names(rows))) {
    fail("triggering must be a data frame with the columns node, probability and sources")
  }
  list(
    node = as_labels(rows$node, "triggering"), probability = rows$probability,
    sources = lapply(rows$sources, as_labels, "triggering")
  )
}

distributions <- function(triggering, labels) {
  if (is.null(triggering)) return(NULL)
  number <- function(nodes) match(nodes, labels) - 1
  owners <- factor(rep(seq_along(triggering$node), lengths(triggering$sources)),
                   seq_along(triggering$node))
  sets <- Map(
    function(probability, sources) list(probability = probability, sources = sources),
    triggering$probability, split(number(unlist(triggering$sources)), owners)
  )
  by_node <- split_in_order(sets, triggering$node)
  list2DF(list(node = number(names(by_node)), sets = by_node))
}

fs_load <- function(edges, ..., progress = interactive()) {
  request <- encode_request("load", list(...), edges = edges)
  new_network(call_library("network_load", message = request, progress = progress))
}

fs_generate <- function(base = NULL, ..., progress = interactive()) {
  request <- encode_request("generate", list(...))
  new_network(call_library("network_generate", base, request, progress = progress))
}

fs_inspect <- function(network) {
  network_pointer(network)
  network$inspection
}

fs_tables <- function(network) {
  decode("NetworkTables", call_library("network_to_tables", network))
}

fs_read_values <- function(file, with_values = FALSE) {
  request <- encode("ReadValuesRequest", list(file = file, with_values = with_values))
  decode("LabelledValues", call_library("read_values", message = request))$values
}
