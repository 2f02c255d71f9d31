# A project that builds libpoly by ExternalProject. RECIPE says whose steps it takes.
cmake_minimum_required(VERSION 3.14)
project(root CXX)

include(ExternalProject)
if(POLICY CMP0135)
  cmake_policy(SET CMP0135 NEW)
endif()
find_path(GMP_INCLUDE_DIR gmp.h)
find_library(GMP_LIBRARY gmp)

set(prefix "${PROJECT_BINARY_DIR}/deps")
set(make "${CMAKE_MAKE_PROGRAM}")
set(options -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE=-O0 -DCMAKE_INSTALL_PREFIX=<INSTALL_DIR>
  -DLIBPOLY_BUILD_PYTHON_API=OFF)

if(RECIPE MATCHES "^cvc5")
  # It builds the targets that it names and no others, so installing must not ask for more.
  list(APPEND options -DCMAKE_TOOLCHAIN_FILE=${CMAKE_TOOLCHAIN_FILE} -DCMAKE_SKIP_INSTALL_ALL_DEPENDENCY=TRUE
    -DBUILD_TESTING=OFF -DGMP_INCLUDE_DIR=${GMP_INCLUDE_DIR} -DGMP_LIBRARY=${GMP_LIBRARY})
endif()

if(RECIPE STREQUAL cvc5-static)
  set(files libpicpolyxx.a libpicpoly.a)
  list(APPEND options -DLIBPOLY_BUILD_STATIC=ON -DLIBPOLY_BUILD_STATIC_PIC=ON)
  set(steps URL "${SOURCE}"
    PATCH_COMMAND sed -ri.orig "/TARGETS (poly|polyxx|static_poly|static_polyxx) /d" <SOURCE_DIR>/src/CMakeLists.txt
    BUILD_COMMAND ${make} static_pic_poly static_pic_polyxx
    INSTALL_COMMAND ${make} install
    COMMAND ${CMAKE_COMMAND} -E copy src/libpicpoly.a src/libpicpolyxx.a <INSTALL_DIR>/lib)
elseif(RECIPE STREQUAL cvc5-shared)
  set(files libpolyxx.so.0.2.1 libpoly.so.0.2.1 libpolyxx.so.0 libpoly.so.0 libpolyxx.so libpoly.so)
  list(APPEND options -DLIBPOLY_BUILD_STATIC=OFF -DLIBPOLY_BUILD_STATIC_PIC=OFF)
  set(steps SOURCE_DIR "${SOURCE}" BUILD_COMMAND ${make} poly polyxx INSTALL_COMMAND ${make} install poly polyxx)
else()
  set(files libpolyxx.a libpoly.a)
  set(steps SOURCE_DIR "${SOURCE}"
    BUILD_COMMAND ${CMAKE_COMMAND} <SOURCE_DIR>
    COMMAND ${make} static_poly poly
    COMMAND ${make} static_polyxx polyxx)
endif()

list(TRANSFORM files PREPEND "${prefix}/lib/")
ExternalProject_Add(libpoly PREFIX "${prefix}" CMAKE_ARGS ${options} ${steps} BUILD_BYPRODUCTS ${files})

add_executable(root ../root.cpp)
add_dependencies(root libpoly)
target_include_directories(root PRIVATE "${prefix}/include" "${GMP_INCLUDE_DIR}")
target_link_libraries(root PRIVATE ${files} "${GMP_LIBRARY}")
