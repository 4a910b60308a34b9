"""Capital costs as costs for a horizon."""

DAYS_A_YEAR = 365


def horizon_cost(capital: float, years: float, discount_rate: float, days: float) -> float:
    """The horizon's part of the level yearly payment that repays the capital over its life."""
    yearly = discount_rate / (1 - (1 + discount_rate) ** -years) if discount_rate > 1e-12 else 1 / years
    return capital * yearly * days / DAYS_A_YEAR
