#include "app/desktop/welcome.h"

#include "ui/common/theme.h"
#include "ui/common/widgets.h"

namespace fb {

Welcome::Welcome()
{
    QLabel *title = heading("Fieldbench", 2.4);
    QLabel *files = hint(tr("Or drop a job, a profile, a capture or a data file here."));
    title->setAlignment(Qt::AlignCenter);
    files->setAlignment(Qt::AlignCenter);
    QWidget *real =
        makeChoice("welcomeConnect", "cable", tr("Connect an instrument"),
                   tr("By serial port or device server. Connecting changes nothing in it."), &Welcome::connectChosen);
    QWidget *demo =
        makeChoice("welcomeDemo", "flask-conical", tr("Try the simulated ones"),
                   tr("A dust monitor, a breaker, a water analyser and a flow controller."), &Welcome::demoChosen);
    fill(this, column({Stretch{}, title, row({Stretch{}, real, demo, Stretch{}}), files, Stretch{}}), 0);
}

QWidget *Welcome::makeChoice(const QString &name, const QString &iconName, const QString &title, const QString &text,
                             void (Welcome::*chosen)())
{
    auto *made = named(new QPushButton("  " + title), name, title);
    made->setIcon(icon(iconName, Severity::Info));
    made->setIconSize({40, 40});
    made->setFont(std::unique_ptr<QLabel>(heading({}, 1.25))->font());
    made->setFixedSize(380, 110);
    connect(made, &QPushButton::clicked, this, chosen);
    QLabel *explanation = hint(text);
    explanation->setAlignment(Qt::AlignHCenter | Qt::AlignTop);
    explanation->setFixedWidth(made->width());
    return boxed(column({made, Grow{explanation}}), 12);
}

} // namespace fb
