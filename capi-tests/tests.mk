# The C tests, the differential fuzzer and the demo, all built against the staged install.
# The including Makefile sets BUILD, STAGE, STAGED, CC and WARNINGS.

COMPAT_SEED ?= 1
# A number of rounds, or of seconds with an "s".
COMPAT_LENGTH ?= 20s
# The path of a libpoly 0.2.1 to compare with; fetched when empty.
COMPAT_REFERENCE ?=
# `make soak` gives this long to the fuzzer, and as long again to the property tests together.
SOAK_SECONDS ?= 1200
SOAK_SEED ?= $(shell date +%s)

CAPI_BUILD := $(BUILD)/capi-tests
CAPI_FLAGS = -O1 -g $(WARNINGS) -D_GNU_SOURCE -I$(STAGE)/include $(CPPFLAGS)
CAPI_NAMES := $(basename $(notdir $(wildcard capi-tests/*.c)))
CAPI_OBJECTS := $(CAPI_NAMES:%=$(CAPI_BUILD)/%.o)
CAPI_SUPPORT := $(patsubst capi-tests/%.c,$(CAPI_BUILD)/%.o,$(wildcard capi-tests/support/*.c))
CAPI_STATIC := $(CAPI_NAMES:%=$(CAPI_BUILD)/static/%)
CAPI_DYNAMIC := $(CAPI_NAMES:%=$(CAPI_BUILD)/dynamic/%)
COMPAT_OBJECTS := $(patsubst capi-tests/%.c,$(CAPI_BUILD)/%.o,$(wildcard capi-tests/compat/*.c))
CAPI_MEMCHECK := valgrind -q --fair-sched=try --error-exitcode=1 --leak-check=full \
  --show-leak-kinds=definite,indirect --errors-for-leak-kinds=definite,indirect

.PHONY: test-capi test-valgrind test-compat soak demo run-demo

test-capi: $(CAPI_STATIC) $(CAPI_DYNAMIC)
	capi-tests/check-coverage.sh $(STAGE)/lib/libpoly.so $(CAPI_OBJECTS) $(CAPI_SUPPORT)
	capi-tests/run.sh $(CAPI_STATIC) $(CAPI_DYNAMIC)

# The misuse tests end in abort, with memory in use by design, and valgrind cannot live under the limits' cap.
# Helgrind knows neither Rust's atomics nor its locks, so it sees only the threads that share nothing.
test-valgrind: $(CAPI_DYNAMIC) $(BUILD)/nlsat
	$(CAPI_MEMCHECK) $(BUILD)/nlsat >/dev/null
	valgrind -q --error-exitcode=1 --tool=helgrind $(CAPI_BUILD)/dynamic/threads
	RUNNER='$(CAPI_MEMCHECK)' capi-tests/run.sh $(filter-out %/misuse %/limits,$(CAPI_DYNAMIC))

test-compat: $(CAPI_BUILD)/compat/fuzz $(STAGED)
	reference=$(or $(COMPAT_REFERENCE),$$(capi-tests/compat/reference.sh $(BUILD)/reference)) && \
	  $< $(STAGE)/lib/libpoly.so "$$reference" $(COMPAT_SEED) $(COMPAT_LENGTH)

soak: PROPERTIES = $(shell grep -r 'for_all.[0-9]' src | wc -l)
soak:
	$(MAKE) test-compat COMPAT_SEED=$(SOAK_SEED) COMPAT_LENGTH=$(SOAK_SECONDS)s
	FERROPOLY_SEED=$(SOAK_SEED) FERROPOLY_SECONDS=$$(($(SOAK_SECONDS) * 1000 / $(PROPERTIES)))e-3 \
	  $(CARGO) test --locked --lib --target-dir $(CARGO_TARGET_DIR) -- --test-threads 1

# Optimising takes minutes, and these problems are tiny. So unless that is done, the demo has a quick build of its own.
demo:
	if $(MAKE) -q $(COMMAND) $(BUILD)/lib/libpoly.a; then $(MAKE) run-demo; else \
	  echo "The demo is built unoptimised, in $(BUILD)/demo. For use and for timing, run make."; \
	  $(UNOPTIMISED) $(MAKE) PROFILE=dev BUILD=$(BUILD)/demo CARGO_TARGET_DIR=$(CARGO_TARGET_DIR)/demo run-demo; \
	fi

run-demo: $(COMMAND) $(BUILD)/nlsat
	echo "== A small solver in C, on libpoly's API: examples/nlsat.c"
	$(BUILD)/nlsat
	for problem in $(sort $(wildcard examples/problems/*)); do \
	  echo && echo "== $(COMMAND) $$problem" && $(COMMAND) $$problem || exit; \
	done

# Not staged, so that the demo need not wait for the C++ library.
$(BUILD)/nlsat: examples/nlsat.c $(BUILD)/lib/libpoly.a
	$(CC) -std=c99 -O2 -g $(WARNINGS) -Iinclude $(CPPFLAGS) $^ $(LDFLAGS) -lgmp -o $@

$(CAPI_OBJECTS) $(CAPI_SUPPORT): $(CAPI_BUILD)/%.o: capi-tests/%.c $(wildcard capi-tests/support/*.h) $(STAGED)
	mkdir -p $(@D)
	$(CC) -std=c99 $(CAPI_FLAGS) -c $< -o $@

# Only programs that start threads or set the rounding mode get a flag, so the rest prove that the archive needs none.
$(foreach name,budget sharing size threads,$(CAPI_BUILD)/static/$(name) $(CAPI_BUILD)/dynamic/$(name)): CAPI_LINK := -pthread
$(CAPI_BUILD)/static/rounding $(CAPI_BUILD)/dynamic/rounding: CAPI_LINK := -lm

$(CAPI_STATIC): $(CAPI_BUILD)/static/%: $(CAPI_BUILD)/%.o $(CAPI_SUPPORT)
	mkdir -p $(@D)
	$(CC) $^ $(STAGE)/lib/libpoly.a $(LDFLAGS) -lgmp $(CAPI_LINK) -o $@

$(CAPI_DYNAMIC): $(CAPI_BUILD)/dynamic/%: $(CAPI_BUILD)/%.o $(CAPI_SUPPORT)
	mkdir -p $(@D)
	$(CC) $^ -L$(STAGE)/lib -Wl,-rpath,$(abspath $(STAGE)/lib) -lpoly $(LDFLAGS) -lgmp $(CAPI_LINK) -o $@

$(COMPAT_OBJECTS): $(CAPI_BUILD)/%.o: capi-tests/%.c $(wildcard capi-tests/compat/*.h) $(STAGED)
	mkdir -p $(@D)
	$(CC) -std=c11 $(CAPI_FLAGS) -O0 -c $< -o $@

$(CAPI_BUILD)/compat/fuzz: $(COMPAT_OBJECTS)
	$(CC) $^ $(LDFLAGS) -lgmp -ldl -lm -o $@
