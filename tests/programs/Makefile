# SPDX-License-Identifier: GPL-2.0-only

all: emu epdtest

# The tests start these many thousand times, and they start sooner without the loader.
override LDFLAGS += -static

emu: emu.o rig.o
epdtest: bench.o display.o frames.o epdtest.o pictures.o rig.o stress.o timing.o
	$(CC) $(LDFLAGS) -o $@ $^ -ldrm

%.o: %.c rig.h epdtest.h ../../kunit/reference.h
	$(CC) -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter $(CFLAGS) $(LIBRARY_CFLAGS) \
		-c -o $@ $<

install: all
	install -D -t $(DESTDIR)/usr/bin emu epdtest

.PHONY: all install
