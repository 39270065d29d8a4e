library(fairseed)

testthat::test_check("fairseed")
