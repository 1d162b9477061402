// The words and tables of a report.
#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/results/stored.h"

namespace slipmap {

/// Plain text only.
struct TextTable {
  struct Row {
    QStringList cells;
    bool heading = false;
    QString colour{};  ///< of the first cell
  };
  std::vector<double> widths;  ///< in proportion
  std::vector<Row> rows{};
};

class ReportWording {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  explicit ReportWording(const StoredResults& stored) : stored_(stored) {}

  static QString nameOf(const SlideResult& result);

  /// A line for each, with the doubts first.
  static QStringList linesOf(const Notes& notes);
  [[nodiscard]] QString footer() const;

  /// F by each method, and the mass's measures.
  [[nodiscard]] TextTable slideFacts(const SlideResult& result) const;

  /// What F means, what the studies found, and the warnings.
  [[nodiscard]] QStringList slideNotes(const SlideResult& result) const;

  /// Those of the run's notes that belong beside every F.
  [[nodiscard]] QStringList runDoubts() const;

  [[nodiscard]] TextTable ranking() const;
  [[nodiscard]] TextTable classes() const;
  [[nodiscard]] TextTable worstMasses() const;

  /// A digest's table, with its facts among the notes; or, if it has none, its factors and facts.
  [[nodiscard]] TextTable calculationTable() const;
  [[nodiscard]] QStringList calculationNotes() const;

  /// Every input with its unit, every warning, the version and the checksums.
  [[nodiscard]] TextTable basis() const;

 private:
  static QString noteCell(const SlideResult& result);
  [[nodiscard]] TextTable calculationFacts() const;
  void addSoils(TextTable& table) const;
  void addSlides(TextTable& table) const;

  const StoredResults& stored_;
};

}  // namespace slipmap
