\name{fs_frontier}
\alias{fs_frontier}
\title{Trace fairness against reach}
\description{
Finds lotteries from the greatest spread to the fairest.
}
\usage{
fs_frontier(network, \dots, progress = interactive())
}
\arguments{
  \item{network}{A network, or a problem from \code{\link{fs_problem}} that holds one.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\frontierKeywords
}
\value{
A Frontier, whose \code{points} are solutions; see \link{fairseed-methods}.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
plot(fs_frontier(network, k = 2, point_count = 3, accuracy = 0.05))
}
