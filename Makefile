# make, make test, make demo, make install [PREFIX=... DESTDIR=... LIBDIR=...]. docs/installing.md has the rest.
# CMakeLists.txt leaves the Rust side to this file.

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
# A relative LIBDIR, such as lib64, is under the prefix.
override LIBDIR := $(if $(filter /%,$(LIBDIR)),$(LIBDIR),$(PREFIX)/$(LIBDIR))

BUILD ?= build
PROFILE ?= release
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Werror
UNOPTIMISED := CARGO_PROFILE_DEV_OPT_LEVEL=0 CARGO_PROFILE_DEV_DEBUG=0

# The version of libpoly's API, and that of this project.
VERSION := $(shell sed -n 's/^.define LIBPOLY_VERSION //p' include/poly/version.h)
SOVERSION := $(firstword $(subst ., ,$(VERSION)))
PACKAGE_VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

include packaging/toolchain.mk

RUST_ARCHIVE := $(call cargo_output,$(CARGO_TARGET_DIR))/libferropoly.a
# It has a target folder of its own, so that it is optimised side by side with the library.
RUST_COMMAND := $(call cargo_output,$(CARGO_TARGET_DIR)/command)/ferropoly
COMMAND := $(BUILD)/bin/ferropoly
RUST_SOURCES := $(shell find src -name '*.rs') Cargo.toml Cargo.lock build.rs
C_HEADERS := $(filter-out include/poly/polyxx.h,$(wildcard include/poly/*.h include/poly/lpx/*.h))
LIBPOLY_SHARED := $(BUILD)/lib/$(call shared_file,poly)
C_LIBRARIES := $(LIBPOLY_SHARED) $(BUILD)/lib/libpoly.a $(BUILD)/lib/libpicpoly.a
STAGE := $(abspath $(BUILD))/stage
STAGED := $(BUILD)/staged

.PHONY: all libraries command install install-c install-command uninstall test test-rust test-unit test-api test-headers headers check-headers lint clean
.DELETE_ON_ERROR:

# `make V=1` shows every command.
ifneq ($(V),1)
.SILENT:
MAKEFLAGS += --no-print-directory
QUIET := --quiet
endif

# Optimising takes one core for minutes, so these goals use all cores unasked.
ifeq ($(MAKELEVEL) $(filter-out all demo install libraries,$(MAKECMDGOALS)),0 )
MAKEFLAGS += -j$(shell getconf _NPROCESSORS_ONLN)
endif

all: command libraries

include cxx/cxx.mk
include capi-tests/tests.mk
-include benches/bench.mk capi-tests/solvers.mk packaging/packages.mk packaging/emulation.mk python/python.mk

libraries: $(C_LIBRARIES) $(CXX_LIBRARIES)

command: $(COMMAND)

# This mangling names the types of a generic function, which packaging/group-code.sh reads.
$(RUST_ARCHIVE): $(filter-out src/bin/%,$(RUST_SOURCES))
	echo "Compiling the library ($(PROFILE))"
	$(call cargo_rustc,$(CARGO_TARGET_DIR)) --lib --crate-type staticlib --no-default-features --features capi \
		-- -C symbol-mangling-version=v0
	touch $@

$(RUST_COMMAND): $(RUST_SOURCES)
	echo "Compiling the command ($(PROFILE))"
	$(call cargo_rustc,$(CARGO_TARGET_DIR)/command) --bin ferropoly --no-default-features --features command -- $(RUSTC_LINK_FLAGS)
	touch $@

$(COMMAND): $(RUST_COMMAND) $(BUILD)/profile.$(PROFILE)
	mkdir -p $(@D)
	install -m 755 $< $@

# The API is what the headers declare. All else in the archive becomes local to one object.
$(BUILD)/api.txt: $(C_HEADERS)
	mkdir -p $(BUILD)/lib
	sed -nE 's/^[a-zA-Z].*[ *](lpx?_[A-Za-z0-9_]+)\(.*/\1/p; s/^extern .*(lp_Z);/\1/p' $^ | \
		grep -vE '^lp_variable_order_(max|min)$$' | sort > $@

# A change of profile counts as a change.
$(BUILD)/profile.$(PROFILE):
	mkdir -p $(BUILD)
	rm -f $(BUILD)/profile.*
	touch $@

$(BUILD)/poly.o: $(RUST_ARCHIVE) $(BUILD)/api.txt $(BUILD)/profile.$(PROFILE)
	$(call seal,$(RUST_ARCHIVE),$(BUILD)/api.txt,$@)

# Rust's code is position-independent, so the two archives are the same.
$(BUILD)/lib/libpoly.a $(BUILD)/lib/libpicpoly.a: $(BUILD)/poly.o
	rm -f $@
	$(AR) rcs $@ $<

$(LIBPOLY_SHARED): $(BUILD)/poly.o
	$(CC) $(call shared_flags,poly) $(LIBRARY_FLAGS) $(LDFLAGS) -o $@ $< -lgmp $(SYSTEM_LIBS)
	ln -sf $(@F) $(@D)/$(call shared_soname,poly)
	ln -sf $(call shared_soname,poly) $(@D)/$(call shared_link,poly)

TEMPLATE_VARIABLES := PREFIX LIBDIR INCLUDEDIR VERSION SOVERSION GMP_CPPFLAGS GMP_LDFLAGS SYSTEM_LIBS \
	POLY_SHARED POLY_SONAME POLYXX_SHARED POLYXX_SONAME
POLY_SHARED := $(call shared_file,poly)
POLY_SONAME := $(call shared_soname,poly)
POLYXX_SHARED := $(call shared_file,polyxx)
POLYXX_SONAME := $(call shared_soname,polyxx)

# $(call install_template,TEMPLATE,FOLDER)
install_template = sed $(foreach name,$(TEMPLATE_VARIABLES),-e 's|@$(name)@|$($(name))|g') $(1) \
	> "$(2)/$(basename $(notdir $(1)))" && chmod 644 "$(2)/$(basename $(notdir $(1)))"

# How CMake learns what this file knows.
.PHONY: cmake-settings
cmake-settings:
	@$(foreach name,$(TEMPLATE_VARIABLES) LIBRARY_FLAGS CXX_PIC_FLAGS CXX_SOURCES,echo 'set($(name) "$($(name))")';)

install: install-command install-c install-cxx

install-command: $(COMMAND)
	install -d "$(DESTDIR)$(BINDIR)"
	install -m 755 $< "$(DESTDIR)$(BINDIR)"

install-c: $(C_LIBRARIES)
	install -d "$(DESTDIR)$(INCLUDEDIR)/poly/lpx" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	for header in $(C_HEADERS:include/%=%); do \
		install -m 644 include/$$header "$(DESTDIR)$(INCLUDEDIR)/$$header" || exit; \
	done
	install -m 644 $(filter %.a,$^) "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(LIBPOLY_SHARED) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(call shared_file,poly) "$(DESTDIR)$(LIBDIR)/$(call shared_soname,poly)"
	ln -sf $(call shared_soname,poly) "$(DESTDIR)$(LIBDIR)/$(call shared_link,poly)"
	$(call install_template,poly.pc.in,$(DESTDIR)$(LIBDIR)/pkgconfig)

uninstall: uninstall-cxx
	rm -f "$(DESTDIR)$(BINDIR)/ferropoly"
	rm -f $(foreach header,$(C_HEADERS:include/%=%),"$(DESTDIR)$(INCLUDEDIR)/$(header)")
	rm -f $(foreach file,$(notdir $(C_LIBRARIES)) $(call shared_soname,poly) $(call shared_link,poly) pkgconfig/poly.pc,"$(DESTDIR)$(LIBDIR)/$(file)")
	-rmdir "$(DESTDIR)$(INCLUDEDIR)/poly/lpx" "$(DESTDIR)$(INCLUDEDIR)/poly"

# Tests, examples and benchmarks see the library as its users do: installed.
$(STAGED): $(C_LIBRARIES) $(CXX_LIBRARIES) $(wildcard include/poly/*.h include/poly/*/*.h)
	$(MAKE) install-c install-cxx DESTDIR= PREFIX=$(STAGE) LIBDIR=$(STAGE)/lib INCLUDEDIR=$(STAGE)/include
	touch $@

test: test-rust test-headers test-capi test-cxx

test-rust: test-unit test-api

test-unit:
	$(CARGO) test $(QUIET) --locked --lib --target-dir $(CARGO_TARGET_DIR)

# Unlike the property tests, these run sooner than they could be optimised.
test-api:
	$(UNOPTIMISED) $(CARGO) test $(QUIET) --locked --test '*' --bins --examples --target-dir $(CARGO_TARGET_DIR)
	$(UNOPTIMISED) $(CARGO) test $(QUIET) --locked --doc --target-dir $(CARGO_TARGET_DIR)

test-headers:
	for header in $(C_HEADERS); do \
		echo "#include \"$$header\"" | $(CC) -std=c99 $(WARNINGS) $(CPPFLAGS) -fsyntax-only -x c - && \
		echo "#include \"$$header\"" | $(CXX) -std=c++11 $(WARNINGS) $(CPPFLAGS) -fsyntax-only -x c++ - || exit 1; \
	done

generate_headers = FERROPOLY_HEADERS=$(abspath $(1)) $(CARGO) check --locked --quiet --features headers --target-dir $(CARGO_TARGET_DIR)

headers:
	$(call generate_headers,include/poly)

check-headers:
	rm -rf $(BUILD)/headers
	$(call generate_headers,$(BUILD)/headers)
	diff -r -x 'polyxx*' include/poly $(BUILD)/headers || { echo "The headers are stale: run make headers."; exit 1; }

lint:
	$(CARGO) fmt --check
	$(CARGO) clippy --locked --all-targets --all-features -- -D warnings
	$(CARGO) clippy --locked --no-default-features -- -D warnings

clean:
	rm -rf $(BUILD) $(CARGO_TARGET_DIR)
