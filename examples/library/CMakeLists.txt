# A program that uses the installed library.
cmake_minimum_required(VERSION 3.16)
project(parents LANGUAGES CXX)

find_package(sequoia 0.1 REQUIRED)
add_executable(parents parents.cpp)
target_link_libraries(parents PRIVATE sequoia::sequoia)
