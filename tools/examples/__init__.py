"""A script for each generated example."""
