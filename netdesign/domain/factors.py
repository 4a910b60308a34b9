"""The factors behind CO2 and risk, which a project may never have been given."""

from netdesign.project.inputs import Inputs


def never_entered(inputs: Inputs) -> tuple[str, ...]:
    """The figures, of "co2" and "risk", that are 0 only for want of a factor. A factor typed as 0 is entered."""
    project = inputs.project
    has_co2 = _is_typed(inputs, "vehicles", "co2_per_km") or _is_typed(inputs, "supply", "unit_co2")
    has_rate = "accident_rate" in project.settings or _is_typed(inputs, "lanes", "accident_rate")
    has_rate = has_rate or any(layer.accident_rate_column for layer in project.layers)
    has_risk = has_rate and _is_typed(inputs, "products", "impact_radius_km")
    return tuple(name for name, is_entered in (("co2", has_co2), ("risk", has_risk)) if not is_entered)


def _is_typed(inputs: Inputs, table: str, column: str) -> bool:
    typed = inputs.project.rows(table)
    return bool(typed) and any(column in row and column in typed[row.index] for row in inputs.tables.get(table, ()))
