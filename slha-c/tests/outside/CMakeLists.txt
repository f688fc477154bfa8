# A user's project, with the programs of the manual from SOURCES.
cmake_minimum_required(VERSION 3.16)
project(outside LANGUAGES C Fortran)
find_package(slha 0.1 REQUIRED COMPONENTS c fortran)

add_executable(in_c ${SOURCES}/manual.c)
target_link_libraries(in_c slha::c)

add_executable(in_c_static ${SOURCES}/manual.c)
target_link_libraries(in_c_static slha::c_static)

add_executable(in_fortran ${SOURCES}/manual.f90)
target_link_libraries(in_fortran slha::fortran)
