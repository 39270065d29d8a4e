ties <- data.frame(source = 1:3, target = c(2, 3, 1), probability = c(0.5, 0.25, 1))
dense <- rbind(c(0, 0.5, 0), c(0, 0, 0.25), c(1, 0, 0))
people <- data.frame(age = c(30, 30, NA), id = 1:3, town = factor(c("x", "y", "y")))

fingerprint <- function(...) fs_inspect(fs_network(...))$fingerprint
from_text <- function(text, ...) fs_load(list(path = "ties.csv", content = charToRaw(text)), ...)
sizes <- function(network) with(fs_inspect(network)$groups, setNames(size, name))

test_that("every form of ties gives the network of the file", {
  file <- from_text("source,target,probability\n1,2,.5\n2,3,.25\n3,1,1\n")
  expected <- fs_inspect(file)$fingerprint
  expect_equal(fingerprint(ties), expected)
  expect_equal(fingerprint(ties[3:1]), expected)
  expect_equal(fingerprint(transform(ties, source = factor(source, 3:1))), expected)
  renamed <- data.frame(a = c("1", "2", "3"), b = ties$target, w = ties$probability)
  expect_equal(fingerprint(renamed, probability = "column:w"), expected)
  expect_equal(fingerprint(dense), expected)
  expect_equal(fingerprint(Matrix::Matrix(dense, sparse = TRUE)), expected)
  expect_equal(fingerprint(dense[3:1, 3:1], nodes = 3:1), expected)
  expect_equal(fingerprint(igraph::graph_from_data_frame(ties[3:1, ])), expected)
})

test_that("undirected graphs and symmetric matrices give both arcs", {
  graph <- igraph::add_vertices(igraph::make_ring(3), 1)
  found <- fs_inspect(fs_network(graph, probability = 0.5))
  expect_equal(c(found$node_count, found$arc_count, found$isolated_node_count), c(4, 6, 1))
  half <- Matrix::sparseMatrix(c(1, 1, 2), c(2, 3, 3), dims = c(4, 4), symmetric = TRUE)
  expect_equal(fingerprint(half, probability = 0.5), found$fingerprint)
})

test_that("a number is the same id as a double, an integer or text", {
  big <- data.frame(from = c(300000, 7), to = c(7, 3000000000), probability = 1)
  network <- fs_network(big, groups = list(a = 300000L, b = c("7", "3000000000")))
  expect_equal(fs_inspect(network)$node_count, 3)
  expect_equal(fs_draw(fs_solve(network, k = 1, include = 3e5), rng_seed = 1), list("300000"))
  expect_equal(fs_evaluate(network, 3e9)$spread$value, 1)
  spoilt <- capture_warnings(fs_network(big, groups = setNames(c("a", "b"), c(300000, 7))))
  expect_match(spoilt, "'3e+05' looks like a number that R rewrote", fixed = TRUE, all = FALSE)
})

test_that("labels keep their letters in any encoding", {
  latin <- iconv("Zo\u00eb", "UTF-8", "latin1")
  network <- fs_network(data.frame(latin, "\u674e"), probability = 1, nodes = "Zo\u00eb")
  expect_identical(fs_inspect(network)$groups$name, c("Zo\u00eb", "\u674e"))
})

test_that("every form of groups gives the same members", {
  expected <- fingerprint(ties, groups = list(x = 1, y = 2:3))
  expect_equal(fingerprint(ties, groups = c("1" = "x", "2" = "y", "3" = "y")), expected)
  expect_equal(fingerprint(ties, groups = people[c("town", "id")]), expected)
  expect_false(fingerprint(ties, groups = list(x = 2, y = c(1, 3))) == expected)
})

test_that("columns and vertex attributes make groups", {
  expected <- c("age=30" = 2, "town=x" = 1, "town=y" = 2)
  expect_equal(sizes(fs_network(ties, groups = people, group_by = c("age", "town"))), expected)
  graph <- igraph::graph_from_data_frame(ties, vertices = people[c("id", "age", "town")])
  expect_equal(sizes(fs_network(graph, group_by = c("age", "town"))), expected)
  crossed <- fs_network(graph, group_by = c("age", "town"), intersect = TRUE)
  expect_equal(sizes(crossed), c("age=30 & town=x" = 1, "age=30 & town=y" = 1))
})

test_that("members without ties count and are reported", {
  network <- NULL
  warnings <- capture_warnings(network <- fs_network(ties, groups = list(all = c(1:3, "zed"))))
  expect_match(warnings[1], "such as 'zed'")
  expect_equal(sizes(network), c(all = 4))
})

test_that("triggering distributions work, in a stored problem too", {
  rows <- data.frame(node = "c", probability = c(0.25, 0.5), sources = I(list(c("a", "b"), "b")))
  network <- fs_network(ties[0, 1:2], triggering = rows)
  expect_near(fs_evaluate(network, "b")$spread$value, 1.75)
  expect_equal(fingerprint(fs_problem(network, k = 1)$network), fs_inspect(network)$fingerprint)
})

test_that("networks are exported, regrouped and read by path", {
  tables <- fs_tables(blocks)
  again <- from_text(tables$edges_csv, groups = list(content = charToRaw(tables$groups_csv)))
  expect_equal(fs_inspect(again)$fingerprint, fs_inspect(blocks)$fingerprint)
  expect_equal(unname(sizes(fs_generate(blocks, grouping = "bfs", group_count = 4))), rep(10, 4))
  path <- tempfile()
  expect_error(fs_load(path), class = "fairseed_io_error")
  writeLines(c("node,cost", "u,2", "v,3.5"), path)
  expect_equal(fs_read_values(path, TRUE), data.frame(label = c("u", "v"), value = c(2, 3.5)))
})

test_that("bad input names its cause", {
  expect_refused(fs_network(ties[1:2]), "probabilit")
  expect_refused(fs_network(1 - diag(3)), "probabilit")
  expect_refused(fs_network(ties, probability = "column:p"), "no column 'p'")
  expect_refused(fs_network(transform(ties, probability = c(1, NA, 1))), "2 -> 3 is missing")
  expect_refused(fs_network(replace(dense, 4, NA)), "1 -> 2 is missing")
  expect_refused(fs_network(transform(ties, probability = "0.5")), "does not hold numbers")
  expect_refused(fs_network(transform(ties, target = c(2, NA, 1))), "missing value at position 2")
  expect_refused(fs_network(transform(ties, target = 2^53)), "not an exact whole number")
  expect_refused(fs_network(transform(ties, target = 0.5)), "not an exact whole number")
  expect_refused(fs_network(dense[, 1:2]), "square")
  expect_refused(fs_network(as.data.frame(1 - diag(4)), probability = 0.5), "pass it as a matrix")
  expect_refused(fs_network(dense, nodes = c(1, 1, 2)), "two nodes")
  expect_refused(fs_network("ties.csv"), "fs_load")
  expect_refused(fs_network(ties, groups = list(none = NULL)), "'none' is empty")
  expect_refused(fs_network(ties, groups = people), "age, town with group_by")
  expect_refused(fs_network(ties, groups = people, group_by = "city"), "no column 'city'")
  expect_refused(fs_network(ties, model = "sir"), "independent-cascade")
  expect_refused(fs_network(ties, undirectd = TRUE), "undirectd")
  expect_refused(fs_solve(unserialize(serialize(pair, NULL)), k = 1), "fs_problem")
})
