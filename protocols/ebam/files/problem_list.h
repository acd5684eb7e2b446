#pragma once

#include "protocols/model/table.h"

#include <QCoreApplication>

namespace fb::ebam {

/// What the reader has passed over, by file and line.
class ProblemList
{
    Q_DECLARE_TR_FUNCTIONS(fb::ebam::ProblemList)

public:
    static constexpr qsizetype limit = 1000;

    ProblemList();

    void setFile(const QString &name) { m_file = name; }

    /// `describe` is called only while there is room, since a file may have millions. Line 0 is the whole file.
    template <class F>
    void add(qsizetype line, F describe)
    {
        if (++m_count <= limit)
            m_table.append(0, {m_file, line > 0 ? Value(double(line)) : Value(), describe()});
    }

    /// A line that holds no values, such as a command in a terminal's log.
    void addText(qsizetype line);

    [[nodiscard]] const Table &table() const { return m_table; }

    [[nodiscard]] qsizetype count() const { return m_count; }

    /// "Line 3: …". With the file's name, if there are several.
    [[nodiscard]] QString sentence(qsizetype index, bool withFile) const;
    /// The first few, and how many more there are.
    [[nodiscard]] QStringList summary(bool withFile) const;

private:
    QString m_file;
    Table m_table;
    qsizetype m_count = 0;
    qsizetype m_textCount = 0;
    QList<std::pair<QString, qsizetype>> m_textLines; ///< The first few.
};

} // namespace fb::ebam
