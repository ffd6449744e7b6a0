# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Two chips on one glass, and the chips that mind when their select rises.

# guests: two-selects-*
test_one_display_with_two_selects() {
	is "$(find "$DRIVER" -name 'spi*' | wc -l)" 1 devices
	is "$(find "$EPD/drm" -maxdepth 1 -name 'card*' | wc -l)" 1 cards
	is "$(grep -c '|tinyepd second' /sys/kernel/debug/gpio)" 1 "labelled second selects"
	panel_is selects 0 pulled_up 1

	# With three times the usual time, this is over the 32 s after which Inky stops the booster.
	emu slow 3
	matches "$(epdctl doctor)" "second-cs GPIO(7|16)"
	panel_is selects 0 booster 0 refreshes 1
	control_is statistics/errors 0
}

# In a command, in the data of one for the left chip, and in each half of the picture.
# guests: two-selects-waveshare
test_selects_rise_after_a_failed_transfer() {
	show frame
	for nth in 1 2 100 200; do
		emu fail $nth
		put refresh full
		await_state error
		panel_is selects 0 booster 0
		put sync 1
	done
	glass_is_right
}

# heard RULES EVENT...: the emulator finds so many faults of the selects in these events.
heard() {
	local rules="$1" event
	shift
	echo "replay epd13in3e" > "/sys/kernel/debug/emulator/${EPD##*/}/control"
	for event; do
		emu "5000 $event"
	done
	panel_is broken_select "$rules"
	emu forgive
}

# guests: select-rules
test_emulator_minds_the_selects() {
	unbind
	heard 0 "select 3" "cmd 00" "data df" "data 69" "select 0" "select 1" "cmd b6" "data 07"
	heard 1 "select 3" "cmd 00" "data df" "select 0" "select 3" "data 69"
	heard 1 "select 3" "cmd 00" "select 1" "data df69"
	heard 1 "select 3" "cmd 50" "data f7" "cmd 60"
	heard 1 "cmd 04"
	heard 1 "select 1" "cmd 04"
}

# A change on each side of the middle, and in the byte that both chips take.
# guests: halves:epd5in79
test_changes_at_the_middle() {
	local x
	for x in 0 391 392 395 396 399 400 791; do
		remember
		python3 -c "
import sys
rows = bytearray(99 * 272)
rows[99 * 7 + $x // 8] = 0x80 >> $x % 8
sys.stdout.buffer.write(b'P4 792 272 ' + rows)" > /tmp/dot.pbm
		ctl show /tmp/dot.pbm
		emu check /tmp/dot.pbm
		[ $x = 0 ] || grew refreshes 1 flashes 0
	done
}

# guests: halves:epd2in7,epd2in7b
test_a_select_for_each_byte() {
	remember
	show_card
	is "$(growth transfers)" "$(growth bytes)" "transfers, for as many bytes"
}
