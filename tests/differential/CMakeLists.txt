file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(differential ${sources})
join_folders(differential)
target_link_libraries(differential PRIVATE test_helpers)
# The time limit only guards against a hang.
add_test(NAME differential COMMAND differential --count $<IF:$<BOOL:${SEQUOIA_SANITIZE}>,80,400>
                                   --first-seed 1000 --seconds 120 --no-suspects)
