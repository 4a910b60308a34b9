"""The search of the routing study: ruin and recreate, with annealed acceptance.

The moves are those of SISR: Christiaens and Vanden Berghe (2020), "Slack induction by string removals for vehicle
routing problems", Transportation Science 54(2). Limits are soft here, and whole routes can change depot or vehicle.

`race` chooses the sets of depots, `chain` anneals the routes of one, and `anneal` is its compiled loop. Compiled code
allocates nothing, so a number that it changes is held in an array of one.
"""
