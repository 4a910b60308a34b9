"""What the studies share of the fuel business, each fact once."""
