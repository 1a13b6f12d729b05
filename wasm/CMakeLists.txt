file(GLOB sources CONFIGURE_DEPENDS *.cpp)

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

add_executable(rcam ${sources})
set_target_properties(rcam PROPERTIES SUFFIX .wasm RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_libraries(rcam PRIVATE rcam_core rcam_json rcam_bare_module)

# Calls of log2 and exp2 are made after LTO, so their stand-ins must not go through it.
set_source_files_properties(libc.cpp PROPERTIES COMPILE_OPTIONS -fno-lto)
set_target_properties(rcam PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/imports.js)
target_link_options(rcam PRIVATE LINKER:--wrap=log2,--wrap=exp2,--wrap=strtod,--wrap=snprintf
                    LINKER:--wrap=_ZNSt3__212__next_primeEm
                    "SHELL:--js-library \"${CMAKE_CURRENT_SOURCE_DIR}/imports.js\"")

# LTO only drops unused code: letting it inline adds 4 kB to the download. So what a hot loop needs
# inlined must be in its own file or in a header. A second round of wasm-opt saves another 1 kB.
# That inlines a function that has one caller only if it is short: long ones then pack 3 kB better.
set(inlining --one-caller-inline-max-function-size=40,--always-inline-max-function-size=5)
target_link_options(rcam PRIVATE -Wl,-mllvm,-inline-threshold=-20000
                    -sBINARYEN_EXTRA_PASSES=${inlining},-Oz)
