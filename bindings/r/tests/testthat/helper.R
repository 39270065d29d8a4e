# Two people who reach each other half the time: the best lottery gives each 3/4.
pair <- fs_network(data.frame(from = "u", to = "v"), probability = 0.5, undirected = TRUE)

blocks <- fs_generate(
  stochastic_block = list(sizes = c(30, 10), within = 0.3, between = 0.02), probability = 0.2
)

expect_refused <- function(call, cause) {
  testthat::expect_error(call, cause, class = "fairseed_invalid_input")
}

expect_near <- function(actual, expected) testthat::expect_lt(max(abs(actual - expected)), 0.03)
