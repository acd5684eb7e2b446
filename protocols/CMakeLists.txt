add_library(fieldbench_protocols STATIC catalog.cpp catalog.h bench.cpp bench.h)
fieldbench_folders(fieldbench_protocols
    core link network model procedures triggers modbus xmodem simulation diagnosis decoding bare
    ebam ebam/analysis ebam/7500 ebam/modbus ebam/files ebam/simulator
    matis
    thornton
    sierra)
target_link_libraries(fieldbench_protocols PUBLIC Qt6::Core tl::expected PRIVATE Qt6::Network Qt6::SerialPort)
if(WIN32)
    target_link_libraries(fieldbench_protocols PRIVATE ws2_32)
endif()
