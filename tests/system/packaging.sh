# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The installation's scripts, on systems that make test-install does not have.

# stub NAME COMMANDS
stub() {
	mkdir -p /tmp/bin
	printf '#!/bin/sh\n%s\n' "$2" > "/tmp/bin/$1"
	chmod +x "/tmp/bin/$1"
	PATH=/tmp/bin:$PATH
}

# advice_on CHIP KERNEL FILE...: for a 32-bit system that has these files in its boot partition.
advice_on() {
	local kernel="$2"
	printf 'raspberrypi,any\0brcm,%s\0' "$1" > /tmp/compatible
	shift 2
	rm -rf /boot/firmware
	mkdir -p /boot/firmware
	for file in config.txt "$@"; do
		echo "${SETTING:-arm_boost=1}" > "/boot/firmware/$file"
	done
	mount --bind /tmp/compatible /proc/device-tree/compatible
	/usr/lib/tinyepd/check-headers "/lib/modules/6.12.47+rpt-rpi-$kernel/build" 2>&1 | tail -n 1
	umount /proc/device-tree/compatible
}

test_32_bit_advice() {
	stub dpkg "echo armhf"
	matches "$(advice_on bcm2711 v8 kernel7l.img)" arm_64bit=0
	matches "$(advice_on bcm2837 v8 kernel7.img)" arm_64bit=0
	matches "$(advice_on bcm2711 v8 kernel7.img)" "^Use the 64-bit"
	matches "$(advice_on bcm2712 v8 kernel7.img kernel7l.img)" "^Use the 64-bit"
	matches "$(advice_on bcm2712 2712 kernel7l.img)" "^Use the 64-bit"
	matches "$(SETTING=kernel=kernel8.img advice_on bcm2711 v8 kernel7l.img)" "^Use the 64-bit"
	matches "$(advice_on bcm2837 v7)" "apt install linux-headers-rpi-v7"
	rm -r /boot/firmware
}

test_failed_build() {
	for release in 1-first "$(uname -r)" 9-last; do
		mkdir -p "/lib/modules/$release/build"
		touch "/lib/modules/$release/build/Makefile"
	done
	stub update-initramfs 'echo "initramfs $*" >> /tmp/calls'
	# shellcheck disable=SC2016 # for the stub to expand
	stub dkms '[ "$1" = install ] || exit 0; [ "$4" != "$BROKEN" ] && echo "$4" >> /tmp/calls'

	BROKEN=1-first exits 0 "Linux 1-first failed" /usr/lib/tinyepd/build-modules 1.0
	is "$(xargs < /tmp/calls)" "$(uname -r) 9-last initramfs -u -k all"
	rm /tmp/calls
	BROKEN=$(uname -r) exits 1 "failed" /usr/lib/tinyepd/build-modules 1.0
	is "$(xargs < /tmp/calls)" "1-first 9-last initramfs -u -k all"
}
