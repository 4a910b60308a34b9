"""What the studies' solvers share: time budget, trade-offs, fronts and the MILP helper."""
