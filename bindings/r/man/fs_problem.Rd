\name{fs_problem}
\alias{fs_problem}
\title{Bundle a network with a campaign's demands}
\description{
Makes a problem that can be saved, sent to another session and solved there.
}
\usage{
fs_problem(network, \dots)
}
\arguments{
  \item{network}{A network.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
}
\section{Further arguments}{
\problemKeywords
}
\value{
A Problem; see \link{fairseed-messages}.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
fs_solve(fs_problem(network, k = 2, deadline = 3))
}
