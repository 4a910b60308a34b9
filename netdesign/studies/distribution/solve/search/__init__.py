"""The compiled search of the distribution study."""
