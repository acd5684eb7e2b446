#include "app/cli/frame_output.h"

#include "protocols/core/text.h"

#include <QJsonArray>
#include <QJsonObject>

namespace fb::cli {

void printFrames(const Session &session, const QList<Frame> &frames)
{
    QJsonArray json;
    QList<QStringList> rows;
    for (const Frame &frame : frames) {
        const Explanation explanation = frame.explain();
        const QString &meaning = explanation.summary;
        QJsonArray fields;
        for (const Explanation::Field &field : explanation.fields)
            fields << QJsonObject{{"name", field.name}, {"value", field.value}};
        json << QJsonObject{{"role", nameOf(frame.role)},
                            {"hex", toHex(frame.bytes)},
                            {"text", toEscaped(frame.bytes)},
                            {"checksum", QStringList{"none", "good", "bad"}.at(frame.verdict.state)},
                            {"meaning", meaning},
                            {"fields", fields}};
        rows << QStringList{frame.role == Frame::Role::Request ? ">" : "<", frame.text(), frame.verdictText(), meaning};
    }
    session.print(json, aligned(rows));
}

} // namespace fb::cli
