"""The solvers of the shipping study."""
