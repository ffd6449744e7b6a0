# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
LIBRARY_CFLAGS ?= $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I libdrm GraphicsMagick))
LIBRARIES ?= $(shell $(PKG_CONFIG) --libs libdrm GraphicsMagick)

OBJECTS := device.o doctor.o image.o main.o setup.o show.o

epdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

%.o: %.c epdctl.h panels.inc
	$(CC) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra $(CPPFLAGS) $(CFLAGS) \
		$(LIBRARY_CFLAGS) -c -o $@ $<

# The overlay is the list of panels: each line's name and comment.
panels.inc: ../../overlays/tinyepd-panel.dtsi
	sed -nE 's/"/\\"/g; s|^\s*(\S+) = .*compatible=.*/\* (.*) \*/|{ "\1", "\2" },|p' $< > $@

install: epdctl
	install -D epdctl $(DESTDIR)$(PREFIX)/bin/epdctl

clean:
	$(RM) epdctl panels.inc $(OBJECTS)

.PHONY: install clean
