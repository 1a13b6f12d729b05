file(GLOB sources CONFIGURE_DEPENDS syntax/*.cpp machine/*.cpp inspect/*.cpp api/*.cpp)
add_library(rcam_core STATIC ${sources})
target_include_directories(rcam_core PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>)
