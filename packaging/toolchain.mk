# Which machine we build for, and how libraries are named, sealed and linked there. All follows from the C compiler.

ifdef CROSS_COMPILE
CC := $(CROSS_COMPILE)gcc
CXX := $(CROSS_COMPILE)g++
endif

# A compiler knows its own binutils.
tool = $(shell $(CC) -print-prog-name=$(1))
ifeq ($(origin AR),default)
AR = $(call tool,ar)
endif
ifeq ($(origin LD),default)
LD = $(call tool,ld)
endif
OBJCOPY ?= $(call tool,objcopy)
OBJDUMP ?= $(call tool,objdump)

ifdef GMP_PREFIX
GMP_CPPFLAGS := -I$(abspath $(GMP_PREFIX))/include
GMP_LDFLAGS := -L$(abspath $(GMP_PREFIX))/lib
endif
override CPPFLAGS += $(GMP_CPPFLAGS)
override LDFLAGS += $(GMP_LDFLAGS)

# Each takes a triple, or the words of uname.
processor_of = $(patsubst arm64,aarch64,$(patsubst amd64,x86_64,$(firstword $(subst -, ,$(1)))))
has_any = $(strip $(foreach word,$(1),$(findstring $(word),$(2))))
system_of = $(if $(call has_any,apple Darwin,$(1)),darwin,$(if $(call has_any,mingw windows _NT,$(1)),windows,elf))

MACHINE := $(shell $(CC) -dumpmachine)
BUILDER := $(shell uname -m) $(shell uname -s)
PROCESSOR := $(call processor_of,$(MACHINE))
SYSTEM := $(call system_of,$(MACHINE))

rust_system.elf = unknown-linux-$(if $(findstring musl,$(MACHINE)),musl,gnu)
rust_system.darwin = apple-darwin
rust_system.windows = pc-windows-gnu
# Empty for a native build.
ifneq ($(PROCESSOR) $(SYSTEM),$(call processor_of,$(BUILDER)) $(call system_of,$(BUILDER)))
RUST_TARGET ?= $(PROCESSOR)-$(rust_system.$(SYSTEM))
endif

shared_file = lib$(1).so.$(VERSION)
shared_soname = lib$(1).so.$(SOVERSION)
shared_link = lib$(1).so
shared_flags = -shared -Wl,-soname,$(call shared_soname,$(1))

# $(call seal,ARCHIVE,SYMBOLS,OBJECT) makes one object of the archive, in which only the listed symbols are global.
ifeq ($(SYSTEM),darwin)
shared_file = lib$(1).$(VERSION).dylib
shared_soname = lib$(1).$(SOVERSION).dylib
shared_link = lib$(1).dylib
shared_flags = -dynamiclib -install_name @rpath/$(call shared_soname,$(1)) -current_version $(VERSION)
LIBRARY_FLAGS := -Wl,-dead_strip
BESIDE_ITSELF := -Wl,-rpath,@loader_path
# The compiler tells the linker the processor and the system's version.
seal = sed 's/^/_/' $(2) > $(2).darwin && \
	$(CC) -r -nostdlib $$(sed 's/^/-u /' $(2).darwin) -Wl,-exported_symbols_list,$(2).darwin $(1) -o $(3)
else ifeq ($(SYSTEM),windows)
ifeq ($(filter cmake-settings %/poly.o,$(MAKECMDGOALS)),)
$(error For Windows, build with CMake)
endif
# What Rust's standard library imports.
SYSTEM_LIBS := -lkernel32 -lntdll -luserenv -lws2_32 -ldbghelp
# The archive also holds stubs of imports, which must stay global. So nothing is hidden.
seal = $(LD) -r $$(sed 's/^/-u /' $(2)) $(1) -o $(3)
else
# A static GMP stays visible, so that the program and the library share one allocator.
LIBRARY_FLAGS := -static-libgcc -Wl,-z,defs -Wl,--as-needed -Wl,--exclude-libs,libgcc_eh.a
SYSTEM_LIBS := -lpthread -ldl
BESIDE_ITSELF := -Wl,-rpath,'$$ORIGIN'
# Dead code leaves undefined symbols behind, which must go. Function names stay, for profilers.
STRIP_FLAGS := --strip-unneeded --wildcard '--keep-symbol=_ZN*' '--keep-symbol=_R*' \
	$(if $(filter-out release,$(PROFILE)),'--keep-section=.debug*')
# Dissolving the section groups keeps another Rust library's personality routine from replacing ours.
# Stripping is a step of its own, since its wildcards would slow the search in the list.
seal = $(LD) -r --gc-sections --force-group-allocation $$(sed 's/^/-u /' $(2)) $(1) -o $(3).open && \
	$(OBJCOPY) --keep-global-symbols=$(2) -R .llvmbc -R .llvmcmd $(3).open && \
	$(OBJDUMP) -h $(3).open | sh packaging/group-code.sh > $(3).hot && \
	$(OBJCOPY) $(STRIP_FLAGS) @$(3).hot $(3).open $(3)
endif

# Windows cannot start a script in place of a compiler. There CPATH and LIBRARY_PATH name a private GMP.
ifneq ($(call system_of,$(BUILDER)),windows)
GMP_PROBE = CC="$(CURDIR)/packaging/gmp-probe.sh" GMP_PROBE_CC="$(CC) $(CPPFLAGS)"
endif

# $(call cargo_rustc,TARGET_DIR) compiles for the machine, and leaves its result in $(call cargo_output,TARGET_DIR).
cargo_rustc = MAKEFLAGS= $(GMP_PROBE) $(CARGO) rustc $(QUIET) --locked --profile $(PROFILE) --target-dir $(1) \
	$(if $(RUST_TARGET),--target $(RUST_TARGET) --features gmp-mpfr-sys/force-cross)
cargo_output = $(1)/$(addsuffix /,$(RUST_TARGET))$(patsubst dev,debug,$(PROFILE))
# For what rustc links itself.
RUSTC_LINK_FLAGS = $(if $(RUST_TARGET),-C linker=$(firstword $(CC)) \
	$(addprefix -C link-arg=,$(wordlist 2,$(words $(CC)),$(CC)))) $(addprefix -C link-arg=,$(LDFLAGS))
