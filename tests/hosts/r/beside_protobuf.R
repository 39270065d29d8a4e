arguments <- commandArgs(TRUE)

register_schema <- function() {
  RProtoBuf::readProtoFiles2("fairseed/v1/operations.proto", protoPath = arguments[2])
}

if (arguments[1] == "protobuf") {
  library(RProtoBuf)
  register_schema()
}
library(fairseed)
solution <- fs_solve(fs_network(data.frame("u", "v"), probability = 0.5), k = 1)
library(RProtoBuf)
register_schema()
theirs <- read(P("fairseed.v1.Solution"), fs_to_bytes(solution))
writeLines(fs_open_solution(serialize(theirs, NULL))$termination)
