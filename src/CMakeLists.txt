# The libraries. Recipes for libpoly copy them from this folder of the build, and cvc5's deletes the lines that
# install some of them from this very file. So each install command keeps a line to itself.

set(sealed "${MAKE_BUILD}/poly.o")
add_make_target(poly_object "${sealed}" BYPRODUCTS "${sealed}")
set_source_files_properties("${sealed}" PROPERTIES EXTERNAL_OBJECT TRUE GENERATED TRUE)

foreach(list CXX_SOURCES CXX_PIC_FLAGS LIBRARY_FLAGS)
  separate_arguments(${list})
endforeach()
separate_arguments(system_libraries UNIX_COMMAND "${SYSTEM_LIBS}")
list(TRANSFORM CXX_SOURCES PREPEND "${PROJECT_SOURCE_DIR}/")

# libpoly's installed headers are in poly/, and those of its source tree are not. Both spellings work.
set(includes "${PROJECT_SOURCE_DIR}/include" "${PROJECT_SOURCE_DIR}/include/poly" "${GMP_INCLUDE_DIR}")

add_library(polyxx_objects OBJECT EXCLUDE_FROM_ALL ${CXX_SOURCES})
set_target_properties(polyxx_objects PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_features(polyxx_objects PRIVATE cxx_std_11)
target_compile_options(polyxx_objects PRIVATE ${CXX_PIC_FLAGS})
target_include_directories(polyxx_objects PRIVATE "${PROJECT_SOURCE_DIR}/include" "${GMP_INCLUDE_DIR}")

# The targets NAME and NAMExx, as the files libFILE and libFILExx.
function(add_libraries name type file)
  add_library(${name} ${type} "${sealed}")
  add_dependencies(${name} poly_object)
  set_target_properties(${name} PROPERTIES OUTPUT_NAME ${file} LINKER_LANGUAGE C)
  target_include_directories(${name} SYSTEM INTERFACE "$<BUILD_INTERFACE:${includes}>")
  target_link_libraries(${name} PUBLIC ${GMP_LIBRARY} PRIVATE ${system_libraries})

  add_library(${name}xx ${type} $<TARGET_OBJECTS:polyxx_objects>)
  set_target_properties(${name}xx PROPERTIES OUTPUT_NAME ${file}xx LINKER_LANGUAGE CXX)
  target_compile_features(${name}xx INTERFACE cxx_std_11)
  target_link_libraries(${name}xx PUBLIC ${name})
endfunction()

add_libraries(poly SHARED poly)
set_target_properties(poly polyxx PROPERTIES VERSION ${VERSION} SOVERSION ${SOVERSION})
target_link_options(poly PRIVATE ${LIBRARY_FLAGS})
if(APPLE)
  # As libpoly has it. cvc5 rewrites these names.
  set_target_properties(poly polyxx PROPERTIES INSTALL_NAME_DIR "${FULL_LIBDIR}")
else()
  set_property(TARGET polyxx APPEND PROPERTY INSTALL_RPATH "$ORIGIN")
endif()

set(places RUNTIME DESTINATION "${INSTALL_BINDIR}" LIBRARY DESTINATION "${INSTALL_LIBDIR}" ARCHIVE DESTINATION "${INSTALL_LIBDIR}")
install(TARGETS poly polyxx ${places})

if(LIBPOLY_BUILD_STATIC)
  add_libraries(static_poly STATIC poly)
  install(TARGETS static_poly static_polyxx ${places})
endif()

if(LIBPOLY_BUILD_STATIC_PIC)
  add_libraries(static_pic_poly STATIC picpoly)
  install(TARGETS static_pic_poly static_pic_polyxx ${places})
endif()

# The names that find_package(poly) gives.
add_library(poly::poly ALIAS poly)
add_library(poly::polyxx ALIAS polyxx)
if(LIBPOLY_BUILD_STATIC)
  add_library(poly::poly_static ALIAS static_poly)
  add_library(poly::polyxx_static ALIAS static_polyxx)
endif()

install(DIRECTORY "${PROJECT_SOURCE_DIR}/include/poly" DESTINATION "${INSTALL_INCLUDEDIR}" FILES_MATCHING PATTERN "*.h")

function(install_template template folder)
  get_filename_component(name "${template}" NAME_WLE)
  configure_file("${PROJECT_SOURCE_DIR}/${template}" "${name}" @ONLY)
  install(FILES "${CMAKE_CURRENT_BINARY_DIR}/${name}" DESTINATION "${INSTALL_LIBDIR}/${folder}")
endfunction()

install_template(poly.pc.in pkgconfig)
install_template(cxx/polyxx.pc.in pkgconfig)
if(NOT WIN32)
  install_template(cxx/cmake/polyConfig.cmake.in cmake/poly)
  install_template(cxx/cmake/polyConfigVersion.cmake.in cmake/poly)
endif()
