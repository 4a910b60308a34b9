"""Maps, charts, results and case folders as files."""
