#pragma once

#include "protocols/simulation/replay.h"

namespace fb {

constexpr int captureVersion = 1;
constexpr qint64 captureLimit = qint64(64) << 20;

QByteArray captureHeader(const QList<Connection> &connections);
QByteArray captureLine(const Frame &frame);
QByteArray captureText(const Capture &capture);

Result<Capture> parseCapture(const QByteArray &text);
/// From a capture, or from a job file: there, the port given, or else the one with the most frames.
Result<Capture> loadCapture(const QString &path, const QString &port = {}, const QString &type = {});

/// Works out what is not stored: each frame's dialect, verdict, request and reply time.
void completeFrames(Capture &capture);

} // namespace fb
