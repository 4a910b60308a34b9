"""The public Python interface, which `netdesign` exports. docs/python.md describes it.

Importing it loads no solver, and none of pandas, geopandas, networkx or folium: each function loads what it needs.
"""
