# Each NAME_fuzz.cpp is a libFuzzer program of that name. docs/internals/readers.md shows how to run one.
if(NOT CMAKE_CXX_COMPILER_ID MATCHES "Clang")
  message(FATAL_ERROR "SEQUOIA_FUZZ needs libFuzzer: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()

# An instrumented copy of the readers alone, so that the rest of the build stays as it is.
file(GLOB_RECURSE fuzzed_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/owl/*.cpp
     ${PROJECT_SOURCE_DIR}/src/syntax/*.cpp)
add_library(fuzzed_syntax STATIC ${fuzzed_sources} ${CMAKE_CURRENT_SOURCE_DIR}/check_reader.cpp)
join_folders(fuzzed_syntax)
target_include_directories(fuzzed_syntax PUBLIC $<TARGET_PROPERTY:sequoia_core,INCLUDE_DIRECTORIES>)
target_compile_definitions(fuzzed_syntax PUBLIC $<TARGET_PROPERTY:sequoia_core,COMPILE_DEFINITIONS>)
get_target_property(core_libraries sequoia_core LINK_LIBRARIES)
target_link_libraries(fuzzed_syntax PUBLIC ${core_libraries})
target_compile_options(fuzzed_syntax PUBLIC -O1 -gline-tables-only -UNDEBUG -D_GLIBCXX_ASSERTIONS
                                            -fsanitize=fuzzer-no-link,address,undefined -fno-sanitize-recover=all)
target_link_options(fuzzed_syntax PUBLIC -fsanitize=fuzzer,address,undefined)

file(GLOB fuzz_targets CONFIGURE_DEPENDS *_fuzz.cpp)
foreach(source IN LISTS fuzz_targets)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE fuzzed_syntax)
endforeach()
