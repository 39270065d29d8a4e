\name{fs_save}
\alias{fs_save}
\alias{fs_open_solution}
\alias{fs_open_problem}
\alias{fs_to_bytes}
\alias{fs_to_json}
\title{Save and open solutions and problems}
\description{
The files are the same in R, Python, Julia and the command line. A file is written whole or not at
all, and a damaged solution is refused. A solution is always stored, drawn from and evaluated as the
library returned it, whatever is later assigned to its fields.
}
\usage{
fs_save(x, path)
fs_open_solution(source)
fs_open_problem(source)
fs_to_bytes(x)
fs_to_json(x)
}
\arguments{
  \item{x}{A solution or a problem. The last two functions take other results too.}
  \item{path}{Where to write; as JSON if it ends in \file{.json}.}
  \item{source}{A path or a raw vector.}
}
\value{
\code{fs_save} returns \code{x} invisibly. \code{fs_to_bytes} returns the protobuf message as a raw
vector, and \code{fs_to_json} its JSON form.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
path <- tempfile(fileext = ".json")
fs_save(fs_solve(network, k = 2), path)
fs_open_solution(path)
}
