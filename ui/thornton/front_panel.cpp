#include "ui/thornton/front_panel.h"

#include "protocols/thornton/thornton_settings.h"
#include "ui/common/banner.h"
#include "ui/common/dialogs.h"

#include <QFontDatabase>
#include <QGridLayout>
#include <QHideEvent>
#include <QPainter>
#include <QScrollArea>

namespace fb::thornton {

/// Sixteen characters and a cursor.
class DisplayView : public QWidget
{
public:
    DisplayView()
    {
        setObjectName("display");
        setFixedSize(16 * cell + 20, 58);
        present({}, 0);
    }

    void present(const QString &text, int cursor)
    {
        m_text = text.leftJustified(16);
        m_cursor = cursor;
        setAccessibleName(FrontPanel::tr("Display: “%1”").arg(text.trimmed()));
        update();
    }

protected:
    void paintEvent(QPaintEvent *) override
    {
        const QColor ink(0x1B, 0x2A, 0x16);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0xB9, 0xD0, 0x9C));
        painter.drawRoundedRect(rect(), 6, 6);
        QFont font = QFontDatabase::systemFont(QFontDatabase::FixedFont);
        font.setPixelSize(30);
        painter.setFont(font);
        painter.setPen(ink);
        for (int index = 0; index < 16; ++index) {
            const QRect box(10 + index * cell, 9, cell - 2, 40);
            painter.fillRect(box, QColor(0xAE, 0xC6, 0x90));
            painter.drawText(box, Qt::AlignCenter, m_text.at(index));
            if (index + 1 == m_cursor)
                painter.fillRect(box.adjusted(0, 37, 0, 0), ink);
        }
    }

private:
    static constexpr int cell = 27;
    QString m_text;
    int m_cursor = 0;
};

FrontPanel::FrontPanel(const PageContext &context)
    : m_context(context), m_display(new DisplayView),
      m_switch(button("useKeys", "play", tr("Use the keys…"), [this] { toggle(); }))
{
    struct Place
    {
        const char *key;
        int row;
        int column;
        QKeySequence shortcut;
        const char *icon;
    };

    const QList<Place> places{{"measure", 0, 0, Qt::Key_Escape, ""},     {"setpoint", 1, 0, Qt::Key_S, ""},
                              {"relays", 2, 0, Qt::Key_R, ""},           {"menus", 0, 1, Qt::Key_M, ""},
                              {"outputs", 1, 1, Qt::Key_O, ""},          {"cal", 2, 1, Qt::Key_C, ""},
                              {"up", 0, 3, Qt::Key_Up, "arrow-up"},      {"left", 1, 2, Qt::Key_Left, "arrow-left"},
                              {"ok", 1, 3, Qt::Key_Return, ""},          {"right", 1, 4, Qt::Key_Right, "arrow-right"},
                              {"down", 2, 3, Qt::Key_Down, "arrow-down"}};
    auto *grid = new QGridLayout;
    for (const Place &place : places) {
        QPushButton *key = button(QString("key_") + place.key, place.icon, keypad().display(place.key),
                                  [this, name = QString(place.key)] { press(name); });
        if (*place.icon)
            key->setText({});
        key->setShortcut(place.shortcut);
        key->setToolTip(place.shortcut.toString(QKeySequence::NativeText));
        key->setMinimumHeight(34);
        grid->addWidget(key, place.row, place.column);
    }
    m_keys = boxed(grid);
    m_keys->setEnabled(false);
    QLabel *keys = hint(tr("Keyboard: arrows, Enter for OK/NEXT, Esc for MEASURE, and M, S, R, O, C for the other "
                           "keys. The display shows what the last key brought."));
    QPushButton *message =
        button("message", "send", tr("Display a message") + "…", [this] { m_context.actAndReport("display_message"); });
    fill(this,
         column({scrolling(
             boxed(column({row({card({}, column({m_display, m_keys})),
                                Grow{boxed(column({row({m_switch, message, Stretch{}}), keys, Stretch{}}), 6)}}),
                           Stretch{}})))}),
         0);
    connect(&context.instrument, &Instrument::interrupted, this, &FrontPanel::withdrawKeys);
    connect(&context.instrument, &Instrument::consentLapsed, this, &FrontPanel::withdrawKeys);
}

void FrontPanel::toggle()
{
    m_context.banner.report(
        m_consent ? release() : m_context.instrument.consentForAction("press_key").then(this, &FrontPanel::confirm));
}

Task<Done> FrontPanel::confirm(const ConsentRequest &request)
{
    return askQuestion(this, tr("Use the remote keys?"), request.recipient + "\n\n" + request.consequence,
                       {tr("Use the keys")})
        .then(this, [this, request] { return m_context.instrument.checkConsent(request.grant()); })
        .then(this, [this, request] {
            setConsent(request.grant());
            press("measure");
        });
}

void FrontPanel::setConsent(const std::optional<Consent> &consent)
{
    m_consent = consent;
    m_keys->setEnabled(consent.has_value());
    m_switch->setText(consent ? tr("Leave the menus") : tr("Use the keys…"));
    m_display->present({}, 0);
}

void FrontPanel::withdrawKeys()
{
    if (!m_consent)
        return;
    setConsent({});
    m_context.banner.showNotice({Severity::Warning,
                                 {},
                                 tr("The remote keys are off, since the connection was interrupted."),
                                 tr("The meter may still be in a menu.")});
}

void FrontPanel::press(const QString &key)
{
    // A key that is typed ahead would act on a screen that nobody has seen.
    if (std::exchange(m_waiting, true))
        return;
    m_context.instrument.perform("press_key", {{"key", key}}, m_consent.value_or(Consent()))
        .finally(this, [this](const Result<Outcome> &outcome) {
            m_waiting = false;
            const Values details = outcome.value_or(Outcome()).details;
            m_display->present(details.value("display").toString(), details.value("cursor").toInt());
            if (!outcome)
                m_context.banner.showError(outcome.error());
        });
}

Task<Done> FrontPanel::release()
{
    if (!m_consent)
        return Done{};
    setConsent({});
    return m_context.instrument.perform("leave_menus").ignoreValue();
}

void FrontPanel::hideEvent(QHideEvent *event)
{
    if (!event->spontaneous() && m_consent)
        m_context.banner.report(release());
}

} // namespace fb::thornton
