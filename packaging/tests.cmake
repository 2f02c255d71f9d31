# What ctest runs: the C++ tests, and the small solver on the C library. `make test` has the rest.

find_package(Threads REQUIRED)

file(GLOB test_sources CONFIGURE_DEPENDS cxx/tests/*.cpp)
add_executable(test_polyxx ${test_sources})
target_compile_options(test_polyxx PRIVATE -O0)
target_link_libraries(test_polyxx PRIVATE polyxx Threads::Threads)
add_test(NAME polyxx COMMAND test_polyxx)

add_executable(nlsat examples/nlsat.c)
target_link_libraries(nlsat PRIVATE poly)
add_test(NAME nlsat COMMAND nlsat)
