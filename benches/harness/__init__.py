"""What the side-by-side benchmarks share. `make bench` sets up their environment."""
