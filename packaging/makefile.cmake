# The bridge to the Makefile: defines add_make_target, and the variables that `make cmake-settings` prints.

find_program(FERROPOLY_MAKE NAMES gmake make mingw32-make NO_CMAKE_FIND_ROOT_PATH)
find_program(FERROPOLY_CARGO cargo PATHS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin" NO_CMAKE_FIND_ROOT_PATH)
if(NOT FERROPOLY_MAKE OR NOT FERROPOLY_CARGO)
  message(FATAL_ERROR "ferropoly is written in Rust: building it needs cargo and GNU make.")
endif()

set(cargo_target_dir "${PROJECT_BINARY_DIR}/cargo")
if(DEFINED ENV{CARGO_TARGET_DIR})
  set(cargo_target_dir "$ENV{CARGO_TARGET_DIR}")
endif()
set(FERROPOLY_CARGO_TARGET_DIR "${cargo_target_dir}" CACHE PATH "Where cargo keeps what it has compiled")
set(FERROPOLY_RUSTC "$ENV{RUSTC}" CACHE STRING "The Rust compiler, if it is not cargo's own")

# The compiler, with all that decides which machine it compiles for.
set(compiler "${CMAKE_C_COMPILER}${CMAKE_C_COMPILER_ARG1}")
if(CMAKE_C_COMPILER_TARGET AND CMAKE_C_COMPILER_ID MATCHES "Clang")
  string(APPEND compiler " --target=${CMAKE_C_COMPILER_TARGET}")
endif()
if(CMAKE_SYSROOT)
  string(APPEND compiler " --sysroot=${CMAKE_SYSROOT}")
endif()
if(APPLE AND CMAKE_OSX_SYSROOT)
  string(APPEND compiler " -isysroot ${CMAKE_OSX_SYSROOT}")
endif()
if(APPLE AND CMAKE_OSX_ARCHITECTURES MATCHES ";")
  message(FATAL_ERROR "Build for one architecture at a time, and join the libraries with lipo.")
elseif(APPLE AND CMAKE_OSX_ARCHITECTURES)
  string(APPEND compiler " -arch ${CMAKE_OSX_ARCHITECTURES}")
endif()

# libpoly installs in lib on every system, and recipes count on it.
foreach(folder bin include lib)
  string(TOUPPER "${folder}DIR" name)
  if(CMAKE_INSTALL_${name})
    set(folder "${CMAKE_INSTALL_${name}}")
  endif()
  set(INSTALL_${name} "${folder}")
  get_filename_component(FULL_${name} "${folder}" ABSOLUTE BASE_DIR "${CMAKE_INSTALL_PREFIX}")
endforeach()

get_filename_component(gmp_folder "${GMP_LIBRARY}" DIRECTORY)
set(MAKE_BUILD "${PROJECT_BINARY_DIR}/make")
set(make_arguments
  "BUILD=${MAKE_BUILD}" "PROFILE=${FERROPOLY_PROFILE}" "CC=${compiler}"
  "CARGO=${FERROPOLY_CARGO}" "CARGO_TARGET_DIR=${FERROPOLY_CARGO_TARGET_DIR}"
  "PREFIX=${CMAKE_INSTALL_PREFIX}" "LIBDIR=${FULL_LIBDIR}" "INCLUDEDIR=${FULL_INCLUDEDIR}")
if(NOT GMP_INCLUDE_DIR IN_LIST CMAKE_C_IMPLICIT_INCLUDE_DIRECTORIES)
  list(APPEND make_arguments "GMP_CPPFLAGS=-I${GMP_INCLUDE_DIR}")
endif()
if(gmp_folder AND NOT gmp_folder IN_LIST CMAKE_C_IMPLICIT_LINK_DIRECTORIES)
  list(APPEND make_arguments "GMP_LDFLAGS=-L${gmp_folder}")
endif()
foreach(name RUST_TARGET RUSTC)
  if(FERROPOLY_${name})
    list(APPEND make_arguments "${name}=${FERROPOLY_${name}}")
  endif()
endforeach()
if(APPLE AND CMAKE_OSX_DEPLOYMENT_TARGET)
  list(APPEND make_arguments "MACOSX_DEPLOYMENT_TARGET=${CMAKE_OSX_DEPLOYMENT_TARGET}")
endif()

# The flags and variables of a make that runs CMake's own files are not meant for ours.
set(MAKE_COMMAND "${CMAKE_COMMAND}" -E env --unset=MAKEFLAGS --unset=MAKELEVEL
  "${FERROPOLY_MAKE}" --no-print-directory -C "${PROJECT_SOURCE_DIR}" ${make_arguments})

# add_make_target(NAME GOAL [ALL] [BYPRODUCTS FILE] [VARIABLE=VALUE...]). Make decides whether there is work to do.
function(add_make_target name goal)
  cmake_parse_arguments(PARSE_ARGV 2 arg ALL BYPRODUCTS "")
  if(arg_ALL)
    set(all ALL)
  else()
    unset(all)
  endif()
  add_custom_target(${name} ${all} COMMAND ${MAKE_COMMAND} ${arg_UNPARSED_ARGUMENTS} "${goal}"
    BYPRODUCTS ${arg_BYPRODUCTS} VERBATIM)
endfunction()

execute_process(COMMAND ${MAKE_COMMAND} cmake-settings
  OUTPUT_FILE "${PROJECT_BINARY_DIR}/settings.cmake" RESULT_VARIABLE failure)
if(failure)
  message(FATAL_ERROR "${FERROPOLY_MAKE} could not read the Makefile. It must be GNU make.")
endif()
include("${PROJECT_BINARY_DIR}/settings.cmake")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  Makefile packaging/toolchain.mk cxx/cxx.mk cxx/src include/poly/version.h)
