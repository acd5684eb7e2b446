#pragma once

#include "protocols/decoding/frame_finder.h"

#include <QDialog>
#include <QTimer>

class QComboBox;
class QPlainTextEdit;

namespace fb {

class Banner;
class FrameBrowser;
class Host;

/// Explains the frames in any text as it is pasted. It sends nothing.
class PasteDecoder : public QDialog
{
    Q_OBJECT
public:
    /// With a connection, it starts out reading the frames as that instrument's.
    static void showFor(QWidget *parent, Host &host, const std::optional<Connection> &connection = {});

private:
    PasteDecoder(QWidget *parent, Host &host, std::optional<Connection> connection);
    [[nodiscard]] std::optional<Connection> chosen() const;
    void decode();
    void showFound(const Result<FoundFrames> &found);

    std::optional<Connection> m_connection;
    QPlainTextEdit *m_input;
    QComboBox *m_types;
    Banner *m_banner;
    FrameBrowser *m_browser;
    QTimer m_settled;
    int m_edits = 0;
};

} // namespace fb
