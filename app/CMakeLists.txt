# Files, jobs and reports. No Widgets: it serves the window and the command line.
add_library(fieldbench_records STATIC)
fieldbench_folders(fieldbench_records records records/job records/history records/profile records/capture records/report options)
target_link_libraries(fieldbench_records PUBLIC fieldbench_protocols PRIVATE fieldbench_plot fieldbench_translations Qt6::Sql)

add_library(fieldbench_hosting STATIC)
fieldbench_folders(fieldbench_hosting simulator)
target_link_libraries(fieldbench_hosting PUBLIC fieldbench_protocols PRIVATE Qt6::Network)
add_executable(fieldbench-sim simulator/main.cpp)
target_link_libraries(fieldbench-sim PRIVATE fieldbench_hosting fieldbench_records)

add_library(fieldbench_cli STATIC)
fieldbench_folders(fieldbench_cli cli)
target_link_libraries(fieldbench_cli PUBLIC fieldbench_records)
add_executable(fieldbench-cli cli/main.cpp)
target_link_libraries(fieldbench-cli PRIVATE fieldbench_cli Qt6::Gui)

add_library(fieldbench_desktop STATIC)
fieldbench_folders(fieldbench_desktop desktop)
target_link_libraries(fieldbench_desktop PUBLIC fieldbench_records fieldbench_ui)
file(GLOB manual CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/docs/*.md" "${PROJECT_SOURCE_DIR}/docs/images/*.png")
qt_add_resources(fieldbench_desktop manual BASE "${PROJECT_SOURCE_DIR}" PREFIX / FILES ${manual})
add_executable(fieldbench WIN32 desktop/main.cpp)
target_link_libraries(fieldbench PRIVATE fieldbench_desktop)
