\name{fs_solve}
\alias{fs_solve}
\title{Find a fair strategy for choosing seeds}
\description{
Finds a strategy, evaluates it on samples that the solver never saw, and certifies how near the
optimum it is. An interrupt stops it without harm. Give \code{costs} and \code{targets} as named
vectors, and an \code{rng_seed} of \eqn{2^{53}}{2^53} or more as text.
}
\usage{
fs_solve(network, \dots, progress = interactive())
}
\arguments{
  \item{network}{A network, or a problem from \code{\link{fs_problem}} that holds one.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\solveKeywords
}
\value{
A Solution; see \link{fairseed-messages} and \link{fairseed-methods}.
}
\examples{
ties <- data.frame(from = c("ana", "ben", "ben", "dev"), to = c("ben", "cy", "dev", "eli"))
network <- fs_network(ties, probability = 0.5, undirected = TRUE,
                      groups = list(north = c("ana", "ben"), south = c("cy", "dev", "eli")))
solution <- fs_solve(network, k = 1)
summary(solution)
solution$certificate$ratio
}
