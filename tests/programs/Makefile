# SPDX-License-Identifier: GPL-2.0-only

all: emu epdtest older_driver.so

# The tests start these many thousand times, and they start sooner without the loader.
emu epdtest: override LDFLAGS += -static

emu: emu.o rig.o
epdtest: bench.o display.o frames.o epdtest.o pictures.o rig.o stress.o timing.o
	$(CC) $(LDFLAGS) -o $@ $^ -ldrm

older_driver.so: older_driver.c
	$(CC) -D_GNU_SOURCE -Wall -Wextra $(CFLAGS) $(LIBRARY_CFLAGS) $(LDFLAGS) -shared -fPIC -o $@ $<

%.o: %.c rig.h epdtest.h ../../kunit/reference.h
	$(CC) -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter $(CFLAGS) $(LIBRARY_CFLAGS) \
		-c -o $@ $<

install: all
	install -D -t $(DESTDIR)/usr/bin emu epdtest older_driver.so

.PHONY: all install
