# Drawing without widgets, which reports use too.
add_library(fieldbench_plot STATIC instrument_figures.cpp instrument_figures.h)
fieldbench_folders(fieldbench_plot plot ebam/plot matis/plot)
target_link_libraries(fieldbench_plot PUBLIC fieldbench_protocols Qt6::Gui)

add_library(fieldbench_ui STATIC panels.cpp panels.h)
fieldbench_folders(fieldbench_ui
    common chart console settings panel logs procedures support checkup page
    ebam
    matis
    thornton
    sierra)
target_link_libraries(fieldbench_ui PUBLIC fieldbench_plot Qt6::Widgets PRIVATE Qt6::Charts Qt6::Concurrent Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/*.svg" "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(fieldbench_ui icons BASE "${PROJECT_SOURCE_DIR}/resources" PREFIX / FILES ${icons})
