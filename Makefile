# make, make test, make demo, make install [PREFIX=... DESTDIR=... LIBDIR=...]. README.md has the rest.

PREFIX ?= /usr/local
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
# A relative LIBDIR, such as lib64, is under the prefix.
override LIBDIR := $(if $(filter /%,$(LIBDIR)),$(LIBDIR),$(PREFIX)/$(LIBDIR))

BUILD ?= build
PROFILE ?= release
CARGO ?= cargo
CARGO_TARGET_DIR ?= target
OBJCOPY ?= objcopy
CXXFLAGS ?= -O2
WARNINGS := -Wall -Wextra -Werror

# The version of libpoly's API, and that of this project.
VERSION := 0.2.1
SOVERSION := 0
PACKAGE_VERSION := $(shell sed -n 's/^version = "\(.*\)"/\1/p' Cargo.toml)

ifeq ($(shell uname -s),Darwin)
shared_file = lib$(1).$(VERSION).dylib
shared_soname = lib$(1).$(SOVERSION).dylib
shared_link = lib$(1).dylib
shared_flags = -dynamiclib -install_name @rpath/$(call shared_soname,$(1)) -current_version $(VERSION)
LIBRARY_FLAGS := -Wl,-dead_strip
seal = sed 's/^/_/' $(2) > $(2).darwin && $(LD) -r -all_load -exported_symbols_list $(2).darwin $(1) -o $(3)
else
shared_file = lib$(1).so.$(VERSION)
shared_soname = lib$(1).so.$(SOVERSION)
shared_link = lib$(1).so
shared_flags = -shared -Wl,-soname,$(call shared_soname,$(1))
LIBRARY_FLAGS := -static-libgcc -Wl,-z,defs -Wl,--as-needed -Wl,--exclude-libs,ALL
# Dead code leaves undefined symbols behind, which must go. Function names stay, for profilers.
STRIP_FLAGS := --strip-unneeded --wildcard '--keep-symbol=_ZN*' '--keep-symbol=_R*'
# Dissolving the section groups keeps another Rust library's personality routine from replacing ours.
seal = $(LD) -r --gc-sections --force-group-allocation $$(sed 's/^/-u /' $(2)) $(1) -o $(3).open && \
	$(OBJCOPY) --keep-global-symbols=$(2) -R .llvmbc -R .llvmcmd $(if $(filter release,$(PROFILE)),$(STRIP_FLAGS)) $(3).open $(3)
endif

