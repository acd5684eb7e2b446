#pragma once

#include "protocols/model/reading.h"
#include "protocols/model/test_result.h"

#include <QObject>

namespace fb {

/// What the user has decided about one unit, as texts by key. A job keeps them, and brings them back when it is
/// continued.
class Annotations : public QObject
{
    Q_OBJECT

public:
    using Texts = QMap<QString, QString>;

    [[nodiscard]] const Texts &all() const { return m_texts; }

    [[nodiscard]] QString value(const QString &key) const { return m_texts.value(key); }

    /// By the user.
    void set(const QString &key, const QString &text);
    /// From a job. Keys that it lacks stay as they are.
    void restore(const Texts &kept);

signals:
    void edited(const QString &key, const QString &text);
    /// Edited or restored.
    void changed();

private:
    Texts m_texts;
};

/// Rows of one of a unit's logs.
struct FiledLog
{
    QString key;
    QString label;
    Table rows;
};

/// A unit that is known from its files alone. A job records it once there is something to record.
class FiledUnit : public QObject
{
    Q_OBJECT

public:
    /// `origin` names the files. See UnitFiles for the fingerprint.
    FiledUnit(QString type, Identity identity, QString origin, QString fingerprint)
        : m_type(std::move(type)), m_identity(std::move(identity)), m_origin(std::move(origin)),
          m_fingerprint(std::move(fingerprint))
    {
    }

    [[nodiscard]] const QString &fingerprint() const { return m_fingerprint; }

    [[nodiscard]] const QString &type() const { return m_type; }

    [[nodiscard]] const Identity &identity() const { return m_identity; }

    [[nodiscard]] const QString &origin() const { return m_origin; }

    [[nodiscard]] Annotations &annotations() { return m_annotations; }

signals:
    /// The user wants these in the job.
    void tested(const fb::TestResult &test);
    void logged(const fb::FiledLog &log);

private:
    QString m_type;
    Identity m_identity;
    QString m_origin;
    QString m_fingerprint;
    Annotations m_annotations;
};

} // namespace fb
