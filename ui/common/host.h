#pragma once

#include "protocols/core/task.h"
#include "protocols/model/reference_standard.h"
#include "protocols/model/settings_sheet.h"
#include "protocols/model/table.h"

#include <QVariant>

class QImage;
class QWidget;

namespace fb {

class Instrument;
class Link;
class SimulatedLine;

struct NamedText
{
    QString name; ///< Of its file, without the suffix.
    QString text;
};

/// What the pages need from the program around them: files, preferences and the other instruments.
class Host
{
public:
    Host() = default;
    virtual ~Host() = default;
    Q_DISABLE_COPY_MOVE(Host)

    /// Each asks where to, with `name` as the suggestion.
    virtual void exportTable(const QString &name, const Table &table) = 0;
    /// `filter` is as QFileDialog takes it. Without one, it is a .txt file.
    virtual void saveText(const QString &name, const QString &text, const QString &filter) = 0;
    virtual void saveImage(const QString &name, const QImage &image) = 0;
    virtual void saveCapture(Link &link, const QStringList &comments) = 0;
    /// Of the test in the running job that ended at this time.
    virtual void saveCertificate(const Instrument &instrument, const QDateTime &time) = 0;

    /// The user's list, read afresh.
    [[nodiscard]] virtual Result<Standards> standards() const = 0;
    virtual Result<Done> saveStandards(const Standards &standards) = 0;

    /// Has the user choose a text file of at most `limit` bytes.
    virtual Task<NamedText> askForText(QWidget *over, const QString &filter, qint64 limit) = 0;
    /// Has the user choose a profile or a settings report of this type of instrument.
    virtual Task<SettingsSheet> askForSettings(const QString &type) = 0;
    virtual void pinNote(Instrument &instrument, qint64 time, const QString &text) = 0;
    [[nodiscard]] virtual QList<Instrument *> instruments() const = 0;
    /// Null for a real instrument.
    [[nodiscard]] virtual SimulatedLine *simulatedLine(const Instrument &instrument) const = 0;

    [[nodiscard]] virtual QVariant preference(const QString &key, const QVariant &fallback) const = 0;
    virtual void setPreference(const QString &key, const QVariant &value) = 0;
};

} // namespace fb