RUST_ARCHIVE := $(CARGO_TARGET_DIR)/$(PROFILE)/libferropoly.a
RUST_SOURCES := $(shell find src -name '*.rs') Cargo.toml Cargo.lock build.rs
C_HEADERS := $(filter-out include/poly/polyxx.h,$(wildcard include/poly/*.h include/poly/lpx/*.h))
LIBPOLY_SHARED := $(BUILD)/lib/$(call shared_file,poly)
C_LIBRARIES := $(LIBPOLY_SHARED) $(BUILD)/lib/libpoly.a $(BUILD)/lib/libpicpoly.a
STAGE := $(abspath $(BUILD))/stage
STAGED := $(BUILD)/staged

.PHONY: all libraries install install-c uninstall test test-rust test-headers headers check-headers lint clean
.DELETE_ON_ERROR:

# `make V=1` shows every command.
ifneq ($(V),1)
.SILENT:
MAKEFLAGS += --no-print-directory
QUIET := --quiet
endif

all: libraries

include cxx/cxx.mk
include capi-tests/tests.mk
-include benches/bench.mk capi-tests/solvers.mk packaging/packages.mk python/python.mk

libraries: $(C_LIBRARIES) $(CXX_LIBRARIES)

$(RUST_ARCHIVE): $(RUST_SOURCES)
	echo "Compiling the library ($(PROFILE))"
	$(CARGO) rustc $(QUIET) --locked --lib --profile $(PROFILE) --crate-type staticlib --target-dir $(CARGO_TARGET_DIR)
	touch $@

# The API is what the headers declare. All else in the archive becomes local to one object.
$(BUILD)/api.txt: $(C_HEADERS)
	mkdir -p $(BUILD)/lib
	sed -nE 's/^[a-zA-Z].*[ *](lpx?_[A-Za-z0-9_]+)\(.*/\1/p; s/^extern .*(lp_Z);/\1/p' $^ | \
		grep -vE '^lp_variable_order_(max|min)$$' | sort > $@

$(BUILD)/poly.o: $(RUST_ARCHIVE) $(BUILD)/api.txt
	$(call seal,$(RUST_ARCHIVE),$(BUILD)/api.txt,$@)

# Rust's code is position-independent, so the two archives are the same.
$(BUILD)/lib/libpoly.a $(BUILD)/lib/libpicpoly.a: $(BUILD)/poly.o
	rm -f $@
	$(AR) rcs $@ $<

$(LIBPOLY_SHARED): $(BUILD)/poly.o
	$(CC) $(call shared_flags,poly) $(LIBRARY_FLAGS) $(LDFLAGS) -o $@ $< -lgmp -lpthread -ldl
	ln -sf $(@F) $(@D)/$(call shared_soname,poly)
	ln -sf $(call shared_soname,poly) $(@D)/$(call shared_link,poly)

install: install-c install-cxx

install-c: $(C_LIBRARIES)
	install -d "$(DESTDIR)$(INCLUDEDIR)/poly/lpx" "$(DESTDIR)$(LIBDIR)/pkgconfig"
	for header in $(C_HEADERS:include/%=%); do \
		install -m 644 include/$$header "$(DESTDIR)$(INCLUDEDIR)/$$header" || exit; \
	done
	install -m 644 $(filter %.a,$^) "$(DESTDIR)$(LIBDIR)"
	install -m 755 $(LIBPOLY_SHARED) "$(DESTDIR)$(LIBDIR)"
	ln -sf $(call shared_file,poly) "$(DESTDIR)$(LIBDIR)/$(call shared_soname,poly)"
	ln -sf $(call shared_soname,poly) "$(DESTDIR)$(LIBDIR)/$(call shared_link,poly)"
	sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|; s|@VERSION@|$(VERSION)|' \
		poly.pc.in > "$(DESTDIR)$(LIBDIR)/pkgconfig/poly.pc"

uninstall: uninstall-cxx
	rm -f $(foreach header,$(C_HEADERS:include/%=%),"$(DESTDIR)$(INCLUDEDIR)/$(header)")
	rm -f $(foreach file,$(notdir $(C_LIBRARIES)) $(call shared_soname,poly) $(call shared_link,poly) pkgconfig/poly.pc,"$(DESTDIR)$(LIBDIR)/$(file)")
	-rmdir "$(DESTDIR)$(INCLUDEDIR)/poly/lpx" "$(DESTDIR)$(INCLUDEDIR)/poly"

# Tests, examples and benchmarks see the library as its users do: installed.
$(STAGED): $(C_LIBRARIES) $(CXX_LIBRARIES) $(wildcard include/poly/*.h include/poly/*/*.h)
	$(MAKE) --no-print-directory -s install DESTDIR= PREFIX=$(STAGE) LIBDIR=$(STAGE)/lib INCLUDEDIR=$(STAGE)/include
	touch $@

test: test-rust test-headers test-capi test-cxx

test-rust:
	$(CARGO) test --locked --target-dir $(CARGO_TARGET_DIR)

test-headers:
	for header in $(C_HEADERS); do \
		echo "#include \"$$header\"" | $(CC) -std=c99 $(WARNINGS) -fsyntax-only -x c - && \
		echo "#include \"$$header\"" | $(CXX) -std=c++11 $(WARNINGS) -fsyntax-only -x c++ - || exit 1; \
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
