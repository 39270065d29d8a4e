large <- fs_generate(barabasi_albert = list(node_count = 3000), probability = 0.2)
endless <- function(...) fs_solve(large, k = 20, accuracy = 0.0001, work_limit = 1000, ...)

test_that("a progress function can stop the call", {
  calls <- 0
  third <- function(phase, fraction) (calls <<- calls + 1) == 3
  ending <- tryCatch(
    suppressWarnings(endless(progress = third))$termination,
    fairseed_cancelled = function(condition) "cancelled"
  )
  expect_equal(ending, "cancelled")
  expect_gte(calls, 3)
})

test_that("an error in the progress function reaches the caller as it was", {
  failing <- function(phase, fraction) stop(errorCondition("enough", class = "mine"))
  expect_error(endless(progress = failing), "enough", class = "mine")
  expect_equal(fs_evaluate(pair, c("u", "v"))$spread$value, 2)
})

test_that("the progress line is shown and wiped", {
  path <- tempfile()
  capture.output(
    invisible(try(suppressWarnings(endless(progress = TRUE, time_limit = 0.3)), silent = TRUE)),
    file = path, type = "message"
  )
  expect_match(readChar(path, file.size(path)), "% .* \r$")
})

test_that("forked workers share a network", {
  solved <- function(...) fs_solve(blocks, k = 2, accuracy = 0.05, threads = 2)
  before <- solved()
  expect_identical(parallel::mclapply(1:2, solved, mc.cores = 2), list(before, before))
  expect_identical(solved(), before)
})
