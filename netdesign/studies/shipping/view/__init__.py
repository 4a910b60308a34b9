"""A shipping plan on the map, in charts and in words."""
