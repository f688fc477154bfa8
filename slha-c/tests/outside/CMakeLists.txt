# A user's project, with the programs of the manual from SOURCES. It takes slha from CLONE if that is given.
cmake_minimum_required(VERSION 3.16)
project(outside LANGUAGES C Fortran)
if(CLONE)
  include(FetchContent)
  FetchContent_Declare(slha SOURCE_DIR "${CLONE}")
  FetchContent_MakeAvailable(slha)
else()
  find_package(slha 0.1 REQUIRED COMPONENTS c fortran)
endif()

add_executable(in_c ${SOURCES}/manual.c)
target_link_libraries(in_c slha::c)

add_executable(in_c_static ${SOURCES}/manual.c)
target_link_libraries(in_c_static slha::c_static)

add_executable(in_fortran ${SOURCES}/manual.f90)
target_link_libraries(in_fortran slha::fortran)

add_executable(in_fortran_static ${SOURCES}/manual.f90)
target_link_libraries(in_fortran_static slha::fortran_static)
