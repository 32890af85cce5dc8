# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && build/hello 你好
cmake_minimum_required(VERSION 3.16)
project(hello C)

find_package(langdu 0.1 REQUIRED)

add_executable(hello ../hello.c)
target_link_libraries(hello PRIVATE langdu::langdu)
