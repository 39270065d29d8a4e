# The user's ways of stating groups, as list(node, group). The group is NA for a node in none.

read_groups <- function(ties, groups, group_by, intersect) {
  if (as_flag(intersect, "intersect") && is.null(group_by)) fail("intersect needs group_by")
  if (is.null(groups) && is.null(group_by)) return(list(node = character(), group = character()))
  memberships <- if (is.null(group_by)) {
    group_pairs(groups)
  } else {
    table <- if (is.null(groups)) ties$node_table else node_table(groups)
    groups_by_columns(table, unique(group_by), intersect)
  }
  if (all(is.na(memberships$group))) fail("no node is in any group")
  memberships
}

group_names <- function(values) {
  names <- as_text(values)
  replace(names, !nzchar(names), NA)
}

# The table's columns, with the nodes' labels first.
node_table <- function(groups) {
  if (!is.data.frame(groups) || ncol(groups) == 0) {
    fail("groups must be a data frame with a column of nodes")
  }
  named <- match(c("node", "id", "name"), tolower(names(groups)))
  key <- c(named[!is.na(named)], 1)[1]
  c(list(node = as_labels(groups[[key]], "groups")), as.list(groups)[-key])
}

group_pairs <- function(groups) {
  if (is.data.frame(groups)) {
    table <- node_table(groups)
    if (length(table) != 2) {
      fail("choose among the columns ", listing(names(table)[-1]), " with group_by")
    }
    return(list(node = table[[1]], group = group_names(table[[2]])))
  }
  if (is.null(names(groups))) {
    fail("groups must be a data frame, a named list of members, or a vector named by node")
  }
  if (!is.list(groups)) {
    return(list(node = as_labels(names(groups), "groups"), group = group_names(groups)))
  }
  if (!all(nzchar(names(groups)))) fail("each group needs a name")
  empty <- names(groups)[lengths(groups) == 0]
  if (length(empty) > 0) fail("the group '", empty[1], "' is empty")
  list(node = as_labels(groups, "groups"), group = rep(as_text(names(groups)), lengths(groups)))
}

groups_by_columns <- function(table, columns, intersect) {
  values <- table[-1]
  unknown <- setdiff(columns, names(values))
  if (length(unknown) > 0) {
    fail("the nodes have no column '", unknown[1], "'; they have ", listing(names(values)))
  }
  named <- lapply(columns, function(column) {
    names <- group_names(values[[column]])
    ifelse(is.na(names), NA, paste0(as_text(column), "=", names))
  })
  if (intersect) {
    both <- function(a, b) ifelse(is.na(a) | is.na(b), NA, paste(a, b, sep = " & "))
    named <- list(Reduce(both, named))
  }
  list(node = rep(table[[1]], length(named)), group = unlist(named))
}
