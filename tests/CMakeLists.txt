find_package(GTest REQUIRED)

# Test bodies are not hot, and optimising them would double the build time.
add_library(test_settings INTERFACE)
target_compile_options(test_settings INTERFACE -O0)
target_compile_definitions(test_settings INTERFACE SEQUOIA_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}"
                                                   SEQUOIA_PROGRAM_DIR="$<TARGET_FILE_DIR:sequoia>")
target_include_directories(test_settings INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(test_settings INTERFACE sequoia_core GTest::gmock)
# A precompiled header fits only code that is compiled alike, and libraries and programs would differ in this.
set(CMAKE_POSITION_INDEPENDENT_CODE OFF)

# These are hot: they go through hundreds of individuals for each seed of the fuzzer.
file(GLOB large_sources CONFIGURE_DEPENDS helpers/large/*.cpp)
add_library(large_helpers STATIC ${large_sources})
join_folders(large_helpers)
target_include_directories(large_helpers PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(large_helpers PRIVATE sequoia_core)

file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
add_library(test_helpers STATIC ${helper_sources})
join_folders(test_helpers)
target_link_libraries(test_helpers PUBLIC test_settings large_helpers)
if(SEQUOIA_PRECOMPILE)
  target_precompile_headers(test_helpers PRIVATE <gmock/gmock.h> <algorithm> <filesystem> <fstream> <random> <span>)
endif()

# Each folder with *_test.cpp files is one program: tests/owl gives owl_tests.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE test_helpers GTest::gtest_main)
  if(SEQUOIA_PRECOMPILE)
    target_precompile_headers(${folder}_tests REUSE_FROM test_helpers)
  endif()
  add_test(NAME ${folder} COMMAND ${folder}_tests --gtest_brief=1)
endforeach()
target_link_libraries(cli_tests PRIVATE sequoia_cli)
add_dependencies(cli_tests sequoia)
target_link_libraries(library_tests PRIVATE sequoia::sequoia)

add_custom_target(manual_tests DEPENDS sequoia)
add_test(NAME manual COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/manual/manual_test.py $<TARGET_FILE:sequoia>)

add_subdirectory(differential)

option(SEQUOIA_FUZZ "Build the libFuzzer targets for the readers (needs Clang)" OFF)
if(SEQUOIA_FUZZ)
  add_subdirectory(fuzz)
endif()
