\name{fs_inspect}
\alias{fs_inspect}
\alias{fs_tables}
\title{Look at a network}
\description{
What the library understood of a network, and the network as two CSV files.
}
\usage{
fs_inspect(network)
fs_tables(network)
}
\arguments{
  \item{network}{A network.}
}
\value{
An Inspection or NetworkTables; see \link{fairseed-messages}.
}
\examples{
network <- fs_generate(stochastic_block = list(sizes = c(30, 10), within = 0.2, between = 0.02),
                       probability = 0.2)
fs_inspect(network)$groups
head(read.csv(text = fs_tables(network)$edges_csv))
}
