# Builds inside fairseed's tree, or anywhere against an installed copy.
cmake_minimum_required(VERSION 3.22)
project(fairseed_examples LANGUAGES C)

if(NOT TARGET fairseed::fairseed)
  find_package(fairseed 1 REQUIRED)
endif()
find_package(Threads REQUIRED)

set(CMAKE_C_STANDARD 99)
foreach(example IN ITEMS first_draw reuse_network progress_and_cancel draw_later)
  add_executable(${example} ${example}.c)
  target_link_libraries(${example} PRIVATE fairseed::fairseed)
endforeach()
target_link_libraries(progress_and_cancel PRIVATE Threads::Threads)
