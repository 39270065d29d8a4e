kept <- NULL
for (round in 1:3) {
  library(fairseed)
  network <- fs_network(data.frame("u", "v"), probability = 0.5)
  if (is.null(kept)) kept <- fs_network(data.frame("u", "v"), probability = 0.5)
  stopifnot(identical(fs_solve(network, k = 1), fs_solve(kept, k = 1)))
  writeLines(fs_solve(network, k = 1)$termination)
  detach("package:fairseed", unload = TRUE)
  stopifnot(!"fairseed" %in% names(getLoadedDLLs()))
  # The network's finalizer runs while the package is away.
  rm(network)
  gc()
  if (round == 2) RProtoBuf::resetDescriptorPool()
}
