#pragma once

#include <QStringList>

namespace fb {

/// "en" first.
QStringList languageCodes();
/// In that language itself.
QString languageName(const QString &code);
/// The first of these locale names that has a translation, and otherwise "en".
QString languageFor(const QStringList &preferred);

/// Whether a typed "1,500" is a decimal fraction: by the language that was chosen, or else by the system's locale.
bool writesDecimalComma(const QString &chosenCode);
/// Call it once, before any text is made. It changes words only: numbers and dates keep one form everywhere.
void installLanguage(const QString &code);
QString installedLanguage();

} // namespace fb
