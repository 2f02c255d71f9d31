# Builds, installs and tests libpolyxx. The top-level Makefile includes this file.

CXX_BUILD := $(BUILD)/cxx
CXX_HEADERS := $(wildcard include/poly/polyxx/*.h)
CXX_SOURCES := $(sort $(wildcard cxx/src/*.cpp))
CXX_OBJECTS := $(CXX_SOURCES:cxx/src/%.cpp=$(CXX_BUILD)/src/%.o)
CXX_SHARED := $(BUILD)/lib/$(call shared_file,polyxx)
CXX_LINKS := $(call shared_soname,polyxx) $(call shared_link,polyxx)
CXX_ARCHIVES := $(BUILD)/lib/libpolyxx.a $(BUILD)/lib/libpicpolyxx.a
CXX_LIBRARIES := $(CXX_SHARED) $(addprefix $(BUILD)/lib/,$(CXX_LINKS)) $(CXX_ARCHIVES)

CXX_COMPILE = $(CXX) -std=c++11 $(WARNINGS) $(CPPFLAGS) $(CXXFLAGS)

# This lets the library's functions inline each other.
ifeq ($(SYSTEM),elf)
CXX_PIC_FLAGS := -fno-semantic-interposition
endif
# This finds the libpoly beside it, since a program's own run path does not serve its libraries.
CXX_RPATH ?= $(BESIDE_ITSELF)

.PHONY: install-cxx uninstall-cxx test-cxx

$(CXX_BUILD)/src/%.o: cxx/src/%.cpp $(wildcard cxx/src/*.h) $(C_HEADERS) $(CXX_HEADERS)
	mkdir -p $(@D)
	$(CXX_COMPILE) -fPIC $(CXX_PIC_FLAGS) -Iinclude -c $< -o $@

$(CXX_SHARED): $(CXX_OBJECTS) $(LIBPOLY_SHARED)
	$(CXX) $(CXXFLAGS) $(call shared_flags,polyxx) $(CXX_RPATH) $(CXX_OBJECTS) $(LIBPOLY_SHARED) \
	  $(LDFLAGS) -lgmp -o $@

$(addprefix $(BUILD)/lib/,$(CXX_LINKS)): $(CXX_SHARED)
	ln -sf $(<F) $@

# The objects are position-independent, so the two archives differ only in name.
$(CXX_ARCHIVES): $(CXX_OBJECTS)
	mkdir -p $(@D)
	rm -f $@
	$(AR) rcs $@ $^

# Installation

CXX_LIB_DIR = $(DESTDIR)$(LIBDIR)
CXX_INCLUDE_DIR = $(DESTDIR)$(INCLUDEDIR)/poly
CXX_CMAKE_DIR = $(CXX_LIB_DIR)/cmake/poly

install-cxx: $(CXX_LIBRARIES)
	install -d "$(CXX_INCLUDE_DIR)/polyxx" "$(CXX_LIB_DIR)/pkgconfig" "$(CXX_CMAKE_DIR)"
	install -m 644 include/poly/polyxx.h "$(CXX_INCLUDE_DIR)"
	install -m 644 $(CXX_HEADERS) "$(CXX_INCLUDE_DIR)/polyxx"
	install -m 644 $(CXX_ARCHIVES) "$(CXX_LIB_DIR)"
	install -m 755 $(CXX_SHARED) "$(CXX_LIB_DIR)"
	for link in $(CXX_LINKS); do ln -sf $(notdir $(CXX_SHARED)) "$(CXX_LIB_DIR)/$$link" || exit; done
	$(call install_template,cxx/polyxx.pc.in,$(CXX_LIB_DIR)/pkgconfig)
	$(call install_template,cxx/cmake/polyConfig.cmake.in,$(CXX_CMAKE_DIR))
	$(call install_template,cxx/cmake/polyConfigVersion.cmake.in,$(CXX_CMAKE_DIR))

uninstall-cxx:
	rm -f $(foreach file,$(notdir $(CXX_LIBRARIES)) pkgconfig/polyxx.pc,"$(CXX_LIB_DIR)/$(file)")
	rm -f $(foreach file,polyxx.h $(CXX_HEADERS:include/poly/%=%),"$(CXX_INCLUDE_DIR)/$(file)")
	rm -f "$(CXX_CMAKE_DIR)/polyConfig.cmake" "$(CXX_CMAKE_DIR)/polyConfigVersion.cmake"
	rmdir "$(CXX_INCLUDE_DIR)/polyxx" "$(CXX_INCLUDE_DIR)" "$(CXX_CMAKE_DIR)" 2>/dev/null || true

# Tests, against the installed tree as a user would build them

CXX_TEST_OBJECTS := \
  $(patsubst cxx/tests/%.cpp,$(CXX_BUILD)/tests/%.o,$(sort $(wildcard cxx/tests/*.cpp)))

$(CXX_BUILD)/tests/%.o: cxx/tests/%.cpp cxx/tests/check.h $(C_HEADERS) include/poly/polyxx.h \
    $(CXX_HEADERS) | $(STAGED)
	mkdir -p $(@D)
	$(CXX_COMPILE) -O0 -pthread -I$(STAGE)/include -c $< -o $@

$(CXX_BUILD)/run-tests: $(CXX_TEST_OBJECTS) $(STAGED)
	$(CXX) $(CXXFLAGS) -pthread $(CXX_TEST_OBJECTS) -L$(STAGE)/lib \
	  -Wl,-rpath,$(abspath $(STAGE)/lib) $(LDFLAGS) -lpolyxx -lpoly -lgmp -o $@

$(CXX_BUILD)/headers-stand-alone: $(C_HEADERS) include/poly/polyxx.h $(CXX_HEADERS) | $(STAGED)
	mkdir -p $(@D)
	for header in polyxx.h $(CXX_HEADERS:include/poly/%=%); do \
	  echo "#include <poly/$$header>" | \
	    $(CXX_COMPILE) -Wall -Wextra -Werror -I$(STAGE)/include -fsyntax-only -x c++ - || exit; \
	done
	touch $@

CXX_TEST_RUNNER ?= $(RUNNER)

# CXX_TEST_RUNNER may name a tool such as valgrind. CXX_TEST_FILTER picks tests by name.
test-cxx: $(CXX_BUILD)/run-tests $(CXX_BUILD)/headers-stand-alone
	$(CXX_TEST_RUNNER) $< $(CXX_TEST_FILTER)
