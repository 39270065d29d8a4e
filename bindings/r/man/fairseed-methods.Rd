\name{fairseed-methods}
\alias{fairseed-methods}
\alias{summary.fairseed_solution}
\alias{summary.fairseed_evaluation}
\alias{as.data.frame.fairseed_solution}
\alias{plot.fairseed_solution}
\alias{as.data.frame.fairseed_evaluation}
\alias{plot.fairseed_evaluation}
\alias{as.data.frame.fairseed_comparison}
\alias{plot.fairseed_comparison}
\alias{as.data.frame.fairseed_frontier}
\alias{plot.fairseed_frontier}
\title{Summarize, tabulate and plot results}
\description{
A solution or an evaluation has a row for each group, and plots the least covered ones. A
comparison has a row for each run, and a frontier one for each point; both plot the ex-ante value.
}
\usage{
\method{summary}{fairseed_solution}(object, count = 10, \dots)
\method{as.data.frame}{fairseed_solution}(x, row.names = NULL, optional = FALSE, \dots,
              what = c("groups", "seeds"))
\method{plot}{fairseed_solution}(x, count = 30, \dots)
}
\arguments{
  \item{x, object}{A result.}
  \item{count}{The most groups, and seeds, to show.}
  \item{row.names, optional}{As for \code{\link{as.data.frame}}.}
  \item{what}{\code{"seeds"} gives the chance that each node is chosen.}
  \item{\dots}{For \code{plot}, arguments of \code{\link{plot.default}}.}
}
\value{
A summary, a data frame, or for \code{plot} the result itself, invisibly.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
solution <- fs_solve(network, k = 2)
as.data.frame(solution, what = "seeds")
plot(solution)
}
