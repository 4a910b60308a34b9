"""Speed, memory and quality targets. docs/benchmarks.md has the figures."""
