# The messages are compiled for the lite runtime, so that they register nothing in protobuf's global
# pool, where a host's own copy of the schema would make the process abort. JSON and the checks
# that need reflection use an embedded descriptor set instead.
file(GLOB schemas CONFIGURE_DEPENDS fairseed/v1/*.proto)
set(generated ${CMAKE_CURRENT_BINARY_DIR})
foreach(schema IN LISTS schemas)
  cmake_path(GET schema STEM name)
  list(APPEND sources ${generated}/fairseed/v1/${name}.pb.cc ${generated}/fairseed/v1/${name}.pb.h)
endforeach()

add_custom_command(
  OUTPUT ${sources} ${generated}/descriptors.inc ${generated}/messages.inc
  COMMAND protobuf::protoc -I ${CMAKE_CURRENT_SOURCE_DIR} --cpp_out=lite:${generated}
          --descriptor_set_out=${generated}/descriptors.pb ${schemas}
  COMMAND ${CMAKE_COMMAND} -DGENERATED=${generated} "-DSCHEMAS=${schemas}"
          -P ${PROJECT_SOURCE_DIR}/cmake/embed_schema.cmake
  DEPENDS ${schemas} ${PROJECT_SOURCE_DIR}/cmake/embed_schema.cmake
  COMMENT "Compiling the schema"
  VERBATIM)

add_library(fairseed_proto STATIC ${sources})
target_include_directories(fairseed_proto SYSTEM PUBLIC ${generated})
target_link_libraries(fairseed_proto PUBLIC protobuf::libprotobuf)
target_compile_options(fairseed_proto PRIVATE -O1)
