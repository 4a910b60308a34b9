"""The solvers of the routing study."""
