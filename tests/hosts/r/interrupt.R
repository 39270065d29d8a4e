library(fairseed)

calls <- 0
announce <- function(phase, fraction) {
  calls <<- calls + 1
  if (calls == 2) writeLines("solving")
  flush(stdout())
}

network <- fs_generate(barabasi_albert = list(node_count = 3000), probability = 0.2)
tryCatch(
  fs_solve(network, k = 20, accuracy = 0.0001, work_limit = 1000, progress = announce),
  interrupt = function(condition) writeLines("interrupted")
)
writeLines(fs_solve(fs_network(data.frame("u", "v"), probability = 0.5), k = 1)$termination)
