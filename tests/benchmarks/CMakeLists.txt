find_package(Qt6 REQUIRED COMPONENTS SerialBus)
find_library(MODBUS_LIBRARY modbus REQUIRED)

add_executable(benchmarks main.cpp)
fieldbench_folders(benchmarks .)
target_link_libraries(benchmarks PRIVATE test_support fieldbench_desktop Qt6::Charts Qt6::SerialBus Qt6::SerialPort
                                         "${MODBUS_LIBRARY}")
add_dependencies(benchmarks fieldbench fieldbench-cli fieldbench-sim)
