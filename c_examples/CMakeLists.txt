cmake_minimum_required(VERSION 3.13)
project(montes_example C)

find_package(montes 0.1 REQUIRED)

add_executable(decompose decompose.c)
target_link_libraries(decompose montes::montes)

add_executable(decompose_static decompose.c)
target_link_libraries(decompose_static montes::static)
