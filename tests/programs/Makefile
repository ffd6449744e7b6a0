# SPDX-License-Identifier: GPL-2.0-only

all: emu epdtest own_driver older_driver.so

# The tests start these many thousand times, and they start sooner without the loader.
emu epdtest own_driver: override LDFLAGS += -static

emu: emu.o rig.o
epdtest: bench.o display.o frames.o epdtest.o pictures.o rig.o stress.o timing.o
	$(CC) $(LDFLAGS) -o $@ $^ -ldrm

own_driver: own_driver.o
	$(CC) $(LDFLAGS) -o $@ $^ -lgpiod

older_driver.so: older_driver.c
	$(CC) -D_GNU_SOURCE -Wall -Wextra $(CFLAGS) $(LIBRARY_CFLAGS) $(LDFLAGS) -shared -fPIC -o $@ $<

%.o: %.c rig.h epdtest.h ../../kunit/reference.h
	$(CC) -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter $(CFLAGS) $(LIBRARY_CFLAGS) \
		-c -o $@ $<

install: all
	install -D -t $(DESTDIR)/usr/bin emu epdtest own_driver older_driver.so

.PHONY: all install
