"""What is done with a finished routing plan."""
