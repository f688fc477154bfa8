cmake_minimum_required(VERSION 3.16)

file(STRINGS "${CMAKE_CURRENT_SOURCE_DIR}/../Cargo.toml" version REGEX "^version = " LIMIT_COUNT 1)
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version}")
project(slha VERSION ${version} LANGUAGES C)

include(CheckLanguage)
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

if(WIN32)
  message(FATAL_ERROR "This build is for Unix; on Windows, use `cargo build --release -p slha-c`")
endif()

# It stays at 1 for as long as programs keep working with a later library.
set(SLHA_SOVERSION 1)
option(SLHA_FORTRAN "Build the Fortran module, if there is a compiler" ON)
set(SLHA_CARGO_TARGET_DIR "${CMAKE_CURRENT_BINARY_DIR}/cargo" CACHE PATH "Where cargo builds")
find_program(SLHA_CARGO cargo HINTS "$ENV{CARGO_HOME}/bin" "$ENV{HOME}/.cargo/bin")
if(NOT SLHA_CARGO)
  message(FATAL_ERROR "slha is written in Rust, and needs cargo; see https://rustup.rs")
endif()

# ---- The C library ----

if(APPLE)
  set(SLHA_SONAME libslha.${SLHA_SOVERSION}.dylib)
  set(soname_flag -Wl,-install_name,@rpath/${SLHA_SONAME})
  set(SLHA_SYSTEM_LIBRARIES m)
else()
  set(SLHA_SONAME libslha.so.${SLHA_SOVERSION})
  set(soname_flag -Wl,-soname,${SLHA_SONAME})
  set(SLHA_SYSTEM_LIBRARIES pthread ${CMAKE_DL_LIBS} m)
endif()
set(from_cargo "${SLHA_CARGO_TARGET_DIR}/release/libslha_c")
set(built "${CMAKE_CURRENT_BINARY_DIR}/lib")
set(link_name libslha${CMAKE_SHARED_LIBRARY_SUFFIX})

if(APPLE)
  set(make_archive "${CMAKE_COMMAND}" -E copy_if_different "${from_cargo}.a" "${built}/libslha.a")
else()
  set(make_archive "${CMAKE_COMMAND}" "-DFROM=${from_cargo}" "-DTO=${built}/libslha.a"
    "-DLINKER=${CMAKE_LINKER}" "-DNM=${CMAKE_NM}" "-DOBJCOPY=${CMAKE_OBJCOPY}" "-DAR=${CMAKE_AR}"
    -P "${CMAKE_CURRENT_SOURCE_DIR}/cmake/archive.cmake")
endif()

# Cargo knows what is up to date, so it always runs.
add_custom_target(slha_cargo ALL
  COMMAND "${SLHA_CARGO}" rustc --release --locked --package slha-c --lib
    --target-dir "${SLHA_CARGO_TARGET_DIR}" -- -C link-arg=${soname_flag}
  COMMAND "${CMAKE_COMMAND}" -E make_directory "${built}"
  COMMAND ${make_archive}
  COMMAND "${CMAKE_COMMAND}" -E copy_if_different
    "${from_cargo}${CMAKE_SHARED_LIBRARY_SUFFIX}" "${built}/${SLHA_SONAME}"
  COMMAND "${CMAKE_COMMAND}" -E create_symlink ${SLHA_SONAME} "${built}/${link_name}"
  BYPRODUCTS "${built}/libslha.a" "${built}/${SLHA_SONAME}"
  WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
  USES_TERMINAL VERBATIM)

