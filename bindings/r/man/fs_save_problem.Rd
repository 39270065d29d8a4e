\name{fs_save_problem}
\alias{fs_save_problem}
\alias{fs_load_problem}
\title{Save and load a problem of any size}
\description{
The network goes straight between the library and the file, and is never an R value. The files are
those of \code{\link{fs_save}}, and past 2 GiB they take the large form.
}
\usage{
fs_save_problem(network, path, \dots, progress = interactive())
fs_load_problem(source, \dots, progress = interactive())
}
\arguments{
  \item{network}{A network.}
  \item{path}{Where to write.}
  \item{source}{A path or a raw vector.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}. \code{fs_load_problem}
    takes only \code{threads}.}
  \item{progress}{See \code{\link{fs_solve}}.}
}
\section{Further arguments}{
\saveproblemKeywords
}
\value{
\code{fs_save_problem} returns a SavedProblem invisibly; see \link{fairseed-messages}.
\code{fs_load_problem} returns a list of the \code{network} and its \code{demands}, which are named
arguments for \code{\link{fs_solve}}.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
path <- tempfile()
fs_save_problem(network, path, k = 2)
loaded <- fs_load_problem(path)
do.call(fs_solve, c(list(loaded$network), loaded$demands))
}
