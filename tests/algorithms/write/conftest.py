import pytest
from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsRemappingSinkDefinition,
)


@pytest.fixture
def appended():
    """Return an output that appends, and fills each field from an expression."""

    def output(destination, **expressions):
        field_map = QgsRemappingSinkDefinition()
        for name, expression in expressions.items():
            field_map.addMappedField(name, QgsProperty.fromExpression(expression))
        definition = QgsProcessingOutputLayerDefinition(str(destination))
        definition.setRemappingDefinition(field_map)
        return definition

    return output
