#include "core/io/json.h"
#include "tests/support/files.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace slipmap::test {

class NotesTest : public QObject {
  Q_OBJECT

 private slots:

  void the_template_is_worded_before_its_values_go_in() {
    const Note note =
        Note::doubt("code", "'{}' has {:.2f} for {}", "--ru {1}", 0.5, phrase("--ru"));
    QCOMPARE(note.english(), "'--ru {1}' has 0.50 for --ru");
    const Wording wording = [](const std::string& pattern) {
      return pattern == "--ru" ? "RU" : "{2}: {1}, {0}";
    };
    QCOMPARE(note.worded(wording), "RU: 0.50, --ru {1}");

    Notes notes;
    notes.add(note);
    const Note read = notes_from(notes_json(notes)).all().at(0);
    QCOMPARE(read.worded(wording), note.worded(wording));
    QVERIFY(read.kind() == "code" && read.severity == Severity::doubt);
  }

  void sentences_may_be_edited_as_strings() {
    Notes notes;
    notes.add(Note::info("first", "one"));
    notes.add(Note::doubt("second", "two"));
    notes.erase(notes.begin());
    notes.emplace_back("three");
    QVERIFY(notes.has("second") && !notes.has("first"));
    QCOMPARE(notes.of(Severity::caution).sentences(), std::vector<std::string>{"three"});
    Message message = say("{} m", 3);
    message += " deep";
    QCOMPARE(message.worded([](const std::string& /*pattern*/) { return "?"; }), "3 m deep");
  }

  void a_batch_prints_each_kind_once_and_its_json_keeps_all() {
    const Folder folder;
    write_raster(folder / "dem.tif", paper_slope, kPaperBox, 1);
    std::vector<Outline> outlines(8);
    for (size_t k = 0; k < outlines.size(); ++k)
      outlines[k].ring = ellipse_ring({20, 30.0 + 8 * k}, 12, 9, 270);
    write_outlines(folder / "slides.geojson", outlines);
    const std::string line =
        "slipmap analyze --dem dem.tif --outlines slides.geojson --method hovland --json "
        "--unit-weight 18 --cohesion 10";
    const Ran ran = shell(folder / "", line + " --friction 20");
    CHECK_SAYS(ran.err, "8 slides (1, 2, 3, 4, 5, …), such as slide 1: no depth was given");
    const QRegularExpression progress("^ *\\d+ %.*\n", QRegularExpression::MultilineOption);
    QCOMPARE(QString::fromStdString(ran.err).remove(progress).count('\n'), 1);
    const Json json = Json::parse(ran.out);
    QCOMPARE(json.at("warnings").size(), size_t{8});
    QVERIFY(json.at("notes").at(7).at("slide") == "8");
    QVERIFY(json.at("results").at(0).at("notes").at(0).at("code") == "depth-estimated");
    QVERIFY(Json::parse(shell(folder / "", line).out).at("error_code") == "missing-setting");
  }
};

SLIPMAP_SUITE(NotesTest);

}  // namespace slipmap::test

#include "notes_test.moc"
