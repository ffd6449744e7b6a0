# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' debian/changelog)

module:
	@packaging/check-headers '$(KDIR)'
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' modules

tools:
	$(MAKE) -C tools/epdctl
	$(MAKE) -C overlays

# The rig installs what it needs, and caches outside the checkout. ONLY= names groups of tests.
test soak:
	@scripts/python suite $@ $(ONLY)

# Rewrites tests/snapshots with what the driver sends now.
snapshots:
	@scripts/python suite $@

test-kernels test-install:
	@scripts/python suite $(@:test-%=%) $(ONLY)

demo bench igt lint:
	@scripts/python jobs.$@

# The overlay's lines, the binding, epdctl's lists and the manual's tables, from the driver's.
generate:
	@scripts/python rig.generate

deb:
	@packaging/deb

install uninstall:
	@packaging/install $@ '$(VERSION)'

# Every installed file, under DESTDIR: for the packages, and for make install.
files: tools
	@packaging/stage '$(DESTDIR)' '$(VERSION)'

clean:
	$(MAKE) -C tools/epdctl clean
	$(MAKE) -C overlays clean
	$(RM) -r out Module.symvers modules.order .*.cmd .module-common.o
	find drivers \( -name '*.o' -o -name '*.ko' -o -name '*.mod*' -o -name '.*.cmd' \
		-o -name modules.order \) -delete

.PHONY: module tools test soak snapshots test-kernels test-install demo bench igt lint generate \
	deb install uninstall files clean
