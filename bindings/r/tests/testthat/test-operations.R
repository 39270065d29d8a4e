solution <- fs_solve(blocks, k = 2, accuracy = 0.05)

test_that("the package has the library's version", {
  expect_equal(solution$library_version, as.character(packageVersion("fairseed")))
})

test_that("methods reach their known optima", {
  optima <- c(lottery = 3 / 4, independent = 5 / 8, "fixed-maximin" = 1 / 2)
  for (method in names(optima)) {
    found <- fs_solve(pair, k = 1, method = method)
    expect_equal(c(found$method, found$termination), c(method, "completed"))
    expect_near(found$evaluation$ex_ante$value, optima[[method]])
    expect_near(sum(as.data.frame(found, what = "seeds")$probability), 1)
  }
})

test_that("arguments reach the library", {
  found <- fs_solve(
    blocks,
    k = 2L, candidates = 20:39, include = 35, deadline = 0, costs = setNames(rep(1.5, 40), 0:39),
    budget = 3, rng_seed = "18446744073709551615", accuracy = 0.05
  )
  expect_equal(found$problem$candidates, as.character(20:39))
  expect_equal(found$problem[c("include", "deadline")], list(include = "35", deadline = 0))
  expect_equal(unique(found$problem$costs$value), 1.5)
  expect_equal(found$options$rng_seed, "18446744073709551615")
  expect_equal(found$evaluation$spread$value, 2)
  expect_null(solution$problem$deadline)
  expect_equal(fs_solve(blocks, k = 1, candidates = 0, accuracy = 0.1)$problem$candidates, "0")
})

test_that("bad arguments name their cause", {
  for (seed in list(-1, "-1", 1.5, NA, "18446744073709551616", "1e3")) {
    expect_refused(fs_solve(pair, k = 1, rng_seed = seed), "rng_seed must be an integer")
  }
  expect_refused(fs_solve(pair, k = 1, rng_seed = 2^53 + 1), "give it as text")
  expect_refused(fs_solve(pair, k = 1, threads = -1), "threads must be an integer")
  expect_refused(fs_solve(pair, k = 1, acuracy = 0.1), "acuracy")
  expect_refused(fs_solve(pair, 1), "needs a name")
  expect_refused(fs_solve(pair, k = 1:2), "single value")
  expect_refused(fs_solve(pair, k = "1"), "k must be a number")
  expect_refused(fs_solve(pair, k = 1, method = "best"), "one of lottery, independent")
  expect_refused(fs_solve(pair, k = 1, candidates = character()), "may not be 0 or empty")
  expect_refused(fs_solve(pair, k = 1, costs = 1:2), "named vector")
  expect_refused(fs_evaluate(pair, "q"), "q")
  expect_refused(fs_solve(data.frame(), k = 1), "fs_network")
  expect_refused(fs_draw(solution), "rng_seed")
  expect_refused(fs_draw(solution, rng_seed = 1, count = 0), "count may not be 0")
  expect_refused(fs_generate(barabasi_albert = list(nodes = 9)), "no field 'nodes'")
  expect_refused(
    fs_generate(barabasi_albert = list(node_count = 9), stochastic_block = list(sizes = 3)),
    "not both"
  )
  expect_error(fs_solve(pair, k = 1, ex_post_floor = 0.9), class = "fairseed_infeasible")
})

test_that("seeds, strategies and solutions are evaluated", {
  coins <- list(independent = list(nodes = data.frame(node = c("u", "v"), probability = 0.5)))
  lottery <- fs_solve(pair, k = 1)
  subjects <- list("u", coins, lottery, lottery$strategy)
  values <- vapply(subjects, function(subject) fs_evaluate(pair, subject)$ex_ante$value, 0)
  expect_near(values, c(1 / 2, 5 / 8, 3 / 4, 3 / 4))
})

test_that("draws come from the lottery and leave R's generator alone", {
  set.seed(1)
  before <- .Random.seed
  draws <- fs_draw(solution, rng_seed = 0, count = 20)
  expect_true(all(draws %in% solution$strategy$lottery$sets$seeds))
  expect_equal(fs_draw(solution, rng_seed = 0, first = 7, count = 13), draws[8:20])
  expect_identical(.Random.seed, before)
})

test_that("a problem goes between a network and a file", {
  path <- tempfile()
  stated <- list(k = 2, exclude = "3", deadline = 0, node_weights = setNames(rep(2, 40), 0:39))
  expected <- do.call(fs_problem, c(list(blocks), stated))
  for (large_form in c(FALSE, TRUE)) {
    saved <- do.call(fs_save_problem, c(list(blocks, path, large_form = large_form), stated))
    expect_identical(saved$large_form, large_form)
    expect_identical(fs_open_problem(path), expected)
    for (source in list(path, readBin(path, "raw", file.size(path)))) {
      loaded <- fs_load_problem(source, threads = 2)
      expect_named(loaded$demands, names(stated))
      expect_identical(do.call(fs_problem, c(list(loaded$network), loaded$demands)), expected)
    }
    expect_refused(fs_load_problem(readBin(path, "raw", file.size(path) - 3)), "cut short")
  }
  expect_error(fs_save_problem(blocks, file.path(tempfile(), "a")), class = "fairseed_io_error")
})

