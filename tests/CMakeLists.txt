find_package(GTest REQUIRED)

# Test bodies are not hot, and optimising them would double the build time.
add_library(test_settings INTERFACE)
target_compile_options(test_settings INTERFACE -O0)
target_compile_definitions(test_settings INTERFACE SEQUOIA_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}"
                                                   SEQUOIA_PROGRAM_DIR="$<TARGET_FILE_DIR:sequoia>")
target_include_directories(test_settings INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_settings INTERFACE sequoia_core GTest::gmock)

# These are hot: they go through hundreds of individuals for each seed of the fuzzer.
file(GLOB large_sources CONFIGURE_DEPENDS helpers/large/*.cpp)
add_library(large_helpers STATIC ${large_sources})
join_folders(large_helpers)
target_include_directories(large_helpers PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(large_helpers PRIVATE sequoia_core)

# A precompiled header fits only code that is compiled alike, and libraries and programs would differ in this.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
add_library(test_helpers STATIC ${helper_sources})
join_folders(test_helpers)
target_link_libraries(test_helpers PUBLIC test_settings large_helpers)

file(GLOB test_files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_files REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
list(TRANSFORM folders APPEND /*.cpp OUTPUT_VARIABLE patterns)
file(GLOB test_sources CONFIGURE_DEPENDS main.cpp ${patterns})
add_executable(sequoia_tests ${test_sources})
join_folders(sequoia_tests "cli|library|main.cpp|output|owl|questions|taxonomy" "loading|rdf|readers"
             "datatypes|horn|inferences|normalise|ontologies|properties|rules" "reasoner|saturation|search|verify")
target_link_libraries(sequoia_tests PRIVATE test_helpers sequoia_cli sequoia::sequoia)
add_dependencies(sequoia_tests sequoia)
foreach(folder IN LISTS folders)
  add_test(NAME ${folder} COMMAND sequoia_tests ${folder} --gtest_brief=1)
endforeach()

add_test(NAME manual COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual/manual_test.py $<TARGET_FILE:sequoia>)

add_subdirectory(differential)

if(SEQUOIA_PRECOMPILE)
  target_precompile_headers(test_helpers PRIVATE ${common_headers} <fstream> <gmock/gmock.h> <random>)
  target_precompile_headers(sequoia_tests REUSE_FROM test_helpers)
  target_precompile_headers(differential REUSE_FROM test_helpers)
  target_precompile_headers(large_helpers REUSE_FROM sequoia_core)
endif()

option(SEQUOIA_FUZZ "Build the libFuzzer targets for the readers (needs Clang)" OFF)
if(SEQUOIA_FUZZ)
  add_subdirectory(fuzz)
endif()
