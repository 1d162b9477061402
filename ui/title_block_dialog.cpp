#include "ui/title_block_dialog.h"

#include <qgsfilewidget.h>
#include <qgsproject.h>

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>

#include "plugin/qt_text.h"

namespace slipmap {

void editTitleBlock(TitleBlock& block, QWidget* parent) {
  QDialog dialog(parent);
  dialog.setWindowTitle(translated("Title block"));
  dialog.setMinimumWidth(420);
  auto* rows = new QFormLayout(&dialog);
  for (const TitleField& field : kTitleFields) {
    auto* line = new QLineEdit(block.*field.member);
    line->setObjectName(field.name);
    rows->addRow(translated(field.label), line);
  }
  auto* logo = new QgsFileWidget;
  logo->setFilter(QStringLiteral("PNG, JPEG, SVG (*.png *.jpg *.jpeg *.svg)"));
  logo->setFilePath(block.logo);
  rows->addRow(translated("Logo"), logo);
  auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
  QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
  QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
  rows->addRow(buttons);
  if (dialog.exec() != QDialog::Accepted) return;
  for (const TitleField& field : kTitleFields)
    block.*field.member = dialog.findChild<QLineEdit*>(field.name)->text();
  block.logo = logo->filePath();
}

QJsonObject saveTitleBlock(const TitleBlock& block) {
  QJsonObject saved{{"LOGO", QgsProject::instance()->writePath(block.logo)}};
  for (const TitleField& field : kTitleFields) saved[field.name] = block.*field.member;
  return saved;
}

TitleBlock restoreTitleBlock(const QJsonObject& saved) {
  TitleBlock block{.logo = QgsProject::instance()->readPath(saved["LOGO"].toString())};
  for (const TitleField& field : kTitleFields) block.*field.member = saved[field.name].toString();
  return block;
}

}  // namespace slipmap
