# Adds the library and the compiled schema to the wheel.
cmake_minimum_required(VERSION 3.22)
project(fairseed_python LANGUAGES NONE)

find_program(PROTOC protoc REQUIRED)
set(core ${PROJECT_SOURCE_DIR}/core)
file(GLOB schemas RELATIVE ${core}/proto ${core}/proto/fairseed/v1/*.proto)

add_custom_target(
  bundle ALL
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=libfairseed.so -P ${core}/bundle.cmake
  COMMAND ${PROTOC} -I ${core}/proto --include_imports --descriptor_set_out=schema.binpb ${schemas}
  USES_TERMINAL VERBATIM)
install(FILES ${PROJECT_BINARY_DIR}/libfairseed.so ${PROJECT_BINARY_DIR}/schema.binpb
        DESTINATION fairseed)
