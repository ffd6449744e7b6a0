# SPDX-License-Identifier: GPL-2.0-only

CFLAGS ?= -O2
LIBRARY_CFLAGS ?= $(shell pkg-config --cflags libdrm)

counter: counter.c
	$(CC) -Wall -Wextra $(CFLAGS) $(LIBRARY_CFLAGS) $(LDFLAGS) -o $@ $< -ldrm

install: counter
	install -D -t $(DESTDIR)/usr/bin counter

.PHONY: install
