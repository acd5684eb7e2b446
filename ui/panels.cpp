#include "ui/panels.h"

#include "ui/ebam/ebam_panel.h"
#include "ui/ebam/file_view.h"
#include "ui/matis/matis_panel.h"
#include "ui/sierra/sierra_panel.h"
#include "ui/thornton/thornton_panel.h"

namespace fb {
namespace {

template <class P>
std::unique_ptr<Panel> panelOf(const PageContext &context)
{
    return std::make_unique<P>(context);
}

} // namespace

TypeLook lookOf(const QString &type)
{
    static const QMap<QString, TypeLook> looks{
        {"ebam", {"wind", panelOf<ebam::DustPanel>, ebam::makeFileView}},
        {"ebam-modbus", {"wind", panelOf<ebam::DustPanel>}},
        {"matis", {"zap", panelOf<matis::BreakerPanel>}},
        {"thornton", {"droplets", panelOf<thornton::MeterPanel>}},
        {"sierra", {"gauge", panelOf<sierra::FlowPanel>}},
    };
    return looks.value(type);
}

} // namespace fb
