"""A Processing provider for any QGIS, which runs the slipmap program."""
