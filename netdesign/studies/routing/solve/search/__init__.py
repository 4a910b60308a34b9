"""The compiled search of the routing study."""
