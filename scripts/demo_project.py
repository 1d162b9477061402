"""Runs inside QGIS for scripts/demo --qgis: loads the plugin and shows the valley."""

import os
from pathlib import Path

import processing
from qgis import utils
from qgis.core import (
    QgsBilinearRasterResampler,
    QgsFillSymbol,
    QgsHillshadeRenderer,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer


def show_valley() -> None:
    root = Path(os.environ["SLIPMAP_ROOT"])
    valley = root / "sample_data" / "valley"
    utils.loadPlugin("slipmap")
    utils.startPlugin("slipmap")

    dem = utils.iface.addRasterLayer(str(valley / "dem.tif"), "Valley")
    dem.setRenderer(QgsHillshadeRenderer(dem.dataProvider(), 1, 300, 60))
    dem.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    outlines = utils.iface.addVectorLayer(str(valley / "outlines.geojson"), "", "ogr")
    dashed = {"style": "no", "outline_style": "dot", "outline_color": "black"}
    outlines.renderer().setSymbol(QgsFillSymbol.createSimple(dashed))

    parameters = {"DEM": dem, "OUTLINES": outlines, "DEPTH_FIELD": "depth_m"}
    parameters |= {"UNIT_WEIGHT": 19, "COHESION": 12, "FRICTION": 28, "RU": 0.25}
    parameters |= {"OUT": str(root / "build" / "demo" / "valley"), "OVERWRITE": True}
    processing.run("slipmap:analyze", parameters)
    QTimer.singleShot(200, utils.iface.zoomFull)
    QgsProject.instance().setDirty(False)


QTimer.singleShot(0, show_valley)
