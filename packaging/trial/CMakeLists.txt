cmake_minimum_required(VERSION 3.13)
project(root CXX)

find_package(poly 0.2.1 CONFIG REQUIRED)

add_executable(root-shared root.cpp)
target_link_libraries(root-shared PRIVATE poly::polyxx)

add_executable(root-static root.cpp)
target_link_libraries(root-static PRIVATE poly::polyxx_static)
