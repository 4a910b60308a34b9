"""The solvers of the hubs study."""
