include(GNUInstallDirs)

# All but main, which fairseed-mpi shares.
file(GLOB sources CONFIGURE_DEPENDS *.cc)
list(FILTER sources EXCLUDE REGEX "/main\\.cc$")
add_library(fairseed_commands OBJECT ${sources})
target_link_libraries(fairseed_commands PUBLIC fairseed_report PRIVATE CLI11::CLI11 absl::str_format)
# The library does the work. Optimizing this code would double its compile time for a millisecond.
target_compile_options(fairseed_commands PUBLIC -O0)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 13)
  # GCC takes what Result::As returns for a part of the result, but it lives in the lasting arena.
  target_compile_options(fairseed_commands PRIVATE -Wno-dangling-reference)
endif()

add_custom_target(fairseed_programs)
function(fairseed_program target name)
  add_executable(${target} ${ARGN})
  add_dependencies(fairseed_programs ${target})
  set_target_properties(${target} PROPERTIES OUTPUT_NAME ${name})
  target_link_libraries(${target} PRIVATE fairseed_commands)
  if(FAIRSEED_DEPENDENCY_SOURCES)
    # One file, which runs wherever a wheel or a user puts it.
    target_link_libraries(${target} PRIVATE fairseed_capi)
  else()
    target_link_libraries(${target} PRIVATE fairseed)
    file(RELATIVE_PATH bin_to_lib ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR})
    set_target_properties(${target} PROPERTIES INSTALL_RPATH
                          "$<IF:$<PLATFORM_ID:Darwin>,@loader_path,$ORIGIN>/${bin_to_lib}")
  endif()
  install(TARGETS ${target} RUNTIME COMPONENT ${target})
endfunction()

fairseed_program(fairseed_cli fairseed main.cc)
if(WIN32)
  enable_language(RC)
  target_sources(fairseed_cli PRIVATE windows/fairseed.rc)
elseif(NOT FAIRSEED_DEPENDENCY_SOURCES)
  add_subdirectory(../mpi mpi)
endif()
