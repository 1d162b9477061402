// Headers that nearly every file of the plugin reaches, compiled once.
#pragma once

#include <qgsapplication.h>
#include <qgslayertree.h>
#include <qgsmapcanvas.h>
#include <qgsprocessingalgorithm.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

#include <QtWidgets>
#include <filesystem>
#include <variant>
