"""Road networks, and routes on them."""
