\name{fs_generate}
\alias{fs_generate}
\title{Make a random network, or regroup one}
\description{
Makes an undirected random network, or gives a network new groups.
}
\usage{
fs_generate(base = NULL, \dots, progress = interactive())
}
\arguments{
  \item{base}{The network to regroup, or \code{NULL} with a generator.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\generateKeywords
}
\value{
A network. It never changes, and forked processes may share it. It does not survive
\code{saveRDS}; \code{\link{fs_problem}} makes an object that does.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
fs_generate(network, grouping = "bfs", group_count = 4)
}
