"""A layer's features as QGIS shows them, as a file for the program."""

from __future__ import annotations

from typing import Any

from qgis import core


def steps_between(source: Any, dem: Any, context: Any) -> list[Any]:
    """Both come onto the map through the project's CRS and its transformations."""
    if source == dem or not (source.ellipsoidAcronym() and dem.ellipsoidAcronym()):
        return []
    project = context.project()
    way = [source, dem]
    if project and project.crs().ellipsoidAcronym() and project.crs() not in way:
        way.insert(1, project.crs())
    chosen = (project or context).transformContext()
    pairs = list(zip(way, way[1:]))
    # With nothing chosen the program reprojects them, and doubts a ballpark shift.
    if len(pairs) == 1 and not chosen.hasTransform(source, dem):
        return []
    return [core.QgsCoordinateTransform(a, b, chosen) for a, b in pairs]


def distinct_fields(fields: Any, named: list[str]) -> Any:
    """A GeoPackage's names ignore case. Of those that clash, a named one is kept."""
    kept: dict[str, str] = {"slipmap_row": "", "slipmap_geometry": ""}
    for name in [*named, "id", "name", *fields.names()]:
        if name in fields.names():
            kept.setdefault(name.lower(), name)
    distinct = core.QgsFields()
    for original in fields:
        field = core.QgsField(original)
        while kept.setdefault(field.name().lower(), field.name()) != field.name():
            field.setName(field.name() + "_")
        distinct.append(field)
    return distinct


def write_snapshot(
    source: Any, path: str, dem_crs: Any, context: Any, named: list[str]
) -> None:
    crs = source.sourceCrs()
    extent = source.sourceExtent()
    # GeoJSON claims degrees whatever its numbers are.
    mislabelled = crs.isGeographic() and abs(extent.yMaximum()) > 91
    steps = [] if mislabelled else steps_between(crs, dem_crs, context)
    options = core.QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.fileEncoding = "UTF-8"
    options.layerOptions = ["FID=slipmap_row", "GEOMETRY_NAME=slipmap_geometry"]
    writer = core.QgsVectorFileWriter.create(
        path,
        distinct_fields(source.fields(), named),
        core.QgsWkbTypes.Type.Unknown,
        dem_crs if steps else crs,
        core.QgsCoordinateTransformContext(),
        options,
    )
    # Broken outlines are repaired or reported row by row, so QGIS need not stop.
    unchecked = core.QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(core.QgsFeatureRequest(), unchecked):
        geometry = feature.geometry()
        try:
            for step in steps:
                geometry.transform(step)
        except core.QgsCsException:
            geometry = core.QgsGeometry()  # which costs its own row
        feature.setGeometry(geometry)
        if not writer.addFeature(feature):
            raise core.QgsProcessingException(writer.errorMessage())