test_that("solutions and problems are saved and opened", {
  for (path in c(tempfile(), tempfile(fileext = ".json"))) {
    fs_save(solution, path)
    expect_identical(fs_open_solution(path), solution)
    expect_refused(fs_open_solution(readBin(path, "raw", file.size(path) - 20)), NULL)
    fs_save(fs_problem(blocks, k = 1), path)
    problem <- fs_open_problem(path)
    problem$k <- 2
    expect_identical(fs_solve(problem, accuracy = 0.05), solution)
  }
  expect_refused(fs_solve(problem, k = 3), "k belongs to the problem")
  expect_output(print(problem), "Problem on 40 nodes\n  k: 2$")
  expect_error(fs_save(solution, file.path(tempfile(), "plan")), class = "fairseed_io_error")
  expect_match(fs_to_json(solution$evaluation), "ex_ante")
})

test_that("a solution is shown as text, table, chart and page", {
  expect_output(print(solution), sprintf("%.4g", solution$evaluation$ex_ante$value), fixed = TRUE)
  expect_output(print(summary(solution)), "Least covered groups.*Likeliest seeds")
  expect_output(print(summary(blocks)), "40 nodes")
  expect_equal(as.data.frame(solution)$size, c(30, 10))
  pdf(NULL)
  plot(solution, main = "Coverage")
  expect_gt(par("usr")[2], max(as.data.frame(solution)$coverage_upper))
  dev.off()
  path <- tempfile()
  fs_report(solution, path, title = "Fr\u00fchling")
  expect_match(readLines(path, encoding = "UTF-8", warn = FALSE), "Fr\u00fchling", all = FALSE)
})

test_that("methods are compared, and a refused one has no figures", {
  result <- fs_compare(pair, k = 1, methods = c("lottery", "spread"), budgets = 1:2)
  expect_near(as.data.frame(result)$ex_ante, c(0.75, 0.5, 1, 1))
  result <- fs_compare(pair, k = 1, ex_post_floor = 0.1, methods = c("lottery", "uniform"))
  expect_equal(is.na(as.data.frame(result)$ex_ante), c(FALSE, TRUE))
  expect_output(print(result), "Refused\n  uniform")
})

test_that("a frontier's points are solutions", {
  result <- fs_frontier(blocks, k = 2, point_count = 3, accuracy = 0.05)
  expect_equal(lengths(sapply(result$points, fs_draw, rng_seed = 1)), c(2, 2, 2))
  expect_equal(as.data.frame(result)$spread[1], result$points[[1]]$evaluation$spread$value)
})

test_that("a campaign takes columns, quotas and scenarios", {
  people <- data.frame(id = c("u", "v", "w"), size = c(1, 3, 1), site = c("a", "a", "b"))
  people$note <- c("x", NA, "y")
  ties <- data.frame(source = c("u", "w"), target = "v", probability = c(0.5, 0), high = c(1, 0))
  network <- fs_network(ties,
    groups = people, group_by = "site", tie_column = "none",
    people_columns = c("size", "note"), probability_columns = "high"
  )
  problem <- fs_problem(network,
    k = 1, already = "w", acceptance = 0.5, node_weights_column = "size",
    quotas = data.frame(group = "site=a", least = 1), scenario = c("0", "column:high")
  )
  plan <- fs_solve(problem)
  expect_equal(plan$problem$quotas$most, NA_real_)
  expect_near(plan$evaluation$scenarios$optimum, c(0.375, 0.5))
  result <- fs_evaluate(network, "v",
    objective = "welfare:0", already = "w", acceptance = 0.5, node_weights = c(u = 1, v = 3, w = 1)
  )
  expect_near(result$equivalent_coverage[["value"]], 0.375^0.8)
  levels <- fs_solve(network, k = 2, exclude = "v", objective = "leximin")$certificate$levels
  expect_equal(unlist(levels$groups), c("site=a", "site=b"))
})

test_that("verify tells the right network from another", {
  verification <- fs_verify(blocks, solution, rng_seed = 7)
  expect_true(verification$stands)
  expect_output(print(verification), "The claims stand")
  expect_equal(fs_verify(pair, solution, rng_seed = 7)$findings$verdict[1], "fails")
})

test_that("a record has the draws and what fixes them", {
  record <- fs_draw_record(solution, rng_seed = 5, first = 3, count = 2)
  expect_equal(record$draws$seeds, fs_draw(solution, rng_seed = 5, first = 3, count = 2))
  expect_equal(c(record$rng_seed, record$first, record$mode), c("5", "3", "sets"))
  expect_equal(record$solution_digest, fs_tickets(solution)$solution_digest)
})

test_that("tickets and other results have pages", {
  found <- fs_solve(pair, k = 1)
  tickets <- fs_tickets(found, pair, count = 2)
  expect_setequal(unlist(tickets$ranges$seeds), c("u", "v"))
  expect_near(tickets$evaluation$ex_ante$value, 3 / 4)
  expect_match(fs_report(tickets)$html, "2 equally likely tickets")
  expect_match(fs_report(fs_compare(pair, k = 1))$html, "Methods compared")
  expect_match(fs_report(found, network = pair)$html, "Each dot is a person")
})
