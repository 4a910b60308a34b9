"""A dispatch plan on the map, in charts and in words."""
