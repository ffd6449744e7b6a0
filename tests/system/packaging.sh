# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The installation's scripts, on systems that make test-install does not have.

# stub NAME COMMANDS
stub() {
	printf '#!/bin/sh\n%s\n' "$2" | stand_in "$1"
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

# The stub's driver is a file that says which version it is.
test_failed_build() {
	local ours
	ours=$(uname -r)
	for release in 1-first "$ours" 9-last; do
		mkdir -p "/lib/modules/$release/build"
		touch "/lib/modules/$release/build/Makefile"
	done
	stub depmod true
	stand_in dkms <<-'END'
		#!/bin/sh
		[ "$1:${4:-}" != "${BROKEN:-}" ] || exit 1
		case $1 in
		add) mkdir -p "${4:-/var/lib/dkms}/$2" ;;
		build) mkdir -p "$8/$2/$4" ;;
		install)
			mkdir -p "/lib/modules/$4/updates/dkms"
			echo "$2" > "/lib/modules/$4/updates/dkms/tinyepd.ko"
			;;
		esac
	END
	upgrade() {
		rm -rf /tmp/tree
		/usr/lib/tinyepd/modules build "$1" /tmp/tree /usr/src &&
			/usr/lib/tinyepd/modules replace "$1" /tmp/tree
	}
	drivers() {
		cat /lib/modules/*/updates/dkms/tinyepd.ko | xargs
	}

	export BROKEN=build:1-first
	exits 0 "Linux 1-first failed" upgrade 1
	is "$(drivers)" "tinyepd/1 tinyepd/1"
	for BROKEN in "build:$ours" build:9-last add: install:1-first "install:$ours" install:9-last; do
		exits 1 "Building" upgrade 2
		is "$(drivers) $(ls /var/lib/dkms/tinyepd)" "tinyepd/1 tinyepd/1 1" "after $BROKEN"
	done
	BROKEN=
	rm "/lib/modules/$ours/build/Makefile"
	exits 1 "has a driver, but no headers" upgrade 2
	touch "/lib/modules/$ours/build/Makefile"
	upgrade 2
	is "$(drivers) $(ls /var/lib/dkms/tinyepd)" "tinyepd/2 tinyepd/2 tinyepd/2 2"
}

# overlays_go_to PLACES CONFIG FOLDER...
overlays_go_to() {
	local wanted="$1"
	rm -rf /boot/firmware
	mkdir -p /boot/firmware /usr/share/tinyepd/overlays
	echo overlay > /usr/share/tinyepd/overlays/tinyepd.dtbo
	printf '%b' "$2" > /boot/firmware/config.txt
	echo "overlay_prefix=mine/" > /boot/firmware/more.txt
	shift 2
	for folder; do
		mkdir -p "/boot/firmware/$folder"
	done
	/usr/lib/tinyepd/kernel-hook
	is "$(find /boot/firmware -name '*.dtbo' -printf '%P\n' | sed s/tinyepd.dtbo// | sort | xargs)" \
		"$wanted"
	/usr/lib/tinyepd/overlays remove
	is_silent find /boot/firmware -name '*.dtbo'
}

test_overlays_go_where_the_firmware_looks() {
	local ubuntu='[all]\r\nos_prefix=current/\r\n[tryboot]\r\nos_prefix=new/ # next\r\n'
	overlays_go_to overlays/ ""
	overlays_go_to overlays/ "#os_prefix=a/\n" overlays a/overlays
	overlays_go_to current/overlays/ "$ubuntu" current/overlays old/overlays
	overlays_go_to "current/overlays/ new/overlays/" "$ubuntu" current/overlays new/overlays
	overlays_go_to "mine/ overlays/" "include more.txt\ninclude config.txt\n" mine overlays
	overlays_go_to "a/ov- ov-" "os_prefix=a/\noverlay_prefix=ov-\n" a
	rm -r /boot/firmware
}

test_next_steps() {
	exits 0 "no config.txt" /usr/lib/tinyepd/next-steps
	mkdir -p /boot/firmware
	echo "#dtoverlay=tinyepd,epd2in9" > /boot/firmware/config.txt
	exits 0 "run 'sudo epdctl setup', which asks" /usr/lib/tinyepd/next-steps
	echo "dtoverlay=tinyepd,epd2in9d,pwr" >> /boot/firmware/config.txt
	is "$(/usr/lib/tinyepd/next-steps | sed '1{/Reboot/d}')" "dtoverlay=tinyepd,epd2in9d,pwr"
	rm -r /boot/firmware
}

test_jobs_fit_into_memory() {
	stub nproc "echo 4"
	for pair in 90000=1 330000=2 7000000=4; do
		echo "MemAvailable: ${pair%=*} kB" > /tmp/meminfo
		mount --bind /tmp/meminfo /proc/meminfo
		is "$(/usr/lib/tinyepd/jobs)" "${pair#*=}"
		umount /proc/meminfo
	done
}
