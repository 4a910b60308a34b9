"""The studies, and the interface through which the rest of the product sees them."""
