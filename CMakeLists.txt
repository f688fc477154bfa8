# Lets FetchContent and add_subdirectory take the whole repository. The build is in slha-c.
cmake_minimum_required(VERSION 3.16)
project(slha_repository LANGUAGES C)
add_subdirectory(slha-c)
