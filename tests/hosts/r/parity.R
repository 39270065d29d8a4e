library(fairseed)

# The C locale is the one in which R is most apt to spoil text.
Sys.setlocale("LC_ALL", "C")

for (case in c("names", "numbers")) {
  edges <- read.csv(file.path(case, "edges.csv"), na.strings = "")
  people <- read.csv(file.path(case, "nodes.csv"), na.strings = "")
  network <- fs_network(edges[rev(seq_len(nrow(edges))), ], groups = people,
                        group_by = c("town", "age"), intersect = TRUE)
  for (digits in commandArgs(TRUE)) {
    seed <- if (as.numeric(digits) < 2^53) as.numeric(digits) else digits
    solution <- fs_solve(network, k = 3, accuracy = 0.05, rng_seed = seed, threads = 2)
    fs_save(solution, sprintf("%s/r-%s.fairseed", case, digits))
    lines <- vapply(fs_draw(solution, rng_seed = seed, count = 8), paste, "", collapse = "\t")
    writeLines(lines, sprintf("%s/r-%s.txt", case, digits), useBytes = TRUE)
  }
}
