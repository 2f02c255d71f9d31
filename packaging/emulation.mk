# The C and C++ tests on other processors, under qemu: test-arm64, test-without-avx2. docs/installing.md lists what they need.

# A folder of recordings, *.trace.xz, of which a sample is replayed too.
RECORDINGS ?=
ARM64_BUILD := $(BUILD)/arm64
ARM64 := CROSS_COMPILE=aarch64-linux-gnu- BUILD=$(ARM64_BUILD)
# Debian's standard library for arm64 goes with Debian's compiler.
ARM64_RUSTC ?= $(if $(wildcard $(shell rustc --print sysroot)/lib/rustlib/aarch64-unknown-linux-gnu),rustc,/usr/bin/rustc)

.PHONY: test-arm64 test-without-avx2 test-emulated

# By Make, and then by CMake, which finds the Rust side compiled.
test-arm64: $(if $(RECORDINGS),$(BENCH_BUILD)/replay)
	RUSTC=$(ARM64_RUSTC) $(MAKE) $(ARM64) RUNNER=qemu-aarch64 NATIVE_BUILD=$(abspath $(BUILD)) test-emulated
	cmake -S . -B $(ARM64_BUILD)/cmake -DCMAKE_TOOLCHAIN_FILE=$(CURDIR)/packaging/trial/arm64.cmake \
		-DFERROPOLY_RUSTC=$(ARM64_RUSTC) -DFERROPOLY_PROFILE=$(PROFILE) \
		-DFERROPOLY_CARGO_TARGET_DIR=$(abspath $(CARGO_TARGET_DIR)) > /dev/null
	cmake --build $(ARM64_BUILD)/cmake > /dev/null
	cd $(ARM64_BUILD)/cmake && ctest --output-on-failure

# This processor has no AVX at all, nor carry-less products.
test-without-avx2:
	$(MAKE) RUNNER='qemu-x86_64 -cpu Nehalem' NATIVE_BUILD=$(abspath $(BUILD)) test-emulated

# The tests of the limits need a cap on memory, which qemu ignores. Those of misuse read the last words before an
# abort, to which qemu adds its own.
test-emulated: $(CAPI_DYNAMIC) $(BUILD)/nlsat test-cxx $(if $(RECORDINGS),$(BENCH_BUILD)/replay)
	$(RUNNER) $(BUILD)/nlsat > /dev/null
	capi-tests/run.sh $(filter-out %/limits %/misuse,$(CAPI_DYNAMIC))
	$(if $(RECORDINGS),bash packaging/replay-emulated.sh $(NATIVE_BUILD) $(abspath $(BUILD)) $(RECORDINGS))
