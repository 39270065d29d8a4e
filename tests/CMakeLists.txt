find_package(GTest REQUIRED)

# One GoogleTest program from the files in a folder of tests/.
function(fairseed_test_folder name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cc)
  add_executable(${name}_test ${sources})
  target_link_libraries(${name}_test PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
  # The library does the heavy work, and unoptimized tests compile three times as fast.
  target_compile_options(${name}_test PRIVATE -O0)
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()
