#include "core/base/sha256.h"

#include "tests/support/suite.h"

namespace slipmap::test {

class Sha256Test : public QObject {
  Q_OBJECT

 private slots:
  void it_equals_qts_however_the_bytes_arrive() {
    std::string text;
    for (size_t size = 0; size < 300; text += static_cast<char>(37 * size++)) {
      Sha256 hash;
      for (size_t at = 0; at < size; at += size / 3 + 1) hash.add(text.substr(at, size / 3 + 1));
      const QByteArray bytes = QByteArray::fromStdString(text);
      QCOMPARE(hash.finish(),
               QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex().toStdString());
    }
  }
};

SLIPMAP_SUITE(Sha256Test);

}  // namespace slipmap::test

#include "sha256_test.moc"
