"""Numbers, angles and dates as people write them."""
