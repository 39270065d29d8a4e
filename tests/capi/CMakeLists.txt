add_library(capi_support STATIC support.c operations.c team.c)
target_link_libraries(capi_support PUBLIC fairseed PkgConfig::CMocka Threads::Threads m)
target_compile_definitions(capi_support PUBLIC _GNU_SOURCE
                           GOLDEN_DIR="${CMAKE_CURRENT_SOURCE_DIR}/golden")

if(WIN32)
  target_link_libraries(capi_support PUBLIC pthread)
endif()

add_custom_target(capi_tests)
function(capi_test name)
  add_executable(capi_${name}_test ${name}_test.c ${ARGN})
  target_link_libraries(capi_${name}_test PRIVATE capi_support)
  add_dependencies(capi_tests capi_${name}_test)
  add_test(NAME capi_${name} COMMAND capi_${name}_test)
  # Protobuf starts each line that it logs like this.
  set_tests_properties(capi_${name} PROPERTIES FAIL_REGULAR_EXPRESSION "\\[libprotobuf")
endfunction()

foreach(name IN ITEMS bad_input draw host json memory operations ranks ranks_problems
                      same_bytes stored wording)
  capi_test(${name})
endforeach()

# These replace glibc's allocator. Sanitizers bring one of their own.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT FAIRSEED_SANITIZE)
  capi_test(scarcity scarcity.c)
  target_link_libraries(capi_scarcity_test PRIVATE ${CMAKE_DL_LIBS})
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT FAIRSEED_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
  add_test(NAME capi_memory_cap COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/memory_cap_test.py
                                        $<TARGET_FILE:fairseed>)
endif()

add_test(NAME capi_comma_locale
         COMMAND localedef -i de_DE -f ISO-8859-1 ${CMAKE_CURRENT_BINARY_DIR}/de_DE)
set_tests_properties(capi_comma_locale PROPERTIES FIXTURES_SETUP comma_locale)
set_tests_properties(capi_same_bytes PROPERTIES FIXTURES_REQUIRED comma_locale
                     ENVIRONMENT LOCPATH=${CMAKE_CURRENT_BINARY_DIR})

add_subdirectory(${PROJECT_SOURCE_DIR}/examples/c examples)
if(NOT FAIRSEED_SANITIZE AND NOT FAIRSEED_DEPENDENCY_SOURCES)
  add_test(NAME capi_install COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install_test.sh
                                     ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
  set_tests_properties(capi_install PROPERTIES ENVIRONMENT
                       "CC=${CMAKE_C_COMPILER};CXX=${CMAKE_CXX_COMPILER};CFLAGS=${CMAKE_C_FLAGS}")
endif()
