"""Prices on each rack's arms and each pool's tankers through the day: a lower bound, and a guide to the search.

It is a Lagrangian relaxation (Fisher, 1981). With the prices paid, each order picks its option and start alone.
Whatever the prices, what the orders then pay, less the price of all capacity, is at most any plan's cost.
"""
