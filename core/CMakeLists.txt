include(GNUInstallDirs)

# Only the nlohmann folder is exposed: the system's include folder would hide Emscripten's libc++.
find_path(NLOHMANN_INCLUDE_DIR nlohmann/json.hpp NO_CMAKE_FIND_ROOT_PATH REQUIRED
          PATHS /usr/include /usr/local/include /opt/homebrew/include)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
file(CREATE_LINK ${NLOHMANN_INCLUDE_DIR}/nlohmann ${PROJECT_BINARY_DIR}/include/nlohmann
     SYMBOLIC COPY_ON_ERROR)
add_library(rcam_json INTERFACE)
target_include_directories(rcam_json SYSTEM INTERFACE ${PROJECT_BINARY_DIR}/include)

set(folders text terms readers machine print analysis debug follow api)
list(TRANSFORM folders APPEND /*.cpp OUTPUT_VARIABLE patterns)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${patterns})
add_library(rcam_core STATIC ${sources})
compile_by_folder(rcam_core)
add_library(rcam::core ALIAS rcam_core)
set_target_properties(rcam_core PROPERTIES EXPORT_NAME core)
target_compile_features(rcam_core PUBLIC cxx_std_20)
target_compile_definitions(rcam_core PUBLIC RCAM_VERSION="${PROJECT_VERSION}")
target_include_directories(rcam_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}/rcam>)
target_link_libraries(rcam_core PRIVATE $<BUILD_INTERFACE:rcam_json>)

if(EMSCRIPTEN)
  # The module is built for size, except for the steps and, less so, the loops that drive them.
  set_source_files_properties(machine/accelerator/accelerator.cpp machine/machine.cpp
                              follow/data/evaluator.cpp
                              PROPERTIES COMPILE_OPTIONS -O3)
  # Clang's `flatten` inlines one level only. With calls left in, the plain rules are half as fast.
  set_source_files_properties(machine/rules/rules.cpp
                              PROPERTIES COMPILE_OPTIONS "-O3;-mllvm;-inline-threshold=6000")
  set_source_files_properties(machine/stack.cpp analysis/normal_form.cpp analysis/term_table.cpp
                              follow/call_log.cpp PROPERTIES COMPILE_OPTIONS -Os)
  # Every view and every line of Steps goes through these.
  set_source_files_properties(terms/printing/fitter.cpp terms/printing/printer.cpp
                              terms/building/term_builder.cpp text/limited_text.cpp
                              PROPERTIES COMPILE_OPTIONS -O2)
  return()
endif()

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
find_package(CLI11 REQUIRED)
add_executable(rcam ${cli_sources})
compile_by_folder(rcam)
set_target_properties(rcam PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(rcam PRIVATE rcam_core rcam_json CLI11::CLI11)
install(TARGETS rcam)

include(CMakePackageConfigHelpers)
set(config_dir ${CMAKE_INSTALL_LIBDIR}/cmake/rcam)
write_basic_package_version_file(rcamConfigVersion.cmake COMPATIBILITY SameMinorVersion)
install(TARGETS rcam_core EXPORT rcam)
install(EXPORT rcam FILE rcamConfig.cmake NAMESPACE rcam:: DESTINATION ${config_dir})
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/rcamConfigVersion.cmake DESTINATION ${config_dir})
include(install_headers.cmake)
install(FILES ../LICENSE ../scripts/notices/cli11.txt ../scripts/notices/nlohmann-json.txt TYPE DOC)
