#include "ui/help_window.h"

#include <QDialog>
#include <QDir>
#include <QHBoxLayout>
#include <QListWidget>
#include <QTextBrowser>

namespace slipmap {
namespace {

class ManualBrowser : public QTextBrowser {
 public:
  QVariant loadResource(int type, const QUrl& name) override {
    if (type != QTextDocument::ImageResource) return QTextBrowser::loadResource(type, name);
    const QImage image(":/slipmap/docs/images/" + name.fileName());
    return image.width() > 720 ? image.scaledToWidth(720, Qt::SmoothTransformation) : image;
  }
};

}  // namespace

void showHelp(QWidget* parent) {
  auto* window = new QDialog(parent);
  window->setObjectName(QStringLiteral("help-window"));
  window->setAttribute(Qt::WA_DeleteOnClose);
  window->setWindowTitle(QStringLiteral("SlipMap"));
  auto* pages = new QListWidget;
  auto* browser = new ManualBrowser;
  browser->setOpenExternalLinks(true);
  QStringList files = QDir(QStringLiteral(":/slipmap/docs")).entryList({"*.md"});
  files.move(files.indexOf(QStringLiteral("tutorial.md")), 0);
  for (const QString& name : std::as_const(files)) {
    QFile file(":/slipmap/docs/" + name);
    pages->addItem(file.open(QIODevice::ReadOnly)
                       ? QString::fromUtf8(file.readLine()).mid(2).trimmed()
                       : name);
  }
  QObject::connect(pages, &QListWidget::currentRowChanged, browser, [browser, files](int row) {
    browser->setSource(QUrl("qrc:/slipmap/docs/" + files.value(row)));
  });
  pages->setCurrentRow(0);
  auto* layout = new QHBoxLayout(window);
  layout->addWidget(pages, 1);
  layout->addWidget(browser, 4);
  window->resize(1000, 640);
  window->show();
}

}  // namespace slipmap
