# cmake -S . -B build -DCMAKE_PREFIX_PATH=/where/the/package/is && cmake --build build
cmake_minimum_required(VERSION 3.16)
project(circle C)
find_package(echowidth 0.1 REQUIRED)
add_executable(circle circle.c)
target_link_libraries(circle PRIVATE echowidth::echowidth)
