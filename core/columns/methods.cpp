#include "core/columns/methods.h"

#include <map>

#include "core/columns/bishop.h"
#include "core/columns/hovland.h"
#include "core/columns/rbsm.h"

namespace slipmap {

std::vector<std::string> method_names() {
  return {"hovland", "hovland-classic", "bishop", "janbu", "rbsm"};
}

std::string method_title(const std::string& name) {
  static const std::map<std::string, std::string> titles{
      {"hovland", "Hovland"},
      {"hovland-classic", "Hovland classic"},
      {"bishop", "Bishop"},
      {"janbu", "Janbu"},
      {"rbsm", "RBSM"},
      {"rbsm-elastic", "RBSM elastic"},
      {"fellenius", "Fellenius"},
      {"fellenius-simpson", "Fellenius (Simpson)"},
      {"modified-fellenius", "Modified Fellenius"},
      {"cbcf", "CBCF"},
      {"janbu-corrected", "Janbu corrected"},
      {"janbu-general", "Janbu general"},
      {"swedish", "Swedish"},
      {"spiral", "Log spiral"},
      {"spencer", "Spencer"},
      {"morgenstern-price", "Morgenstern-Price"}};
  const auto found = titles.find(name);
  return found == titles.end() ? name : found->second;
}

Stability run_method(const std::string& name, const Mass& mass, const SlipSurface& surface,
                     double azimuth_deg, const Monitor& monitor) {
  if (name == "hovland") return hovland(mass, azimuth_deg);
  if (name == "hovland-classic") return hovland_classic(mass, azimuth_deg);
  if (name == "bishop") return bishop(mass, azimuth_deg, rotation_axis(mass, surface, azimuth_deg));
  if (name == "janbu") return janbu(mass, azimuth_deg);
  if (name != "rbsm") throw InputError("there is no method called '" + name + "'");
  return stability_of(rbsm(mass, azimuth_deg, monitor));
}

}  // namespace slipmap
