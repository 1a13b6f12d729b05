cmake_minimum_required(VERSION 3.21)
project(consumer LANGUAGES CXX)

find_package(rcam 0.1 REQUIRED)
add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE rcam::core)

# Programs that were written against earlier releases.
foreach(name e065a4e e065a4e_names e7d8821 e7d8821_names)
  add_executable(${name} EXCLUDE_FROM_ALL released/${name}.cpp)
  target_link_libraries(${name} PRIVATE rcam::core)
endforeach()
