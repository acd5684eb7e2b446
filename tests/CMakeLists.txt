find_package(Qt6 REQUIRED COMPONENTS Test)
find_package(rapidcheck REQUIRED)

add_library(test_support STATIC)
fieldbench_folders(test_support support)
target_link_libraries(test_support PUBLIC fieldbench_protocols fieldbench_hosting Qt6::Test Qt6::Network rapidcheck)
target_compile_definitions(test_support PUBLIC
    SOURCE_DIR="${PROJECT_SOURCE_DIR}" PROGRAM_DIR="${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")

# Few binaries, since linking is slow. Each file NAME_test.cpp in these folders or below is one test for ctest.
function(fieldbench_tests target)
    list(TRANSFORM ARGN APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
    file(GLOB_RECURSE files CONFIGURE_DEPENDS ${patterns})
    add_executable(${target} ${files})
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 6)
    list(FILTER files INCLUDE REGEX "_test\\.cpp$")
    foreach(file IN LISTS files)
        get_filename_component(name "${file}" NAME_WE)
        add_test(NAME ${name} COMMAND ${target} ${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 600 ENVIRONMENT
            "QT_QPA_PLATFORM=offscreen;QTEST_DISABLE_STACK_DUMP=1;LSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/support/leaks.txt:print_suppressions=0")
    endforeach()
endfunction()

# Windows runs the tests in virtual time only. The others need pseudo-terminals and outside programs.
if(WIN32)
    fieldbench_tests(protocol_tests protocols)
else()
    fieldbench_tests(protocol_tests protocols interop)
endif()
target_link_libraries(protocol_tests PRIVATE test_support Qt6::SerialPort)
# It takes about as long as all others together, so it starts first, and keeps short stack traces of its allocations.
set_tests_properties(quirks_test PROPERTIES COST 1000 TIMEOUT 1800 ENVIRONMENT_MODIFICATION
    "ASAN_OPTIONS=set:malloc_context_size=4;QTEST_FUNCTION_TIMEOUT=set:1800000")
if(WIN32)
    return()
endif()

fieldbench_tests(app_tests app ui)
target_link_libraries(app_tests PRIVATE test_support fieldbench_desktop Qt6::Sql Qt6::Charts)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
add_test(NAME layers COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/tools/layers.py")
add_test(NAME settings_reference
    COMMAND Python3::Interpreter "${PROJECT_SOURCE_DIR}/tools/reference.py" $<TARGET_FILE:fieldbench-cli> --check)

if(FIELDBENCH_BENCHMARKS)
    add_subdirectory(benchmarks)
endif()
add_subdirectory(fuzz EXCLUDE_FROM_ALL)
