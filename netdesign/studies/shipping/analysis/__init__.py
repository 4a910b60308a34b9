"""What is done with a finished shipping plan."""
