find_package(Qt6 REQUIRED COMPONENTS LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
qt_add_library(fieldbench_translations STATIC)
qt_add_lrelease(fieldbench_translations TS_FILES ${sources} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(fieldbench_translations translations BASE "${CMAKE_CURRENT_BINARY_DIR}" PREFIX /translations
                 FILES ${compiled})
# Compiled translations cannot be looked up backwards, which a report must do for a job in another language.
qt_add_resources(fieldbench_translations phrases PREFIX /translations FILES ${sources} BASE "${CMAKE_CURRENT_SOURCE_DIR}")
target_link_libraries(fieldbench_translations PRIVATE Qt6::Core)
