library(fairseed)

for (category in c("LC_ALL", "LC_NUMERIC")) suppressWarnings(Sys.setlocale(category, "de_DE.UTF-8"))
options(OutDec = ",")
from_file <- fs_load("ties.txt")
from_rule <- fs_network(data.frame("a", c("b", "c")), probability = 0.25)
stored <- charToRaw(fs_to_json(fs_problem(from_file, k = 1)))
for (network in list(from_file, from_rule, fs_network(fs_open_problem(stored)$network))) {
  writeLines(sprintf("%.1f", fs_evaluate(network, "a")$spread$value))
}
