# Hands over to the toolchain file of whichever Emscripten is on the PATH.
execute_process(COMMAND em-config EMSCRIPTEN_ROOT OUTPUT_VARIABLE emscripten_root
                OUTPUT_STRIP_TRAILING_WHITESPACE RESULT_VARIABLE em_config_failed)
if(em_config_failed)
  message(FATAL_ERROR "Emscripten is not on the PATH. Install Debian's emscripten, or an emsdk.")
endif()
include("${emscripten_root}/cmake/Modules/Platform/Emscripten.cmake")
