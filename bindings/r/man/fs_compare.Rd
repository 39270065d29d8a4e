\name{fs_compare}
\alias{fs_compare}
\title{Compare methods}
\description{
Runs several methods at several budgets, and evaluates them on common samples.
}
\usage{
fs_compare(network, \dots, progress = interactive())
}
\arguments{
  \item{network}{A network, or a problem from \code{\link{fs_problem}} that holds one.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\compareKeywords
}
\value{
A Comparison; see \link{fairseed-messages} and \link{fairseed-methods}.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
plot(fs_compare(network, methods = c("lottery", "spread"), budgets = 1:3, accuracy = 0.05))
}
