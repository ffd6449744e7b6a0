# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The right picture, on every panel and in every rotation.

# guests: pictures-* rows-*
test_mode() {
	local across down size
	size=$(printenv "SIZE_MM_$(get panel | tr - _)")
	across=$(emu get width)
	down=$(emu get height)
	if [ $((ROTATE % 180)) = 0 ]; then
		is "$(epdtest describe)" "SPI ${across}x$down ${size}mm 10.000Hz"
	else
		is "$(epdtest describe)" "SPI ${down}x$across ${size#*x}x${size%x*}mm 10.000Hz"
	fi
	udevadm settle
	[ -c "/dev/epaper/${EPD##*/}-card" ]
	[ -c "/dev/epaper/${EPD##*/}-fb" ]
	# Loading the driver and opening the card must leave the glass alone.
	panel_is resets 0 bytes 0
}

# guests: pictures-* formats smoke-*:gde029a1,epd2in9d rows-* pi?-panels:gde029a1,epd2in9d
test_fbdev() {
	remember
	show frame
	grew refreshes 1 flashes 1
	control_is statistics/refreshes_full 1
	show dot
	epdtest draw mapped
	grew refreshes 3 flashes 1
	remember
	show white
	sleep 3
	remember
	show white
	grew bytes 0
	panel_is booster 0 asleep 0
}

# guests: pictures-* formats smoke-*:gde029a1,epd2in9d rows-*
test_random() {
	put waveform partial
	remember
	epdtest random "${CHANGES:-100}"
	grew flashes 1
	between "$(growth refreshes)" $((${CHANGES:-100} * 3 / 4)) 101 refreshes
}

# guests: pictures-*:rotate=90 smoke-*:gde029a1,epd2in9d rows-*
test_life_cycle() {
	put clean_after 2
	show frame
	dots 2
	remember
	sleep 15
	grew flashes 1
	glass_is_right
	show dot
	sleep 301
	control_is state sleeping
	panel_is asleep 1
	remember
	show dot
	case $(chip):$(get panel) in
	ssd1608:* | il3895:* | *:epd5in0) grew flashes 1 ;;
	*) grew flashes 0 ;;
	esac
	put refresh full
	put sync 1
	glass_is_right
}

# guests: main-path-*
test_show() {
	for pixels in "0 1" "1 0"; do
		echo "P1 2 1 $pixels" | epdctl --device "${EPD##*/}" show -
		glass_is_right
	done
	control_is statistics/refreshes_full 1
	control_is statistics/refreshes_partial 1
}

# guests: pictures-*:rotate=90 clients-* smoke-*:gde029a1 main-path-2:epd2in9d
test_weston() {
	: > /tmp/weston.ini
	# shellcheck disable=SC2086 # a command line
	start_weston kiosk $TERMINAL sh -c 'echo WESTON WORKS; sleep 999'
	text_is_upright check-scanout 8
}

# guests: clients-*
test_labwc() {
	start_seat
	labwc -s "$TERMINAL sh -c 'echo LABWC WORKS; sleep 999'" &
	text_is_upright check-scanout 8
}

# guests: clients-*
test_cage() {
	start_seat
	# shellcheck disable=SC2086 # a command line
	cage -d -- $TERMINAL sh -c 'echo CAGE WORKS; sleep 999' &
	text_is_upright check-scanout 8
}

# guests: clients-*
test_modetest() {
	local mode
	mode=$(epdtest describe | cut -d ' ' -f 2)
	sleep 60 | modetest -M tinyepd -s "SPI-1:$mode" &
	sleep 2
	put sync 1
	# The SMPTE card has its light bars on top.
	light=$(epdtest check-scanout)
	between "${light#* }" 1 "$((${light% *} - 1))" "light pixels in the bottom half"
}

# Linux 6.1 accepts a framebuffer of any format.
# guests: formats smoke-7.x*:gde029a1
test_formats() {
	epdtest formats
}

# guests: smoke-*:gde029a1
test_pipe() {
	is "$(grep -c 'simple_update.*tinyepd' /proc/kallsyms)" "$SIMPLE_PIPE" "simple pipes"
}

# guests: pieces smoke-*:epd1in54-v2
test_pieces() {
	show white
	epdtest pieces
}

# guests: pieces:epd2in9d smoke-*:gde029a1
test_vertical_blanks() {
	epdtest blanks
}

# guests: pictures-*:rotate=90 clients-* smoke-*:gde029a1 main-path-*
test_console() {
	epdtest console
	setsid sh -c 'PS1="> " exec sh -i' <> /dev/tty1 >&0 2>&0 &
	printf '\033c\033[?25l' > /dev/tty1
	epdtest type "echo hi"
	text_is_upright check 1
	kill -9 $!
}