# The targets that find_package gives, for a project that has this one as a subdirectory.
add_library(slha::c SHARED IMPORTED GLOBAL)
set_target_properties(slha::c PROPERTIES
  IMPORTED_LOCATION "${built}/${SLHA_SONAME}"
  IMPORTED_SONAME ${SLHA_SONAME}
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include")
add_library(slha::c_static STATIC IMPORTED GLOBAL)
set_target_properties(slha::c_static PROPERTIES
  IMPORTED_LOCATION "${built}/libslha.a"
  INTERFACE_INCLUDE_DIRECTORIES "${CMAKE_CURRENT_SOURCE_DIR}/include"
  INTERFACE_LINK_LIBRARIES "${SLHA_SYSTEM_LIBRARIES}")
add_dependencies(slha::c slha_cargo)
add_dependencies(slha::c_static slha_cargo)

install(FILES include/slha.h TYPE INCLUDE)
install(FILES "${built}/libslha.a" "${built}/${link_name}" TYPE LIB)
install(PROGRAMS "${built}/${SLHA_SONAME}" TYPE LIB)

# ---- The Fortran module ----

# A compiled module suits one compiler, so its source is installed for the others.
install(DIRECTORY fortran DESTINATION "${CMAKE_INSTALL_DATADIR}/slha")

if(SLHA_FORTRAN)
  check_language(Fortran)
endif()
if(SLHA_FORTRAN AND CMAKE_Fortran_COMPILER)
  enable_language(Fortran)
  set(modules slha slha_arguments slha_c slha_document slha_faults slha_names)
  list(TRANSFORM modules REPLACE ".+" "fortran/\\0.f90" OUTPUT_VARIABLE sources)
  list(TRANSFORM modules REPLACE ".+" "${CMAKE_CURRENT_BINARY_DIR}/modules/\\0.mod")
  add_library(slha_fortran STATIC ${sources})
  target_include_directories(slha_fortran PRIVATE fortran)
  # Local arrays must not be static, which they may be by default, since threads call these.
  target_compile_options(slha_fortran PRIVATE $<$<Fortran_COMPILER_ID:GNU>:-frecursive>)
  # The library is always optimised, so its module is too, unless the build says otherwise.
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_Fortran_FLAGS MATCHES "-O")
    target_compile_options(slha_fortran PRIVATE -O2)
  endif()
  set_target_properties(slha_fortran PROPERTIES
    Fortran_MODULE_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}/modules"
    POSITION_INDEPENDENT_CODE ON)
  foreach(kind IN ITEMS "" _static)
    add_library(slha_fortran_with_c${kind} INTERFACE)
    target_link_libraries(slha_fortran_with_c${kind} INTERFACE slha_fortran slha::c${kind})
    add_library(slha::fortran${kind} ALIAS slha_fortran_with_c${kind})
  endforeach()
  target_include_directories(slha_fortran INTERFACE "${CMAKE_CURRENT_BINARY_DIR}/modules")
  install(TARGETS slha_fortran)
  install(FILES ${modules} TYPE INCLUDE)
  set(SLHA_HAS_FORTRAN TRUE)
  set(SLHA_FORTRAN_LIBRARY "-lslha_fortran ")
else()
  message(STATUS "slha: the Fortran module is skipped")
  set(SLHA_HAS_FORTRAN FALSE)
endif()

# ---- pkg-config and find_package. Both find the prefix from where they are. ----

file(RELATIVE_PATH SLHA_TO_INCLUDE "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
file(RELATIVE_PATH SLHA_TO_DATA "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig" "${CMAKE_INSTALL_FULL_DATADIR}")
list(TRANSFORM SLHA_SYSTEM_LIBRARIES PREPEND -l OUTPUT_VARIABLE SLHA_SYSTEM_FLAGS)
list(JOIN SLHA_SYSTEM_FLAGS " " SLHA_SYSTEM_FLAGS)
configure_file(cmake/slha.pc.in slha.pc @ONLY)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/slha.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/slha")
configure_package_config_file(cmake/slha-config.cmake.in slha-config.cmake
  INSTALL_DESTINATION "${package_dir}" PATH_VARS CMAKE_INSTALL_LIBDIR CMAKE_INSTALL_INCLUDEDIR)
write_basic_package_version_file(slha-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES "${CMAKE_CURRENT_BINARY_DIR}/slha-config.cmake"
  "${CMAKE_CURRENT_BINARY_DIR}/slha-config-version.cmake" DESTINATION "${package_dir}")
