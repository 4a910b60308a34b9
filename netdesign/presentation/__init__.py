"""A run as a scene and as a report."""
