\name{fs_evaluate}
\alias{fs_evaluate}
\title{Measure a strategy or a seed set}
\description{
Measures coverage and spread, with intervals, on samples that no solver saw.
}
\usage{
fs_evaluate(network, subject, \dots, progress = interactive())
}
\arguments{
  \item{network}{A network.}
  \item{subject}{A solution, a vector of seeds, or a list with the fields of a Strategy.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\evaluateKeywords
}
\value{
An Evaluation; see \link{fairseed-messages} and \link{fairseed-methods}.
}
\examples{
ties <- data.frame(from = c("ana", "ben", "ben", "dev"), to = c("ben", "cy", "dev", "eli"))
network <- fs_network(ties, probability = 0.5, undirected = TRUE,
                      groups = list(north = c("ana", "ben"), south = c("cy", "dev", "eli")))
fs_evaluate(network, c("ana", "eli"))
}
