"""What QGIS shows is what is analysed."""

import json
from pathlib import Path

import processing
from driving import ProjectTest, add_dem, add_vector
from osgeo import gdal
from places import VALLEY
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

TOKYO = QgsCoordinateReferenceSystem("EPSG:4301")


def from_tokyo(projection):
    """The usual three-parameter shift, to a projection on GRS80."""
    return (
        "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad"
        " +step +proj=push +v_3 +step +proj=cart +ellps=bessel"
        " +step +proj=helmert +x=-146.414 +y=507.337 +z=680.507"
        " +step +inv +proj=cart +ellps=GRS80 +step +proj=pop +v_3 +step "
        + projection.toProj().split(" +towgs84")[0].split(" +units")[0]
    )


class ShownTest(ProjectTest):
    def setUp(self):
        super().setUp()
        self.dem = add_dem(VALLEY / "dem.tif")
        self.outlines = add_vector(VALLEY / "outlines.geojson")
        self.first = next(self.outlines.getFeatures()).geometry()
        self.plain = self.factor()

    def analyze(self, **changes):
        parameters = {"UNIT_WEIGHT": 19, "COHESION": 12, "FRICTION": 28, "DEPTH": 12}
        parameters |= {"DEM": self.dem, "OUTLINES": self.outlines, "LOAD": False}
        parameters |= {"METHOD": "bishop", "SURFACE": "outline", "OVERWRITE": True}
        parameters |= {"OUT": str(self.folder / "out")}
        outputs = processing.run("slipmap:analyze", parameters | changes)
        return json.loads(Path(outputs["RESULT"]).read_text())

    def factor(self, **changes):
        return self.analyze(**changes)["results"][0]["fs"]["bishop"]

    def scratch(self, crs, geometry, fields="", values=()):
        layer = add_vector(f"Polygon?crs={crs.authid()}{fields}", "memory")
        feature = QgsFeature(layer.fields())
        feature.setGeometry(geometry)
        feature.setAttributes(list(values))
        layer.dataProvider().addFeatures([feature])
        return layer

    def lowered(self, name, **options):
        """The ground less 3 m, as a layer."""
        path = str(self.folder / name)
        gdal.Translate(
            path, self.dem.source(), scaleParams=[[0, 1000, -3, 997]], **options
        )
        return QgsProject.instance().addMapLayer(QgsRasterLayer(path, name))

    def choose_shift(self):
        project = QgsProject.instance()
        context = project.transformContext()
        context.addCoordinateOperation(
            TOKYO, self.dem.crs(), from_tokyo(self.dem.crs())
        )
        project.setTransformContext(context)
        return QgsCoordinateTransform(self.dem.crs(), TOKYO, project)

    def test_the_projects_datum_transformation_is_used(self):
        self.first.transform(self.choose_shift())
        result = self.analyze(OUTLINES=self.scratch(TOKYO, self.first))
        self.assertAlmostEqual(result["results"][0]["fs"]["bishop"], self.plain, 3)
        self.assertNotIn("ballpark-datum", [note["code"] for note in result["notes"]])

    def test_a_raster_lies_where_the_project_draws_it(self):
        expected = self.factor(WATER_DEPTH=3)
        self.choose_shift()
        path = str(self.folder / "tokyo.tif")
        bessel = "+proj=longlat +ellps=bessel +towgs84=-146.414,507.337,680.507"
        grs80 = self.dem.crs().toProj().replace("+units", "+towgs84=0,0,0 +units")
        source = self.lowered("water.tif").source()
        gdal.Warp(path, source, srcSRS=grs80, dstSRS=bessel, resampleAlg="bilinear")
        water = QgsRasterLayer(path, "water")
        water.setCrs(TOKYO)
        self.assertAlmostEqual(self.factor(WATER_TABLE=water), expected, delta=0.01)

    def test_a_ballpark_transformation_is_doubted(self):
        old = QgsCoordinateReferenceSystem.fromProj("+proj=longlat +ellps=bessel")
        self.first.transform(
            QgsCoordinateTransform(self.dem.crs(), old, QgsProject.instance())
        )
        layer = self.scratch(TOKYO, self.first)
        layer.setCrs(old)
        notes = self.analyze(OUTLINES=layer)["notes"]
        self.assertIn("ballpark-datum", [note["code"] for note in notes])

    def test_a_crs_or_nodata_set_on_a_raster_counts(self):
        water = self.lowered("water.tif", outputSRS="EPSG:32610")
        water.setCrs(self.dem.crs())
        self.assertAlmostEqual(
            self.factor(WATER_TABLE=water), self.factor(WATER_DEPTH=3), 3
        )
        self.dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-50, -40)])
        self.assertAlmostEqual(self.factor(), self.plain, 6)
        self.dem.dataProvider().setUserNoDataValue(1, [QgsRasterRange(0, 9000)])
        with self.assertRaisesRegex(QgsProcessingException, "nodata"):
            self.analyze()

    def test_unsaved_edits_count_when_a_layer_is_named_by_its_path(self):
        path = str(self.folder / "slides.gpkg")
        gdal.VectorTranslate(path, self.outlines.source())
        layer = add_vector(path)
        layer.startEditing()
        self.addCleanup(layer.rollBack)
        layer.deleteFeatures(layer.allFeatureIds()[1:])
        self.assertEqual(len(self.analyze(OUTLINES=path)["results"]), 1)

    def test_open_options_and_clashing_fields(self):
        dem = QgsRasterLayer(self.dem.source() + "|option:NUM_THREADS=1", "dem")
        fields = "&field=geom:string&field=Name:string&field=name:string"
        layer = self.scratch(self.dem.crs(), self.first, fields, ["a", "b", "c"])
        result = self.analyze(DEM=dem, OUTLINES=layer)["results"][0]
        self.assertEqual((result["name"], result["fs"]["bishop"]), ("c", self.plain))
