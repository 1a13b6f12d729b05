cmake_minimum_required(VERSION 3.21)
project(rcam VERSION 0.1.0 LANGUAGES CXX)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
add_compile_options(-Wall -Wextra -Wshadow -Wconversion)

option(RCAM_TESTS "Build the Catch2 tests" ${PROJECT_IS_TOP_LEVEL})

add_subdirectory(core)
if(RCAM_TESTS AND NOT EMSCRIPTEN)
  enable_testing()
  add_subdirectory(tests/core)
endif()
