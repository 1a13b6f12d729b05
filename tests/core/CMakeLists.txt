find_package(Catch2 REQUIRED)
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(rcam_tests ${sources})
target_include_directories(rcam_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(rcam_tests PRIVATE RCAM_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimising Catch2's macros takes longer than running them.
target_compile_options(rcam_tests PRIVATE -Og)
target_link_libraries(rcam_tests PRIVATE rcam_core rcam_json Catch2::Catch2WithMain)
add_test(NAME core COMMAND rcam_tests)
