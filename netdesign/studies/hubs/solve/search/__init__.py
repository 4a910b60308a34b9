"""The compiled search of the hubs study."""
