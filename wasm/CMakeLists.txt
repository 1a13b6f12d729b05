if(EMSCRIPTEN_VERSION VERSION_LESS 3.1.27)
  set(stack_setting TOTAL_STACK)
else()
  set(stack_setting STACK_SIZE)
endif()

# A bare module with no JavaScript glue: instance.ts supplies its few imports.
add_library(rcam_bare_module INTERFACE)
target_link_options(
  rcam_bare_module INTERFACE -flto -fno-exceptions -msimd128 -mbulk-memory --no-entry
  -sALLOW_MEMORY_GROWTH=1 -sABORTING_MALLOC=0 -sFILESYSTEM=0
  -s${stack_setting}=1MB -sINITIAL_MEMORY=4MB
  # One page short of 4 GiB, so that the size of the memory fits a size_t.
  -sMAXIMUM_MEMORY=4294901760)

add_executable(rcam exports.cpp)
set_target_properties(rcam PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(rcam PRIVATE rcam_core rcam_json rcam_bare_module)
