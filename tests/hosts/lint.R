# Lints the R package and the R scripts of the tests. Run from the root of a checkout.

# lintr looks for a package's own functions in its installed namespace, or else on the search path.
package <- attach(NULL, name = "fairseed sources")
for (file in Sys.glob("bindings/r/R/*.R")) sys.source(file, package)
for (name in c("C_call_library", "C_is_live", "pair", "blocks")) assign(name, NULL, package)

linters <- lintr::linters_with_defaults(
  line_length_linter = lintr::line_length_linter(100),
  cyclocomp_linter = lintr::cyclocomp_linter(25),
  object_length_linter = lintr::object_length_linter(40)
)
files <- Sys.glob(c(
  "bindings/r/R/*.R", "bindings/r/src/*.R", "bindings/r/tests/testthat/*.R", "tests/hosts/*.R",
  "tests/hosts/r/*.R"
))
lints <- unlist(lapply(files, lintr::lint, linters = linters), recursive = FALSE)
for (lint in lints) print(lint)
quit(status = length(lints) > 0)
