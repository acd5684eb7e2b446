#include "app/desktop/trigger_keeper.h"

#include "app/desktop/desktop_host.h"
#include "app/desktop/notifier.h"
#include "protocols/bench.h"
#include "protocols/triggers/trigger_watch.h"
#include "ui/common/banner.h"

#include <QApplication>

namespace fb {
namespace {

constexpr QLatin1StringView triggersPreference("triggers/armed");

QString placeOf(const Connection &connection)
{
    return QString("%1|%2|%3").arg(connection.type, connection.port).arg(connection.address.value_or(-1));
}

} // namespace

TriggerKeeper::TriggerKeeper(DesktopHost &host) : m_host(host)
{
    connect(&host.bench(), &Bench::added, this, &TriggerKeeper::watch);
}

void TriggerKeeper::watch(Instrument *instrument)
{
    TriggerWatch &triggers = TriggerWatch::of(*instrument);
    const QStringList texts =
        m_host.preference(triggersPreference, {}).toMap().value(placeOf(instrument->connection())).toStringList();
    for (const QString &text : texts) {
        if (const Result<Trigger> trigger = Trigger::parse(text))
            triggers.add(*trigger);
    }
    connect(&triggers, &TriggerWatch::armedChanged, this, [this, instrument] { remember(*instrument); });
    connect(&triggers, &TriggerWatch::incidentBegan, this,
            [this, instrument](const Notice &notice) { announce(*instrument, notice); });
}

void TriggerKeeper::remember(Instrument &instrument)
{
    if (instrument.connection().isSimulated())
        return;
    QStringList texts;
    for (const TriggerWatch::Armed &armed : TriggerWatch::of(instrument).armed())
        texts << armed.trigger.text();
    QVariantMap places = m_host.preference(triggersPreference, {}).toMap();
    places[placeOf(instrument.connection())] = texts;
    if (texts.isEmpty())
        places.remove(placeOf(instrument.connection()));
    m_host.setPreference(triggersPreference, places);
}

void TriggerKeeper::announce(const Instrument &instrument, const Notice &notice)
{
    const QString title =
        tr("Trigger on %1 at %2")
            .arg(instrument.name(), instrument.link().clock().utc().toLocalTime().toString("HH:mm:ss"));
    m_host.banner().showNotice({Severity::Warning, {}, title + ": " + notice.text});
    platform::notifyDesktop(title, notice.text);
    QApplication::alert(m_host.banner().window());
}

} // namespace fb
