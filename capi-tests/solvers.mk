# make test-solvers [SOLVER_PROBLEMS=20] [SOLVER_SEED=1]: unmodified Yices and cvc5 under each of their options.

SOLVER_PROBLEMS ?= 20
SOLVER_SEED ?= 1

.PHONY: test-solvers

test-solvers: $(BENCH_BUILD)/yices
	@$(bench_python) benches/options.py --problems $(SOLVER_PROBLEMS) --seed $(SOLVER_SEED)
