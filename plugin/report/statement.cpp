#include "plugin/report/statement.h"

#include "plugin/qt_text.h"

namespace slipmap {
namespace {

constexpr std::array kPapers{
    "Baum, Savage and Godt (2008). TRIGRS: a Fortran program for transient rainfall infiltration "
    "and grid-based regional slope-stability analysis, version 2.0.",
    "Bishop (1955). The use of the slip circle in the stability analysis of slopes.",
    "Chen et al. (2003). A simplified method for 3D slope stability analysis.",
    "Fellenius (1936). Calculation of the stability of earth dams.",
    "Hovland (1977). Three-dimensional slope stability analysis method.",
    "Hungr, Salgado and Byrne (1989). Evaluation of a three-dimensional method of slope stability "
    "analysis.",
    "Ito and Matsui (1975). Methods to estimate lateral force acting on stabilizing piles.",
    "Iverson (2000). Landslide triggering by rain infiltration.",
    "Janbu (1973). Slope stability computations.",
    "Kawai (1978). New discrete models and their application to seismic response analysis of "
    "structures.",
    "Montgomery and Dietrich (1994). A physically based model for the topographic control on "
    "shallow landsliding.",
    "Morgenstern and Price (1965). The analysis of the stability of general slip surfaces.",
    "Newmark (1965). Effects of earthquakes on dams and embankments.",
    "Sawada and Nomachi (1986). A note on displacement of slope accepted seismic sine-wave.",
    "Spencer (1967). A method of analysis of the stability of embankments assuming parallel "
    "inter-slice forces.",
    "Tsuchida (2016). Circle slide stability analysis by circle bearing capacity factor method and "
    "its application."};

}  // namespace

QString MethodStatement::cite(const QString& author) {
  for (const QString paper : kPapers) {
    if (!paper.startsWith(author)) continue;
    if (!references.contains(paper)) references << paper;
    return paper.section(')', 0, 0) + ')';
  }
  return author;
}

QString MethodStatement::ofMethod(const std::string& name, bool in_3d) {
  const QString title = translated(method_title(name));
  if (name.starts_with("hovland") || name.find("fellenius") != std::string::npos)
    return tr("%1 neglects the forces within the mass, and mostly reads low; after %2.")
        .arg(title, cite(in_3d ? "Hovland" : "Fellenius"));
  if (name == "bishop")
    return tr("%1 balances the vertical forces and the moment; after %2.")
        .arg(title, cite(in_3d ? "Hungr" : "Bishop"));
  if (name.starts_with("janbu") || name == "swedish")
    return tr("%1 balances the forces; after %2.").arg(title, cite(in_3d ? "Hungr" : "Janbu"));
  if (name.starts_with("rbsm"))
    return tr("%1 joins rigid bodies by springs that yield; after %2.").arg(title, cite("Kawai"));
  if (name == "cbcf")
    return tr("%1 corrects the slices by bearing capacity factors; after %2.")
        .arg(title, cite("Tsuchida"));
  const char* source = name == "spencer" ? "Spencer" : "Morgenstern";
  return tr("%1 balances both the forces and the moments; after %2.")
      .arg(title, cite(in_3d ? "Chen" : source));
}

void MethodStatement::addExtras(const Job& job) {
  if (!job.rain.empty())
    paragraphs << tr("Rain soaks straight down into wet, even soil, after %1 and %2. Runoff and "
                     "flow from the sides are left out.")
                      .arg(cite("Iverson"), cite("Baum"));
  if (job.transmissivity)
    paragraphs << tr("Steady recharge flows along the slope in the soil, after %1.")
                      .arg(cite("Montgomery"));
  if (job.kh > 0.0 || !job.kh_raster.empty())
    paragraphs << tr("The earthquake acts as a steady horizontal force.");
  if (!job.record.empty() || !job.record_folder.empty() || !job.sine.empty())
    paragraphs
        << tr("Displacement is that of a rigid block whose strength does not change, after %1.")
               .arg(cite("Newmark"));
  if (!job.anchors.empty() || !job.piles.empty())
    paragraphs << tr(
        "Each anchor or pile acts as a force where it crosses the slip surface. Its own design is "
        "not checked.");
  if (!job.piles.empty())
    paragraphs << tr("A pile without a stated shear takes the force of %1.").arg(cite("Ito"));
}

MethodStatement::MethodStatement(const StoredResults& stored) {
  const std::string& command = stored.command_name();
  const bool in_3d = command == "analyze" || command == "map" || command == "effect";
  if (command == "rain") {
    paragraphs << tr(
        "Each cell is an endless slope, and has the least F of the planes within its soil.");
  } else if (command == "spiral") {
    paragraphs << tr("The slope turns as one block on a log spiral, after %1.").arg(cite("Sawada"));
  } else if (command == "bearing") {
    paragraphs << tr("The footing fails on a circle, after %1.").arg(cite("Tsuchida"));
  } else if (command != "newmark") {
    paragraphs << (in_3d ? tr("The mass above a slip surface is cut into vertical columns.")
                         : tr("The section above a slip line is cut into vertical slices.")) +
                      ' ' +
                      tr("F is the number by which the soil's strength must be divided to bring "
                         "the mass to the point of sliding.");
    for (const std::string& method : stored.job().methods) paragraphs << ofMethod(method, in_3d);
  }
  addExtras(stored.job());
  paragraphs << tr(
      "Limits: the result holds only for the ground, soil, water and loads given, and for the "
      "surfaces tried. A search can "
      "miss the least F. Creep, progressive failure, liquefaction and the reach of the debris are "
      "not covered.");
  references.sort();
}

}  // namespace slipmap
