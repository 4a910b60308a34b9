"""The solvers of the distribution study."""
