# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
LIBRARY_CFLAGS ?= $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I libdrm GraphicsMagick))
LIBRARIES ?= $(shell $(PKG_CONFIG) --libs libdrm GraphicsMagick)

OBJECTS := device.o doctor.o image.o lists.o main.o setup.o show.o

epdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LIBRARIES)

%.o: %.c epdctl.h
	$(CC) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -Wall -Wextra $(CPPFLAGS) $(CFLAGS) \
		$(LIBRARY_CFLAGS) -c -o $@ $<

install: epdctl
	install -D epdctl $(DESTDIR)$(PREFIX)/bin/epdctl

clean:
	$(RM) epdctl $(OBJECTS)

.PHONY: install clean
