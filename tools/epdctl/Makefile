# SPDX-License-Identifier: GPL-2.0-only

PREFIX ?= /usr
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
LIBRARY_CFLAGS ?= $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags-only-I \
	libdrm $(if $(MINIMAL),,librsvg-2.0 libxml-2.0 pangocairo)))
VERSION := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)

# Libraries that are slow to load are behind modules, so only their own formats pay for them.
MODULES := heif svg text tiff webp
heif_LIBRARIES := -lheif
svg_LIBRARIES := -lrsvg-2 -lcairo -lgio-2.0 -lgobject-2.0 -lglib-2.0 -lxml2 -lz
text_LIBRARIES := -lpangocairo-1.0 -lpango-1.0 -lcairo -lfontconfig -lglib-2.0
tiff_LIBRARIES := -ltiff
webp_LIBRARIES := -lwebpdemux -lwebp

MODULE_FILES := $(patsubst %,epdctl-%.so,$(filter-out $(if $(MINIMAL),heif svg text),$(MODULES)))
MODULE_OBJECTS := $(patsubst %,picture/formats/%.o,$(MODULES) svg_check svg_file terminal)
FOLDERS := . base boot panel picture picture/formats picture/page
SOURCES := $(wildcard $(FOLDERS:%=%/*.c))
OBJECTS := $(filter-out $(MODULE_OBJECTS),$(SOURCES:.c=.o))

all: epdctl $(MODULE_FILES)

# The modules call back into the program, which finds them here or where they are installed.
epdctl: $(OBJECTS)
	$(CC) $(CFLAGS) $(LDFLAGS) -rdynamic -Wl,-rpath,'$$ORIGIN/../lib/epdctl:$$ORIGIN' -o $@ $^ \
		-ldrm -lexif -lfdt -lgif -ljpeg -llcms2 -lm -lpng

epdctl-%.so: picture/formats/%.o
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^ $($*_LIBRARIES)

epdctl-svg.so: picture/formats/svg_check.o picture/formats/svg_file.o
epdctl-text.so: picture/formats/terminal.o

$(MODULE_OBJECTS): PIC := -fPIC

%.o: %.c $(wildcard $(FOLDERS:%=%/*.h))
	$(CC) -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 -DVERSION='"$(VERSION)"' -Wall -Wextra -I. \
		$(CPPFLAGS) $(CFLAGS) $(PIC) $(LIBRARY_CFLAGS) -c -o $@ $<

install: all
	install -D epdctl $(DESTDIR)$(PREFIX)/bin/epdctl
	install -D -m 644 -t $(DESTDIR)$(PREFIX)/lib/epdctl $(MODULE_FILES)

clean:
	$(RM) epdctl *.so $(FOLDERS:%=%/*.o)

.PHONY: all install clean
