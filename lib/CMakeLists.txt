# One static library a folder. Each may use only the folders that it names, and those that they may
# use: the build stops at any other #include.
function(fairseed_layer name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${name}/*.cc)
  file(GLOB_RECURSE headers CONFIGURE_DEPENDS ${name}/*.h)
  set(allowed ${name})
  foreach(library IN LISTS ARGN)
    if(library MATCHES "^fairseed_")
      list(APPEND allowed ${${library}_allowed})
    endif()
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set(fairseed_${name}_allowed ${allowed} PARENT_SCOPE)

  set(check ${PROJECT_SOURCE_DIR}/cmake/check_layer.cmake)
  list(JOIN allowed "," allowed)
  add_custom_command(
    OUTPUT ${name}.checked
    COMMAND ${CMAKE_COMMAND} -DFOLDER=${CMAKE_CURRENT_SOURCE_DIR}/${name} -DALLOWED=${allowed} -P ${check}
    COMMAND ${CMAKE_COMMAND} -E touch ${name}.checked
    DEPENDS ${sources} ${headers} ${check}
    VERBATIM)
  add_library(fairseed_${name} STATIC ${sources} ${name}.checked)
  target_link_libraries(fairseed_${name} PUBLIC ${ARGN})
endfunction()

fairseed_layer(base absl::status absl::statusor absl::strings absl::str_format Threads::Threads)
target_include_directories(fairseed_base PUBLIC ${PROJECT_SOURCE_DIR})

fairseed_layer(plan fairseed_base)
fairseed_layer(network fairseed_plan)
fairseed_layer(diffusion fairseed_network PkgConfig::Highway)
fairseed_layer(strategy fairseed_network)
fairseed_layer(problem fairseed_network)
fairseed_layer(certificate fairseed_diffusion fairseed_strategy fairseed_problem)
fairseed_layer(hints fairseed_certificate)
fairseed_layer(coverage fairseed_diffusion fairseed_problem)
fairseed_layer(optimize fairseed_plan PkgConfig::Clp PkgConfig::Highway)
fairseed_layer(methods fairseed_certificate fairseed_coverage fairseed_optimize)
fairseed_layer(operations fairseed_methods fairseed_hints)

fairseed_layer(read fairseed_network PkgConfig::Minizip ZLIB::ZLIB EXPAT::EXPAT
               $<TARGET_NAME_IF_EXISTS:Iconv::Iconv>)
fairseed_layer(report fairseed_network fairseed_proto)

fairseed_layer(api fairseed_operations fairseed_read fairseed_report fairseed_proto)
target_compile_definitions(fairseed_api PUBLIC FAIRSEED_VERSION="${PROJECT_VERSION}")

# Highway includes each of these files again for every instruction set.
set_source_files_properties(diffusion/coins.cc diffusion/sweep.cc diffusion/world_block.cc
                            coverage/cell_arithmetic.cc optimize/dense.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
