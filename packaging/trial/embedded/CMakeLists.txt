cmake_minimum_required(VERSION 3.14)
project(root CXX)

include(FetchContent)
FetchContent_Declare(libpoly SOURCE_DIR "${SOURCE}")
FetchContent_MakeAvailable(libpoly)

add_executable(root-shared ../root.cpp)
target_link_libraries(root-shared PRIVATE polyxx)

add_executable(root-static ../root.cpp)
target_link_libraries(root-static PRIVATE static_pic_polyxx)
