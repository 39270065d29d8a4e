# The user's graph, data frame or matrix as list(labels, sources, targets, columns, undirected).
# Sources and targets are positions in `labels`; a graph also has `node_table`.

read_ties <- function(ties, nodes) {
  is_matrix <- is.matrix(ties) || inherits(ties, "Matrix")
  if (is_matrix && !is.character(ties) && nrow(ties) == ncol(ties)) {
    return(ties_from_matrix(ties, nodes))
  }
  result <- if (inherits(ties, "igraph")) {
    ties_from_graph(ties)
  } else if (is.data.frame(ties)) {
    ties_from_table(ties)
  } else {
    fail(
      "ties must be a data frame, an igraph graph or a square matrix of numbers, not ",
      class(ties)[1], "; fs_load() reads files"
    )
  }
  result$labels <- union(result$labels, as_labels(nodes, "nodes"))
  result
}

distinct_labels <- function(nodes, what) {
  labels <- as_labels(nodes, what)
  repeated <- anyDuplicated(labels)
  if (repeated) fail(what, " has two nodes with the label '", labels[repeated], "'")
  labels
}

ties_from_graph <- function(graph) {
  attributes <- igraph::vertex_attr(graph)
  names <- attributes[["name"]]
  labels <- distinct_labels(if (is.null(names)) seq_len(igraph::vcount(graph)) else names, "ties")
  ends <- igraph::as_edgelist(graph, names = FALSE)
  list(
    labels = labels, sources = ends[, 1], targets = ends[, 2], columns = igraph::edge_attr(graph),
    undirected = !igraph::is_directed(graph), node_table = c(list(node = labels), attributes)
  )
}

ties_from_table <- function(table) {
  if (ncol(table) < 2) fail("a table of ties needs a source and a target column")
  choices <- lapply(list(c("source", "target"), c("from", "to")), match, tolower(names(table)))
  ends <- Find(Negate(anyNA), choices)
  if (is.null(ends) && nrow(table) == ncol(table) && all(vapply(table, is.numeric, TRUE))) {
    fail(
      "the table is square and all numbers; pass it as a matrix, ",
      "or name its columns source and target"
    )
  }
  if (is.null(ends)) ends <- 1:2
  read_end <- function(end) as_labels(table[[end]], paste0("the column '", names(table)[end], "'"))
  sources <- read_end(ends[1])
  targets <- read_end(ends[2])
  labels <- union(sources, targets)
  list(
    labels = labels, sources = match(sources, labels), targets = match(targets, labels),
    columns = as.list(table)[-ends], undirected = FALSE
  )
}

ties_from_matrix <- function(matrix, nodes) {
  named <- Filter(Negate(is.null), dimnames(matrix))
  if (length(named) == 2 && !identical(named[[1]], named[[2]])) {
    fail("the matrix's row names differ from its column names")
  }
  if (is.null(nodes)) nodes <- if (length(named) > 0) named[[1]] else seq_len(nrow(matrix))
  labels <- distinct_labels(nodes, "nodes")
  if (length(labels) != nrow(matrix)) {
    fail("nodes has ", length(labels), " labels for ", nrow(matrix), " rows")
  }
  locate <- if (is.matrix(matrix)) which else Matrix::which
  ends <- locate(matrix != 0 | is.na(matrix), arr.ind = TRUE)
  values <- as.double(matrix[ends])
  # A matrix of zeros and ones says who is tied, not that every tie is sure to pass the word.
  columns <- if (!isTRUE(all(values == 1))) list(probability = values)
  list(
    labels = labels, sources = ends[, 1], targets = ends[, 2], columns = columns, undirected = FALSE
  )
}

tie_probabilities <- function(ties, column) {
  if (!column %in% names(ties$columns)) {
    fail("the ties have no column '", column, "'; they have ", listing(names(ties$columns)))
  }
  values <- ties$columns[[column]]
  if (!is.numeric(values)) fail("the column '", column, "' does not hold numbers")
  if (anyNA(values)) {
    row <- which(is.na(values))[1]
    ends <- ties$labels[c(ties$sources[row], ties$targets[row])]
    fail("the probability of the tie ", ends[1], " -> ", ends[2], " is missing")
  }
  as.double(values)
}

listing <- function(names) if (length(names) > 0) toString(names) else "none"
