include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(id_script ${PROJECT_SOURCE_DIR}/cmake/build_id.cmake)
file(GLOB_RECURSE identified CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/lib/*.cc
     ${PROJECT_SOURCE_DIR}/lib/*.h ${PROJECT_SOURCE_DIR}/proto/*.proto *.cc *.h)
file(CONFIGURE OUTPUT identified.txt CONTENT "${identified}" @ONLY)
add_custom_command(
  OUTPUT build_id.cc
  COMMAND ${CMAKE_COMMAND} -DOUTPUT=build_id.cc -DLIST=identified.txt
          "-DTOOLCHAIN=${CMAKE_CXX_COMPILER_ID} ${CMAKE_CXX_COMPILER_VERSION} ${CMAKE_SYSTEM_PROCESSOR}"
          -P ${id_script}
  DEPENDS ${identified} ${CMAKE_CURRENT_BINARY_DIR}/identified.txt ${id_script}
  VERBATIM)
set(id_source ${CMAKE_CURRENT_BINARY_DIR}/build_id.cc)
# It changes with every edit, which should not compile the rest again.
set_source_files_properties(${id_source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB sources CONFIGURE_DEPENDS *.cc)
add_library(fairseed_capi OBJECT ${sources} ${id_source})
target_link_libraries(fairseed_capi PUBLIC fairseed_api)
target_compile_definitions(fairseed_capi PRIVATE FAIRSEED_BUILDING_LIBRARY)

add_library(fairseed SHARED)
add_library(fairseed::fairseed ALIAS fairseed)
target_link_libraries(fairseed PRIVATE fairseed_capi)
target_include_directories(fairseed INTERFACE $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                              $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
if(FAIRSEED_BUILD_TESTS)
  # abidiff reads the functions' types from the debugging information.
  set_source_files_properties(fairseed.cc PROPERTIES COMPILE_OPTIONS -g)
endif()
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/fairseed.map)
set_target_properties(fairseed PROPERTIES VERSION ${PROJECT_VERSION} LINK_DEPENDS ${exports}
                                          SOVERSION ${PROJECT_VERSION_MAJOR})
if(APPLE)
  target_link_options(fairseed PRIVATE "LINKER:-exported_symbol,_fairseed_*")
elseif(NOT WIN32)
  # The library stays mapped after dlclose, as protobuf's shutdown list points into it.
  target_link_options(fairseed PRIVATE LINKER:--version-script=${exports} LINKER:-z,nodelete
                      LINKER:--as-needed)
endif()

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/fairseed)
set(pkgconfig_dir ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
write_basic_package_version_file(fairseed-config-version.cmake COMPATIBILITY SameMajorVersion)
# Relative paths keep the file right under `cmake --install --prefix`, and when the tree is moved.
file(RELATIVE_PATH pkgconfig_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${PROJECT_SOURCE_DIR}/cmake/fairseed.pc.in fairseed.pc @ONLY)

install(TARGETS fairseed EXPORT fairseed
        LIBRARY COMPONENT fairseed_runtime NAMELINK_COMPONENT fairseed_development
        RUNTIME COMPONENT fairseed_runtime ARCHIVE COMPONENT fairseed_development)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME fairseed_development)
install(FILES fairseed.h TYPE INCLUDE)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/proto/fairseed TYPE INCLUDE)
install(EXPORT fairseed NAMESPACE fairseed:: FILE fairseed-config.cmake DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fairseed-config-version.cmake DESTINATION ${package_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/fairseed.pc DESTINATION ${pkgconfig_dir})
