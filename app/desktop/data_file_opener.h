#pragma once

#include "app/records/data_files.h"
#include "protocols/core/task.h"

#include <QObject>

namespace fb {

class DataFilePage;
class DesktopHost;
class Workspace;

/// Opens instruments' data files onto one page for each unit, and asks what the files do not tell.
class DataFileOpener : public QObject
{
    Q_OBJECT

public:
    DataFileOpener(Workspace &workspace, DesktopHost &host) : m_workspace(workspace), m_host(host) {}

    /// Files of a unit that has a page already join those.
    Task<Done> open(const QStringList &paths) { return read({paths}); }

private:
    struct Wanted
    {
        QStringList paths;
        ReadOptions options;
    };

    Task<Done> read(const Wanted &wanted);
    Task<Done> askForDateOrder(Wanted wanted, const Error &doubt);
    Task<UnitFiles> askWhich(const QList<UnitFiles> &units);
    Task<Done> show(const Wanted &wanted, const QString &type, const UnitFiles &files);
    [[nodiscard]] DataFilePage *pageOf(const QStringList &paths, const QString &type, const UnitFiles &files) const;

    Workspace &m_workspace;
    DesktopHost &m_host;
};

} // namespace fb
