# SPDX-License-Identifier: GPL-2.0-only

OVERLAYS := tinyepd.dtbo tinyepd-mainline.dtbo

all: $(OVERLAYS)

# The loader renames the supply by its unit address, so that two panels can each have one.
%.dtbo: %.dts tinyepd-panel.dtsi
	dtc -@ -Wno-unit_address_vs_reg -Wno-gpios_property -I dts -O dtb -o $@ $<

clean:
	$(RM) $(OVERLAYS)

.PHONY: all clean
