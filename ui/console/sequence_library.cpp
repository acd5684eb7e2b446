#include "ui/console/sequence_library.h"

#include "protocols/core/text.h"
#include "protocols/model/instrument.h"
#include "protocols/procedures/sequence.h"
#include "ui/common/dialogs.h"
#include "ui/common/host.h"

#include <QWidget>

namespace fb {

QList<Example> examplesFor(const Dialect &dialect, const Connection &connection)
{
    QList<Example> examples = dialect.examples();
    for (Example &example : examples) {
        if (dialect.isBinary() && connection.address)
            example.payload.replace(0, 2, QString::fromLatin1(hexDigits(uint(*connection.address), 2)));
    }
    return examples;
}

QString SequenceLibrary::key() const
{
    return "console/" + m_instrument.type().key + "/sequences";
}

QVariantMap SequenceLibrary::all() const
{
    return m_host.preference(key(), {}).toMap();
}

Result<Done> SequenceLibrary::checkMayKeep(const QString &text) const
{
    const Dialect &dialect = m_instrument.station().dialect();
    const auto holdsSecret = [&dialect](const QByteArray &bytes) { return dialect.mask(bytes) != bytes; };
    return Sequence::parse(text)
        .and_then([&](const Sequence &sequence) { return sequence.framesFor(dialect, m_instrument.connection()); })
        .and_then([&](const QByteArrayList &frames) -> Result<Done> {
            if (std::ranges::any_of(frames + text.toUtf8().split('\n'), holdsSecret))
                return fail(ErrorKind::InvalidValue, tr("It holds a password, so it was not saved."),
                            tr("Take that line out, and unlock the instrument before the run."));
            return Done{};
        });
}

Task<QString> SequenceLibrary::askAndSave(QWidget *parent, const QString &text, const QString &proposedName) const
{
    if (const Result<Done> allowed = checkMayKeep(text); !allowed)
        return fail(allowed.error());
    const Setting field{
        .key = "name", .label = tr("Name"), .pattern = ".{1,60}", .patternHelp = tr("1 to 60 characters")};
    const auto keep = [*this, parent, text, proposedName](const Values &values) {
        const QString name = values.value("name").toString().trimmed();
        const bool replacesOther = name != proposedName && names().contains(name);
        return (replacesOther
                    ? askQuestion(parent, tr("Replace it?"), tr("“%1” exists already.").arg(name), {tr("Replace")})
                    : Task<int>(0))
            .then(parent, [*this, name = QString(name), text] {
                QVariantMap sequences = all();
                sequences[name] = text;
                m_host.setPreference(key(), sequences);
                return name;
            });
    };
    return askValues(parent, tr("Save under a name"), {field}, {{"name", proposedName}}).then(parent, keep);
}

void SequenceLibrary::remove(const QString &name) const
{
    QVariantMap sequences = all();
    sequences.remove(name);
    m_host.setPreference(key(), sequences);
}

} // namespace fb
