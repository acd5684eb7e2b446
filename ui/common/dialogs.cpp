#include "ui/common/dialogs.h"

#include "protocols/core/text.h"
#include "ui/common/banner.h"
#include "ui/common/theme.h"
#include "ui/common/value_field.h"

#include <QDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QScrollBar>
#include <QTableWidget>

namespace fb {

Task<int> showDialog(QDialog *dialog)
{
    const Promise<int> promise;
    QObject::connect(dialog, &QDialog::finished, dialog, [dialog, promise](int result) {
        dialog->deleteLater();
        promise.finish(result == QDialog::Rejected ? Result<int>(cancelled()) : result);
    });
    orderTabsByLayout(dialog);
    dialog->open();
    return promise.task();
}

namespace {

QDialog *makeMessage(QWidget *parent, Severity severity, const QString &title, const QString &text,
                     const QStringList &answers, const QString &wayOut, QWidget *detail)
{
    auto *dialog = new QDialog(parent);
    dialog->setObjectName("question");
    dialog->setWindowTitle(title);
    auto *sign = new QLabel;
    sign->setPixmap(stateIcon(severity).pixmap(QSize(32, 32), parent->devicePixelRatioF()));
    QLabel *body = named(label(text), "questionText", text);
    body->setWordWrap(true);
    body->setMinimumWidth(440);
    QBoxLayout *buttons = row({Stretch{}});
    for (int index = 0; index < answers.size(); ++index)
        buttons->addWidget(button(QString("answer%1").arg(index), {}, answers.at(index),
                                  [dialog, index] { dialog->done(index + 1); }));
    QPushButton *cancel = button("cancel", {}, wayOut, [dialog] { dialog->reject(); });
    buttons->addWidget(cancel);
    QBoxLayout *content =
        column({row({column({sign, Stretch{}}), Grow{boxed(column({heading(title, 1.2), body, Stretch{}}), 4)}}),
                detail, buttons});
    content->setSizeConstraint(QLayout::SetFixedSize);
    fill(dialog, content, 16);
    cancel->setDefault(true);
    cancel->setFocus();
    return dialog;
}

} // namespace

QDialog *makeQuestion(QWidget *parent, const QString &title, const QString &text, const QStringList &answers,
                      QWidget *detail)
{
    return makeMessage(parent, Severity::Warning, title, text, answers, Text::tr("Cancel"), detail);
}

QDialog *makeResultDialog(QWidget *parent, Severity severity, const QString &title, const QString &text,
                          const QStringList &answers, QWidget *detail)
{
    return makeMessage(parent, severity, title, text, answers, Text::tr("Close"), detail);
}

Task<int> askQuestion(QWidget *parent, const QString &title, const QString &text, const QStringList &answers)
{
    return showDialog(makeQuestion(parent, title, text, answers)).then(parent, [](int result) { return result - 1; });
}

QWidget *makeDialogTable(const QString &name, const Table &table)
{
    constexpr QSize largest(1180, 280);
    auto *view = named(new QTableWidget(int(table.rowCount()), int(table.columns.size())), name, Text::tr("Details"));
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->setTabKeyNavigation(false);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->horizontalHeader()->setMaximumSectionSize(largest.width() / 2);
    view->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    for (int column = 0; column < view->columnCount(); ++column) {
        view->setHorizontalHeaderItem(column, new QTableWidgetItem(table.columns.at(column).title()));
        for (int row = 0; row < view->rowCount(); ++row)
            view->setItem(row, column, new QTableWidgetItem(table.cellText(row, column)));
    }
    view->resizeColumnsToContents();
    view->resizeRowsToContents();
    const int bar = view->verticalScrollBar()->sizeHint().width() + 2 * view->frameWidth();
    const QSize content(view->horizontalHeader()->length(),
                        view->verticalHeader()->length() + view->horizontalHeader()->sizeHint().height());
    view->horizontalHeader()->setStretchLastSection(true);
    view->setFixedSize((content + QSize(bar, bar)).boundedTo(largest).expandedTo({500, 0}));
    return view;
}

Task<Values> askValues(QWidget *parent, const QString &title, const Settings &fields, const Values &initial)
{
    auto *dialog = new QDialog(parent);
    dialog->setObjectName("form");
    dialog->setWindowTitle(title);
    dialog->setMinimumWidth(460);
    auto *form = new QFormLayout;
    QList<ValueField *> editors;
    for (const Setting &field : fields) {
        editors << new ValueField(field, initial.value(field.key));
        if (auto *line = editors.last()->findChild<QLineEdit *>(); line && !field.pattern.isEmpty()) {
            line->setAlignment(Qt::AlignLeft);
            line->setPlaceholderText(field.accept("") ? QString() : field.patternHelp);
        }
        form->addRow(label(field.label), editors.last());
    }
    auto *banner = new Banner("formBanner", Banner::Closing::ByOwner);
    const auto values = std::make_shared<Values>();
    QPushButton *ok = button("ok", {}, Text::tr("OK"), [=] {
        for (const ValueField *editor : editors) {
            const Result<Value> value = editor->accepted();
            if (!value)
                return banner->showError(value.error());
            values->insert(editor->setting().key, *value);
        }
        dialog->accept();
    });
    fill(dialog,
         column({form, banner, Stretch{},
                 row({Stretch{}, ok, button("cancel", {}, Text::tr("Cancel"), [dialog] { dialog->reject(); })})}),
         14);
    ok->setDefault(true);
    return showDialog(dialog).then(parent, [values](int) { return *values; });
}

} // namespace fb
