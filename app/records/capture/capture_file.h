#pragma once

#include "protocols/link/capture.h"

namespace fb {

class Link;

constexpr int captureVersion = 1;
constexpr qint64 captureLimit = qint64(64) << 20;

QByteArray captureHeader(const QList<Connection> &connections, std::optional<int> utcOffset = {});
QByteArray captureLine(const Frame &frame);
QByteArray captureComments(const QStringList &lines);
QByteArray captureText(const Capture &capture);

Result<Capture> parseCapture(const QByteArray &text);
Result<Capture> loadCapture(const QString &path);
/// What the link has kept of its port.
Capture captureOf(Link &link);
/// By its first lines.
bool looksLikeCapture(const QByteArray &text);

/// Works out what is not stored: each frame's dialect, verdict, request and reply time.
void completeFrames(Capture &capture);

} // namespace fb
