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
  bool ruled = true;
};

class ReportWording {
  Q_DECLARE_TR_FUNCTIONS(slipmap)

 public:
  ReportWording(const StoredResults& stored, double required_fs)
      : stored_(stored), required_(required_fs) {}

  static QString nameOf(const SlideResult& result);

  /// A stored note, which in format 1 is only an English sentence.
  static QString storedText(const Message& message);
  /// A line for each, with the doubts first.
  static QStringList linesOf(const Notes& notes);
  [[nodiscard]] QString footer() const;

  /// F by each method, and the mass's measures.
  [[nodiscard]] TextTable slideFacts(const SlideResult& result) const;

  /// What F means, what the studies found, and the warnings.
  [[nodiscard]] QStringList slideNotes(const SlideResult& result) const;

  /// What the studies found.
  [[nodiscard]] QStringList findings(const SlideResult& result) const;
  /// Those of the run's notes that belong beside every F.
  [[nodiscard]] QStringList runDoubts() const;

  /// The result that the report's verdict is about: the least safe slide, or the F of a map or a
  /// section. It has no factors if there is no F.
  [[nodiscard]] SlideResult worst() const;
  [[nodiscard]] QString verdict() const;
  [[nodiscard]] TextTable soils() const;
  [[nodiscard]] QStringList waterAndLoads() const;
  /// Those of the run and of all its slides.
  [[nodiscard]] QStringList doubts() const;
  [[nodiscard]] TextTable ranking() const;
  [[nodiscard]] static TextTable members(const std::vector<MemberResult>& list, bool per_metre);
  [[nodiscard]] TextTable classes() const;
  [[nodiscard]] TextTable worstMasses() const;

  /// A digest's table, with its facts among the notes; or, if it has none, its factors and facts.
  [[nodiscard]] TextTable calculationTable() const;
  [[nodiscard]] QStringList calculationNotes() const;

  /// Every input with its unit, every warning, the version and the checksums.
  [[nodiscard]] TextTable basis() const;

 private:
  static QString coordinate(double value);
  static QString remarksOn(const StratumRow& row);
  [[nodiscard]] QString factor(double fs) const;
  [[nodiscard]] QString noteCell(const SlideResult& result) const;
  [[nodiscard]] TextTable calculationFacts() const;

  void addSlides(TextTable& table) const;

  const StoredResults& stored_;
  double required_;
};

}  // namespace slipmap
