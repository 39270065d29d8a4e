# Nothing outside this folder links MPI.
set(MPI_CXX_SKIP_MPICXX ON)
find_package(MPI QUIET COMPONENTS CXX)
if(NOT MPI_CXX_FOUND)
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cc)
fairseed_program(fairseed_mpi fairseed-mpi ${sources})
target_link_libraries(fairseed_mpi PRIVATE MPI::MPI_CXX)

if(FAIRSEED_BUILD_TESTS)
  add_executable(mpi_collectives_test ${PROJECT_SOURCE_DIR}/tests/mpi/collectives_test.cc collectives.cc)
  target_link_libraries(mpi_collectives_test PRIVATE fairseed fairseed_base MPI::MPI_CXX)
endif()
