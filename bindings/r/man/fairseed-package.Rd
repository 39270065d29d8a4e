\name{fairseed-package}
\alias{fairseed-package}
\alias{fairseed}
\docType{package}
\title{Fair influence maximization}
\description{
A campaign starts from \code{k} people in a network, and word spreads from them at random. fairseed
finds a lottery over such seed sets that maximizes the expected coverage of the worst-off group.

Make a network with \code{\link{fs_network}} or \code{\link{fs_load}}, pass it to
\code{\link{fs_solve}}, and draw the seeds with \code{\link{fs_draw}}.
}
\section{Conditions}{
Errors have the class \code{fairseed_error}, and one of \code{fairseed_invalid_input},
\code{fairseed_infeasible}, \code{fairseed_unsupported}, \code{fairseed_io_error},
\code{fairseed_out_of_memory}, \code{fairseed_cancelled} and \code{fairseed_internal}. Warnings have
the class \code{fairseed_warning}.
}
