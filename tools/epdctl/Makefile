# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
LIBRARY_CFLAGS ?= $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I \
	libdrm librsvg-2.0 pangocairo))
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)

# Libraries that are slow to load are behind modules, so only their own formats pay for them.
MODULES := heif svg text tiff webp
heif_LIBRARIES := -lheif
svg_LIBRARIES := -lrsvg-2 -lcairo
text_LIBRARIES := -lpangocairo-1.0 -lpango-1.0 -lcairo -lglib-2.0
tiff_LIBRARIES := -ltiff
webp_LIBRARIES := -lwebpdemux -lwebp

MODULE_FILES := $(MODULES:%=epdctl-%.so)
FOLDERS := . base boot panel picture picture/formats
SOURCES := $(wildcard $(FOLDERS:%=%/*.c))
OBJECTS := $(patsubst %.c,%.o,$(filter-out $(MODULES:%=picture/formats/%.c),$(SOURCES)))

all: epdctl $(MODULE_FILES)

# The modules call back into the program, which finds them here or where they are installed.
epdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -rdynamic -Wl,-rpath,'$$ORIGIN/../lib/epdctl:$$ORIGIN' -o $@ $^ \
		-ldrm -lexif -lfdt -lgif -ljpeg -lpng

epdctl-%.so: picture/formats/%.o
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $< $($*_LIBRARIES)

$(MODULES:%=picture/formats/%.o): PIC := -fPIC

%.o: %.c $(wildcard $(FOLDERS:%=%/*.h))
	$(CC) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' -Wall -Wextra -I. \
		$(CPPFLAGS) $(CFLAGS) $(PIC) $(LIBRARY_CFLAGS) -c -o $@ $<

install: all
	install -D epdctl $(DESTDIR)$(PREFIX)/bin/epdctl
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/lib/epdctl $(MODULE_FILES)

clean:
	$(RM) epdctl *.so $(FOLDERS:%=%/*.o)

.PHONY: all install clean
