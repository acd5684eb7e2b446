#include "app/options/retranslation.h"

#include "app/options/language.h"

#include <QFile>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace fb {
namespace {

constexpr qsizetype lengthLimit = 2000;
constexpr int depthLimit = 4;

const QRegularExpression &placeholder()
{
    static const QRegularExpression pattern(R"(%(\d))");
    return pattern;
}

const QRegularExpression &sentenceBreak()
{
    static const QRegularExpression pattern(R"((?<=[.?!。？！])[ \n])");
    return pattern;
}

/// A phrase with placeholders, in another language.
struct Template
{
    QStringList literals; ///< One more than there are placeholders.
    QStringList numbers;
    QString target;
    qsizetype weight = 0; ///< Its letters.

    /// What stands in its placeholders, by their numbers. None of that reaches over the end of a sentence.
    [[nodiscard]] std::optional<QMap<QString, QString>> match(const QString &text) const
    {
        if (!text.startsWith(literals.first()) || !text.endsWith(literals.last()))
            return std::nullopt;
        QMap<QString, QString> arguments;
        qsizetype at = literals.first().size();
        for (qsizetype index = 1; index < literals.size(); ++index) {
            const QString &next = literals.at(index);
            const qsizetype end = index + 1 == literals.size() ? text.size() - next.size() : text.indexOf(next, at + 1);
            if (end <= at || text.mid(at, end - at).contains(sentenceBreak()))
                return std::nullopt;
            arguments[numbers.at(index - 1)] = text.mid(at, end - at);
            at = end + next.size();
        }
        return arguments;
    }
};

/// Every phrase of every language, with its form in the present one.
class PhraseBook
{
public:
    PhraseBook()
    {
        const QStringList codes = languageCodes().mid(1);
        for (const QString &code : codes)
            read(":/translations/fieldbench_" + code + ".ts");
        for (const QString &own : std::as_const(m_own))
            m_phrases[own] = own;
        m_templates.removeIf([](const Template &each) { return each.weight == 0; });
        std::ranges::stable_sort(m_templates, std::greater(), &Template::weight);
    }

    /// A phrase may have several sentences, so the longest run of them that is one goes first.
    [[nodiscard]] QString translate(const QString &text, int depth) const
    {
        if (depth > depthLimit || text.size() > lengthLimit ||
            std::ranges::none_of(text, [](QChar c) { return c.isLetter(); }))
            return text;
        const QStringList sentences = text.split(sentenceBreak());
        QStringList done;
        bool hasChanged = false;
        for (qsizetype first = 0; first < sentences.size();) {
            qsizetype count = std::min<qsizetype>(sentences.size() - first, 5);
            std::optional<QString> found;
            while (count > 0 && !(found = phrase(sentences.mid(first, count), depth)))
                --count;
            done << (found ? *found : translateParts(sentences.at(first), depth));
            hasChanged = hasChanged || done.last() != sentences.mid(first, std::max<qsizetype>(count, 1)).join(' ');
            first += std::max<qsizetype>(count, 1);
        }
        return hasChanged ? done.join(' ') : text;
    }

private:
    void read(const QString &path)
    {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            return;
        QByteArray context;
        QString source;
        for (QXmlStreamReader xml(&file); !xml.atEnd();) {
            if (xml.readNext() != QXmlStreamReader::StartElement)
                continue;
            if (xml.name() == u"name") {
                context = xml.readElementText().toUtf8();
            } else if (xml.name() == u"source") {
                source = xml.readElementText();
            } else if (xml.name() == u"translation") {
                const QString own = QCoreApplication::translate(context.constData(), source.toUtf8().constData());
                m_own << own;
                add(source, own);
                add(xml.readElementText(), own);
            }
        }
    }

    void add(const QString &foreign, const QString &own)
    {
        if (foreign == own || m_phrases.contains(foreign))
            return;
        m_phrases[foreign] = own;
        Template made{foreign.split(placeholder()), {}, own};
        for (auto found = placeholder().globalMatch(foreign); found.hasNext();)
            made.numbers << found.next().captured(1);
        made.weight = std::ranges::count_if(foreign, [](QChar c) { return c.isLetter(); });
        if (!made.numbers.isEmpty())
            m_templates << made;
    }

    [[nodiscard]] std::optional<QString> phrase(const QStringList &sentences, int depth) const
    {
        const QString text = sentences.join(' ');
        if (const auto known = m_phrases.constFind(text); known != m_phrases.cend())
            return *known;
        for (const Template &each : m_templates) {
            if (const auto arguments = each.match(text))
                return filled(each.target, *arguments, depth);
        }
        return std::nullopt;
    }

    [[nodiscard]] QString filled(const QString &target, const QMap<QString, QString> &arguments, int depth) const
    {
        const QStringList literals = target.split(placeholder());
        QString text = literals.first();
        auto found = placeholder().globalMatch(target);
        for (qsizetype index = 1; index < literals.size(); ++index)
            text += translate(arguments.value(found.next().captured(1)), depth + 1) + literals.at(index);
        return text;
    }

    /// Of a label with its text, or of a list.
    [[nodiscard]] QString translateParts(const QString &text, int depth) const
    {
        for (const char *separator : {": ", "; ", ", ", " · "}) {
            QStringList parts = text.split(separator);
            if (parts.size() < 2)
                continue;
            for (QString &part : parts)
                part = translate(part, depth + 1);
            return parts.join(separator);
        }
        return text.endsWith('.') ? translate(text.chopped(1), depth + 1) + '.' : text;
    }

    QHash<QString, QString> m_phrases;
    QList<Template> m_templates;
    QStringList m_own;
};

} // namespace

QString retranslated(const QString &text)
{
    static const PhraseBook book;
    return book.translate(text, 0);
}

Table retranslated(Table table)
{
    QHash<QString, QString> done;
    for (Column &column : table.columns) {
        column.label = retranslated(column.label);
        for (QString &text : column.texts) {
            if (!done.contains(text))
                done[text] = retranslated(text);
            text = done.value(text);
        }
    }
    table.note = retranslated(table.note);
    return table;
}

TestResult retranslated(TestResult test)
{
    for (QString *text : {&test.title, &test.summary, &test.verdict, &test.plot.xTitle, &test.plot.yTitle})
        *text = retranslated(*text);
    for (QString &name : test.plot.names)
        name = retranslated(name);
    for (TestPlot::Trace &trace : test.plot.traces)
        trace.label = retranslated(trace.label);
    test.details = retranslated(test.details);
    test.limits = retranslated(test.limits);
    return test;
}

} // namespace fb
