#pragma once

class QWidget;

namespace slipmap {

/// Opens the manual, which the plugin carries, at its tutorial.
void showHelp(QWidget* parent);

}  // namespace slipmap
