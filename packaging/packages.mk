# Packages: dist, deb, test-packages. The tarball, and so the trials, hold what is committed.

DIST_NAME := ferropoly-$(PACKAGE_VERSION)
DIST_TARBALL := $(BUILD)/dist/$(DIST_NAME).tar.gz
DEB_ROOT := $(abspath $(BUILD))/deb
DEB_MAINTAINER ?= The ferropoly developers

.PHONY: dist deb test-packages

dist:
	CARGO=$(CARGO) sh packaging/dist.sh $(DIST_NAME) $(abspath $(DIST_TARBALL))

deb: all
	rm -rf $(DEB_ROOT)
	umask 022 && $(MAKE) install DESTDIR=$(DEB_ROOT)/debian/ferropoly PREFIX=/usr \
		LIBDIR=/usr/lib/$$(dpkg-architecture -qDEB_HOST_MULTIARCH) INCLUDEDIR=/usr/include BINDIR=/usr/bin
	sh packaging/deb.sh $(DEB_ROOT) $(PACKAGE_VERSION) $(VERSION) "$(DEB_MAINTAINER)" $(abspath $(BUILD))/dist

# TRIALS picks some of those in the script.
test-packages: dist
	bash packaging/try-packages.sh $(abspath $(DIST_TARBALL)) $(abspath $(CARGO_TARGET_DIR))/packages $(VENV) $(TRIALS)
