# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# However a frame comes, it reaches the glass; and what blinks costs nothing.

# guests: frames:gde029a1,rotate=0
test_cursor_is_held() {
	show white
	remember
	epdtest blink cursor 200 100
	between "$(growth refreshes)" 1 3 refreshes
	between "$(get statistics/frames_skipped)" 97 100 "skipped frames"
	sleep 3
	glass_is_right

	remember
	epdtest blink both 200 100
	between "$(growth refreshes)" 10 13 "refreshes for a cursor beside ten changes"
	sleep 3
	glass_is_right
}

# guests: frames:rotate=0
test_two_cursors_are_held() {
	for kind in together apart uneven; do
		show white
		sleep 3
		remember
		epdtest blink $kind 500 60
		between "$(growth refreshes)" 1 6 "refreshes for two cursors, $kind"
		sleep 3
		glass_is_right
	done
}

# The blinking ends in its off state, and is held for another 1.2 s.
# guests: frames:rotate=0
test_warning_stays_visible() {
	for kind in cursor both arriving; do
		show white
		sleep 3
		epdtest blink $kind 600 20
		is "$(epdtest warning)" visible "the warning, $kind"
		sleep 3
		is "$(epdtest warning)" gone "the warning after its end, $kind"
	done
}

# guests: frames:gde029a1,rotate=0
test_other_changes_are_not_held() {
	put waveform partial
	for kind in clock large bar; do
		show white
		remember
		epdtest blink $kind 1000 12
		grew refreshes 12
	done
}

# guests: frames:rotate=0
test_holding_can_be_turned_off() {
	show white
	epdtest blink cursor 500 10
	is "$(epdtest warning)" visible
	put hold_cursor 0
	sleep 0.5
	is "$(epdtest warning)" gone
	remember
	epdtest blink cursor 1000 20
	grew refreshes 20
}

# guests: frames:hold_cursor=0
test_not_held_from_the_overlay() {
	control_is hold_cursor 0
	epdtest random 1
}

# guests: formats:epd2in13d
test_unreadable_buffer() {
	failslab_filter require begin_cpu_udmabuf
	epdtest unreadable
	matches "$(dmesg)" "cannot read an imported buffer"
	dmesg -C
}

fail_always() {
	echo -1 > "$FAILSLAB/times"
	echo "$1" > "$FAILSLAB/probability"
}

# guests: formats:epd2in13d
test_unreadable_frame_fails_a_sync() {
	failslab_filter require begin_cpu_udmabuf
	fail_always 100
	epdtest imported &
	sleep 2
	put_fails sync 1 "Bad address"
	fail_always 0
	sleep 10
	remember
	put sync 1
	grew refreshes 1
	dmesg -C
}

# guests: formats:epd2in13d
test_failed_fbdev_commit_is_tried_again() {
	show frame
	failslab_filter require drm_atomic_helper_dirtyfb
	fail_always 100
	epdtest draw dot
	put_fails sync 1 "Cannot allocate memory"
	fail_always 0
	sleep 5
	glass_is_right
	dmesg -C
}

# guests: frames:gde029a1,hold_cursor=0
test_buffers_are_freed() {
	local list
	list=/sys/kernel/debug/dri/$(basename "$EPD"/drm/card* | tr -dc 0-9)/framebuffer
	epdtest abandon
	# The last one stays on the screen, unless fbdev's takes its place.
	if [ -e "$EPD/graphics" ]; then left=0; else left=1; fi
	is "$(grep -c '^.size=200.x2000' "$list")" $left "the client's framebuffers"
}

# Each of 16 colours on each of 8, and the same in reverse. Eight pairs are of one colour.
# guests: console-colours
test_colour_on_colour() {
	epdtest console
	for reverse in 27 7; do
		printf '\033c\033[?25l' > /dev/tty1
		for text in $(seq 30 37) $(seq 90 97); do
			for background in $(seq 40 47); do
				printf '\033[0;%s;%s;%smX' $reverse "$text" "$background"
			done
		done > /dev/tty1
		put sync 1
		is "$(epdtest cells)" 120 "legible cells"
	done
}

# guests: pieces
test_unbroken_writes_are_shown() {
	show frame
	epdtest unbroken
}

# guests: kmssink
test_kmssink() {
	remember
	timeout 60 gst-launch-1.0 -q videotestsrc pattern=ball num-buffers=20 ! \
		kmssink driver-name=tinyepd sync=false
	put sync 1
	between "$(growth refreshes)" 2 21 refreshes
}
