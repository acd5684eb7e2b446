cmake_minimum_required(VERSION 3.25)
project(Fieldbench VERSION 0.1.0 LANGUAGES CXX)

option(FIELDBENCH_TESTS "Build the tests" OFF)
option(FIELDBENCH_BENCHMARKS "Build the benchmarks, beside the tests" OFF)
option(FIELDBENCH_FUZZ "Link the fuzz targets, beside the tests, with libFuzzer" OFF)
option(FIELDBENCH_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_AUTOMOC ON)
set(CMAKE_AUTORCC ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")

find_package(Qt6 6.4 REQUIRED COMPONENTS Core Concurrent Network SerialPort Gui Widgets Charts Svg Sql)
find_package(tl-expected REQUIRED)

set(CMAKE_INSTALL_DOCDIR share/doc/fieldbench)
include(GNUInstallDirs)
include(cmake/targets.cmake)

add_subdirectory(protocols)
add_subdirectory(ui)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(installer)

if(FIELDBENCH_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
