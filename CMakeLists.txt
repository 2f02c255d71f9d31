# Builds ferropoly where libpoly's CMake project is expected: with its options, its targets and its file names.
#
# The Makefile compiles and seals the Rust side, and tells us names and flags. We only link and install, in
# src/CMakeLists.txt. docs/installing.md has the options.

cmake_minimum_required(VERSION 3.14)

if(CMAKE_CURRENT_SOURCE_DIR STREQUAL CMAKE_CURRENT_BINARY_DIR)
  message(FATAL_ERROR "A build in the source folder would overwrite the Makefile. Use cmake -B build.")
endif()
if(CMAKE_CURRENT_BINARY_DIR MATCHES " ")
  message(FATAL_ERROR "GNU make cannot build in a folder with a space in its path: ${CMAKE_CURRENT_BINARY_DIR}")
endif()

project(libpoly C CXX)

option(LIBPOLY_BUILD_STATIC "Build libpoly.a and libpolyxx.a" ON)
option(LIBPOLY_BUILD_STATIC_PIC "Build libpicpoly.a and libpicpolyxx.a" ON)
option(LIBPOLY_BUILD_PYTHON_API "Build the package polypy in the folder python" OFF)
option(LIBPOLY_BUILD_STATISTICS "Has no effect" OFF)
set(FERROPOLY_PROFILE release CACHE STRING "Cargo's profile, whatever the build type: release, quick or dev")
set(FERROPOLY_RUST_TARGET "" CACHE STRING "Rust's name of the machine, if it does not follow from the C compiler")

find_path(GMP_INCLUDE_DIR gmp.h)
find_library(GMP_LIBRARY gmp)
if(NOT GMP_INCLUDE_DIR OR NOT GMP_LIBRARY)
  message(FATAL_ERROR "GMP was not found: install its headers, or set GMP_INCLUDE_DIR and GMP_LIBRARY.")
endif()

include(packaging/makefile.cmake)

add_subdirectory(src)

if(LIBPOLY_BUILD_PYTHON_API)
  if(CMAKE_CROSSCOMPILING OR WIN32)
    message(FATAL_ERROR "LIBPOLY_BUILD_PYTHON_API needs a native build, and not for Windows.")
  endif()
  add_make_target(polypy python-package ALL "PYTHON_PACKAGE=${PROJECT_BINARY_DIR}/python/polypy")
endif()

# A project that embeds this one does not get its tests. They need POSIX.
if(CMAKE_SOURCE_DIR STREQUAL PROJECT_SOURCE_DIR)
  include(CTest)
  if(BUILD_TESTING AND NOT WIN32)
    include(packaging/tests.cmake)
  endif()
endif()
