cmake_minimum_required(VERSION 3.25)
project(sequoia VERSION 0.1.0 DESCRIPTION "A consequence-based OWL classifier" LANGUAGES CXX)

option(SEQUOIA_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(SEQUOIA_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(SEQUOIA_WERROR "Treat warnings as errors" OFF)
option(SEQUOIA_JOIN "Compile the files of several folders as one unit" ON)
option(SEQUOIA_PRECOMPILE "Precompile common headers" ON)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The same objects go into the program and the shared library, which exports only include/sequoia/.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

add_compile_options(-Wall -Wextra $<$<BOOL:${SEQUOIA_WERROR}>:-Werror>)
# Clang would also report the private names of other files in the same unit.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wshadow>)
# GCC 12 reports overlaps and overflows that are not there in inlined std::string and std::vector code.
add_compile_options("$<$<CXX_COMPILER_ID:GNU>:-Wno-array-bounds;-Wno-restrict;-Wno-stringop-overflow;-Wno-stringop-overread>")
if(SEQUOIA_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

# Collecting garbage less often makes GCC quicker.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=ggc-min-heapsize=524288>)
# In the large units below, GCC's usual allowance for inlining runs out before it reaches the scanner's inner loops.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:--param=inline-unit-growth=60>)

# Most of the time for one file goes into the templates that its neighbours use too. So each folder is one unit with its
# subfolders, and so are the folders of each argument, such as "owl|syntax".
function(join_folders target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    file(RELATIVE_PATH path ${PROJECT_SOURCE_DIR} ${source})
    string(REGEX REPLACE "^[^/]+/([^/]+).*" "\\1" group ${path})
    foreach(folders IN LISTS ARGN)
      if(group MATCHES "^(${folders})$")
        string(REPLACE "|" "_" group ${folders})
      endif()
    endforeach()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SEQUOIA_JOIN} UNITY_BUILD_MODE GROUP)
endfunction()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.cpp)
list(FILTER library_sources EXCLUDE REGEX "/src/(cli(/batch)?|library)/[^/]*$")
add_library(sequoia_core STATIC ${library_sources})
join_folders(sequoia_core "inferences|output|owl|syntax" "datatypes|normalise|rules" "reasoner|search"
             "clauses|questions|saturation|taxonomy|verify|width")
target_include_directories(sequoia_core PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>
                                               $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)

# The page of `--format html` becomes a string literal.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS src/output/page.html)
file(READ src/output/page.html page)
file(CONFIGURE OUTPUT generated/output/page.html.inc CONTENT "R\"page(@page@)page\"\n" @ONLY)
target_include_directories(sequoia_core PRIVATE ${PROJECT_BINARY_DIR}/generated)

file(GLOB_RECURSE cli_sources CONFIGURE_DEPENDS src/cli/*.cpp)
list(FILTER cli_sources EXCLUDE REGEX "/main\\.cpp$")
find_package(Threads REQUIRED)
add_library(sequoia_cli STATIC ${cli_sources})
join_folders(sequoia_cli)
target_compile_definitions(sequoia_cli PUBLIC SEQUOIA_VERSION="${PROJECT_VERSION}")
target_link_libraries(sequoia_cli PUBLIC sequoia_core Threads::Threads)

add_executable(sequoia src/cli/main.cpp)
target_link_libraries(sequoia PRIVATE sequoia_cli)

# Shared, so that a program which uses it needs none of our dependencies to build.
add_library(sequoia_library SHARED src/library/sequoia.cpp)
add_library(sequoia::sequoia ALIAS sequoia_library)
set_target_properties(sequoia_library PROPERTIES OUTPUT_NAME sequoia EXPORT_NAME sequoia VERSION ${PROJECT_VERSION}
                                                 SOVERSION ${PROJECT_VERSION_MAJOR})
target_sources(sequoia_library PUBLIC FILE_SET HEADERS BASE_DIRS include FILES include/sequoia/sequoia.hpp)
target_compile_features(sequoia_library PUBLIC cxx_std_17)
target_link_libraries(sequoia_library PRIVATE sequoia_core)

if(SEQUOIA_PRECOMPILE)
  set(common_headers <absl/container/flat_hash_map.h> <absl/container/flat_hash_set.h> <absl/container/inlined_vector.h>
      <algorithm> <chrono> <deque> <filesystem> <fmt/core.h> <functional> <map> <memory> <numeric> <optional> <set>
      <span> <string> <vector>)
  target_precompile_headers(sequoia_core PRIVATE ${common_headers})
  foreach(target sequoia_cli sequoia_library sequoia)
    target_precompile_headers(${target} REUSE_FROM sequoia_core)
  endforeach()
  # The header fits only code that is compiled alike, and a program would get -fPIE.
  set_target_properties(sequoia PROPERTIES POSITION_INDEPENDENT_CODE OFF)
  target_compile_options(sequoia PRIVATE -fPIC)
endif()

# One file for each dependency finds it and links it to the target that uses it.
file(GLOB dependencies CONFIGURE_DEPENDS third_party/*.cmake)
foreach(dependency IN LISTS dependencies)
  include(${dependency})
endforeach()

include(packaging/install.cmake)

if(SEQUOIA_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
