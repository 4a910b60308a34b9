"""What is done with any study's plan: its figures, today's network and the saving, failures, and adopting it."""
