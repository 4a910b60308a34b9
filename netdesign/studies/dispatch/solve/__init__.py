"""The solvers of the dispatch study."""
