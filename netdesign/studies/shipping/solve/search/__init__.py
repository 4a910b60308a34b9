"""The compiled search of the shipping study."""
