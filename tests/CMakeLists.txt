find_package(GTest REQUIRED)

file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
if(helper_sources)
  add_library(test_helpers STATIC ${helper_sources})
  target_include_directories(test_helpers PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(test_helpers PRIVATE SEQUOIA_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(test_helpers PUBLIC sequoia_core PRIVATE cadical)
endif()

# Each folder with *_test.cpp files is one program: tests/owl gives owl_tests.
file(GLOB test_sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */*_test.cpp)
list(TRANSFORM test_sources REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  # Test bodies are not hot, and optimising them would double the build time.
  target_compile_options(${folder}_tests PRIVATE -O0)
  target_compile_definitions(${folder}_tests PRIVATE SEQUOIA_TEST_DIR="${CMAKE_CURRENT_SOURCE_DIR}")
  target_link_libraries(${folder}_tests PRIVATE sequoia_core $<TARGET_NAME_IF_EXISTS:test_helpers> GTest::gmock
                                                GTest::gtest_main)
  add_test(NAME ${folder} COMMAND ${folder}_tests --gtest_brief=1)
endforeach()

add_subdirectory(differential)

option(SEQUOIA_FUZZ "Build the libFuzzer targets for the readers (needs Clang)" OFF)
if(SEQUOIA_FUZZ)
  add_subdirectory(fuzz)
endif()
