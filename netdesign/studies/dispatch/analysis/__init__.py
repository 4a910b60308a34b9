"""What is done with a finished dispatch plan."""
