# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What Raspberry Pi OS does around the driver. A virtio GPU stands in for HDMI.

VIRTIO=/sys/bus/virtio/drivers/virtio_gpu

unplug_all() {
	rmmod tinyepd 2> /dev/null || true
	rmmod virtio_gpu 2> /dev/null || true
	udevadm settle
}

# Each gets the lowest numbers that are free.
plug_in() {
	for module; do
		modprobe "$module"
		udevadm settle
	done
}

monitor_is_lit() {
	grep -A 12 '^plane' /sys/kernel/debug/dri/"$(basename "$(ls -d $VIRTIO/virtio*/../drm/card?)" |
		tr -dc 0-9)"/state | grep -q "allocated by = $1" || die "$1 is not on the monitor"
}

# COMMAND runs on the monitor whichever card is first, and epdctl still has the panel.
leaves_the_panel_alone() {
	for order in "tinyepd virtio_gpu" "virtio_gpu tinyepd"; do
		unplug_all
		# shellcheck disable=SC2086 # two names
		plug_in $order
		remember
		"$@" > /dev/null 2>&1 &
		sleep 20
		monitor_is_lit "$1"
		grew refreshes 0
		echo "P1 2 1 1 0" | epdctl show -
		grew refreshes 1
		kill $!
		wait $! || true
	done
}

start_seatd() {
	SEATD_VTBOUND=0 seatd -l silent &
	sleep 0.2
	export WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1
}

# guests: system-pictures
test_labwc_keeps_off() {
	start_seatd
	leaves_the_panel_alone labwc
}

# guests: system-pictures
test_xorg_keeps_off() {
	leaves_the_panel_alone Xorg -retro
}

splash() {
	mkdir -p /run/plymouth
	plymouthd --no-daemon --tty=/dev/tty1 \
		--kernel-command-line="splash plymouth.ignore-serial-consoles plymouth.splash=spinner" &
	sleep 2
	udevadm trigger --subsystem-match=drm
	plymouth show-splash
	sleep 10
}

# guests: system-pictures
test_plymouth_keeps_off() {
	unplug_all
	plug_in tinyepd virtio_gpu
	remember
	splash
	monitor_is_lit plymouthd
	grew refreshes 0
	plymouth quit
}

# logind makes a seat graphical, and lightdm starts a greeter there, for a card with this tag.
# guests: system-pictures system-no-desktop
test_no_login_screen() {
	udevadm settle
	for device in "$EPD"/drm/card? "$EPD"/drm/card?/card?-* "$EPD"/graphics/fb?; do
		[ -e "$device" ] || continue
		udevadm info "$device" > udev.txt
		is "$(grep -c 'CURRENT_TAGS=.*master-of-seat' udev.txt)" 0 "tags of $device"
		matches "$(cat udev.txt)" "ID_SEAT=seat-epaper"
	done
}

# guests: system-plain
test_desktop_by_default() {
	udevadm settle
	udevadm info "$EPD"/drm/card? > udev.txt
	matches "$(cat udev.txt)" "CURRENT_TAGS=.*master-of-seat"
	is "$(grep -c ID_SEAT udev.txt)" 0 "seats"
	splash
	between "$(get statistics/refreshes_full)" 1 1 "refreshes for the splash"
	plymouth quit
}

# guests: system-no-desktop
test_fbdev_still_works() {
	# The console is on it, and its cursor would blink during the check.
	printf '\033[?25l' > /dev/tty1
	show frame
}

monitor_has_the_console() {
	matches "$(cat "/sys/class/graphics/fb$(con2fbmap 1 | sed 's/.* //')/name")" ^virtio
	is "$(cat /sys/class/vtconsole/vtcon1/bind)" 1 "fbcon's switch"
}

text_reaches_the_glass() {
	printf '\033c\033[?25l' > /dev/tty1
	put sync 1
	emu glass blank.pbm
	echo Text > /dev/tty1
	put sync 1
	exits 1 . emu check blank.pbm
}

# guests: system-console
test_console_on_every_boot() {
	for order in tinyepd "tinyepd virtio_gpu" "virtio_gpu tinyepd"; do
		unplug_all
		# shellcheck disable=SC2086 # one name or two
		plug_in $order
		text_reaches_the_glass
	done

	# The firmware's framebuffer had fb0. vc4 removes it, and adds one only for a monitor.
	rmmod virtio_gpu
	udevadm settle
	text_reaches_the_glass
	plug_in virtio_gpu
	text_reaches_the_glass
}

# guests: system-plain
test_monitor_keeps_the_console() {
	for order in "tinyepd virtio_gpu" "virtio_gpu tinyepd"; do
		unplug_all
		# shellcheck disable=SC2086 # two names
		plug_in $order
		monitor_has_the_console
		echo "P1 2 1 1 0" | epdctl show -
	done

	rmmod virtio_gpu
	plug_in virtio_gpu
	monitor_has_the_console
}
