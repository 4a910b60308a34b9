"""What is done with a finished distribution plan."""
