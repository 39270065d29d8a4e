# One GoogleTest program from the files in a folder of tests/.
function(fairseed_test_folder name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cc)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  # The library does the heavy work, and unoptimized tests compile three times as fast. But a
  # sanitized library inlines little, and would be linked to the tests' slow copies of its functions.
  if(NOT FAIRSEED_SANITIZE)
    target_compile_options(${name}_test PRIVATE -O0)
  endif()
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

fairseed_test_folder(base fairseed_base)
fairseed_test_folder(strategy fairseed_strategy)
target_compile_definitions(strategy_test PRIVATE
                           GOLDEN_DRAWS="${CMAKE_CURRENT_SOURCE_DIR}/strategy/golden_draws.txt")
add_test(NAME draw_recipe COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/strategy/recipe_test.py)

add_library(core_test_support STATIC core/support/constrain.cc core/support/exact.cc
                                     core/support/exact_campaign.cc core/support/realistic.cc
                                     core/support/tiny.cc)
target_link_libraries(core_test_support PUBLIC fairseed_operations)
fairseed_test_folder(network fairseed_network)
fairseed_test_folder(read fairseed_read fairseed_report)
target_compile_definitions(read_test PRIVATE FAIRSEED_SHARED_DIR="${PROJECT_SOURCE_DIR}/../shared")

fairseed_test_folder(protobuf fairseed_api)

add_subdirectory(capi)
set_tests_properties(read PROPERTIES FIXTURES_REQUIRED comma_locale
                     ENVIRONMENT LOCPATH=${CMAKE_CURRENT_BINARY_DIR}/capi)
fairseed_test_folder(core core_test_support)
fairseed_test_folder(methods core_test_support)

if(TARGET benchmark::benchmark)
  add_executable(kernel_benchmarks benchmarks/kernels.cc)
  target_link_libraries(kernel_benchmarks PRIVATE core_test_support benchmark::benchmark)
  add_executable(critical_path benchmarks/critical_path.cc)
  target_link_libraries(critical_path PRIVATE fairseed_api)
endif()
add_test(NAME layer_check
         COMMAND ${CMAKE_COMMAND} -DFOLDER=${PROJECT_SOURCE_DIR}/lib/hints -DALLOWED=hints,base -P
                 ${PROJECT_SOURCE_DIR}/cmake/check_layer.cmake)
set_tests_properties(layer_check PROPERTIES PASS_REGULAR_EXPRESSION "may[ \n]+not[ \n]+use")

add_subdirectory(fuzz)
