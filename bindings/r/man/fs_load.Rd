\name{fs_load}
\alias{fs_load}
\title{Read a network from files}
\description{
Reads an edge list, an adjacency matrix, GraphML, GML, Pajek or Matrix Market, gzipped or not.
}
\usage{
fs_load(edges, \dots, progress = interactive())
}
\arguments{
  \item{edges}{A path, or a list with the fields of a File; see \link{fairseed-messages}.}
  \item{\dots}{Named arguments from the section \sQuote{Further arguments}.}
  \item{progress}{Whether to show progress. Or a function of the phase and the fraction done,
    which may return \code{TRUE} to stop with the best result so far.}
}
\section{Further arguments}{
\loadKeywords
}
\value{
A network. It never changes, and forked processes may share it. It does not survive
\code{saveRDS}; \code{\link{fs_problem}} makes an object that does.
}
\examples{
path <- tempfile()
writeLines(c("source,target,probability", "ana,ben,0.5", "ben,cy,0.25"), path)
fs_load(path)
}
