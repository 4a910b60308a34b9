"""What is done with a finished hubs plan."""
