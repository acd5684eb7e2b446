#pragma once

#include "protocols/core/task.h"
#include "protocols/model/reading.h"
#include "protocols/model/setting.h"
#include "protocols/model/table.h"

class QDialog;
class QWidget;

/// Dialogs that return at once, so that polling and recording go on behind them. Cancel ends the task as cancelled.
namespace fb {

/// Yields the dialog's result, and deletes the dialog once the continuation has run.
Task<int> showDialog(QDialog *dialog);

/// A question with Cancel as its default. Its result is the index of the chosen answer plus one. `detail` goes below
/// the text.
QDialog *makeQuestion(QWidget *parent, const QString &title, const QString &text, const QStringList &answers,
                      QWidget *detail = nullptr);
/// The same for telling how something went, with Close in the place of Cancel.
QDialog *makeResultDialog(QWidget *parent, Severity severity, const QString &title, const QString &text,
                          const QStringList &answers, QWidget *detail);
/// Shows a question, and yields the index of the chosen answer.
Task<int> askQuestion(QWidget *parent, const QString &title, const QString &text, const QStringList &answers);

/// A table that is as large as its content, within what a dialog can hold.
QWidget *makeDialogTable(const QString &name, const Table &table);

/// A form that closes only with valid values.
Task<Values> askValues(QWidget *parent, const QString &title, const Settings &fields, const Values &initial = {});

} // namespace fb
