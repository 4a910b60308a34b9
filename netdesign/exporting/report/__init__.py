"""A report on a plan, for a manager: PDF, HTML or Word."""
