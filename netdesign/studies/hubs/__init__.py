"""Tree-of-hubs location."""
