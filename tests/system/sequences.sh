# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Every way into each of a panel's refreshes. The host keeps a snapshot of what was sent.

step() {
	emu note mark "$1"
}

flash() {
	put refresh "$1"
	put sync 1
	glass_is_right
}

fall_asleep() {
	put power/autosuspend_delay_ms 0
	await_state sleeping
	put power/autosuspend_delay_ms 300000
}

# guests: sequences-*
test_ways_in() {
	step cold
	printf 'P1 3 2 1 0 1 1 1 0' | epdctl -d "${EPD##*/}" show -
	glass_is_right
	step partial-after-full
	show dot
	step partial-with-the-booster-on
	show dot
	step rest
	sleep 3
	panel_is booster 0
	step partial-with-the-booster-off
	show dot
	step fast-with-the-booster-on
	flash fast
	step partial-after-fast
	show dot
	step rest
	sleep 3
	step full-with-the-booster-off
	flash full
	step sleep
	fall_asleep
	step partial-from-deep-sleep
	show dot
	step sleep
	fall_asleep
	step end
	flash fast
}

# The README's way to a picture. twincheck then finds the card in the controller's RAM.
# guests: twin-cards-*
test_card_of_the_libraries() {
	card=$(echo "${EPD##*/}".card-*)
	step "$(echo "$card" | cut -d . -f 3)"
	ctl show "$card"
	emu note expect "$card"
	emu check "$card"
}

# guests: colour-sequences-*
test_ways_in_with_colour() {
	step cold
	epdtest card | epdctl -d "${EPD##*/}" show -
	epdtest check-card
	step fast
	flash fast
	step sleep
	fall_asleep
	step end
	show dot
}

# guests: grey-sequences-*
test_ways_through_the_greys() {
	step greys-from-cold
	show noise
	step full-after-greys
	show white
	step greys-after-partial
	show noise
	step end
}

# Each kind of refresh fails half way through its commands, and the driver mends that.
# guests: cards-* rotations-*
test_ways_back_from_a_fault() {
	show frame
	for kind in $(kinds_of_refresh); do
		put waveform "$kind"
		emu fail 5
		epdtest draw dot
		await_state error
		await_state idle
		glass_is_right
		show dot
	done
}
