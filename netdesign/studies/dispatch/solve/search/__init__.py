"""The compiled search of the dispatch study."""
