#include "app/options/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace fb {

QStringList languageCodes()
{
    return {"en", "de", "zh_CN"};
}

QString languageName(const QString &code)
{
    return QStringList{"English", "Deutsch", "简体中文"}.value(languageCodes().indexOf(code));
}

QString languageFor(const QStringList &preferred)
{
    const QStringList codes = languageCodes();
    for (const QString &name : preferred) {
        for (const QString &code : codes) {
            if (QLocale(code).language() == QLocale(name).language())
                return code;
        }
    }
    return "en";
}

bool writesDecimalComma(const QString &chosenCode)
{
    return (languageCodes().contains(chosenCode) ? QLocale(chosenCode) : QLocale::system()).decimalPoint() == ",";
}

QString installedLanguage()
{
    const QString code = QCoreApplication::instance()->property("language").toString();
    return code.isEmpty() ? "en" : code;
}

void installLanguage(const QString &code)
{
    QCoreApplication::instance()->setProperty("language", code);
    if (code == "en")
        return;
    for (const QString &file :
         {":/translations/fieldbench_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + code,
          QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qt_" + code}) {
        auto *translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace fb
