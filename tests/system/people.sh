# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Refreshes come when a person would want them, and the owner is told of what looks fine but is not.

# The console echoes keys for as long as it is open.
open_console() {
	epdtest console
	exec 3<> /dev/tty1
	printf '\033c' >&3
	sleep 10
}

type_for() {
	epdtest type "$(printf "%$(($1 * 10))s" | tr ' ' x)"
}

# guests: people:epd2in9d
test_a_change_after_a_key_is_not_held() {
	show white
	remember
	epdtest blink keyed 800 10
	sleep 0.5
	grew refreshes 10
}

# guests: people:epd2in9d
test_cleaning_waits_for_a_writer() {
	put clean_after 5
	open_console
	remember
	type_for 8
	sleep 18
	grew flashes 0
	sleep 3
	grew flashes 1

	sleep 10
	type_for 20
	sleep 1.5
	grew flashes 1
	sleep 1
	grew flashes 2

	sleep 10
	type_for 40
	grew flashes 3
}

# guests: people:epd2in9d
test_a_large_change_is_cleaned() {
	show white
	remember
	show frame
	sleep 10
	grew flashes 0
	show black
	sleep 4.5
	grew flashes 0
	sleep 1.5
	grew flashes 1
}

# guests: people:gde029a1
test_no_cleaning_after_sleep() {
	put clean_after 1
	ctl text one
	ctl text two
	ctl sleep
	remember
	sleep 600
	grew bytes 0
	panel_is powered 0
}

# guests: people:signage
test_a_daily_picture_costs_one_refresh() {
	put clean_interval_s 1600
	ctl text Monday
	remember
	sleep 1601
	takes_at_most 10 ctl text Tuesday
	grew refreshes 1

	put min_interval_ms 1000000
	sleep 1620
	grew refreshes 2
	takes_at_most 185 ctl text Wednesday 2> /dev/null
}

# guests: people:console
test_the_consoles_tone_is_for_fbdev_alone() {
	epdtest hint 1 - -
	show frame
	between "$(percent_black)" 95 100 "per cent black, of a white frame on fbdev"

	start_seat
	cage -d -- foot --log-level=error -o colors.background=ffffff -o colors.foreground=000000 \
		sh -c 'yes "the quick brown fox jumps over the lazy dog" | head -15; sleep 999' &
	sleep 15
	put sync 1
	between "$(percent_black)" 3 30 "per cent black"
	remember
	put invert 0
	put threshold 128
	put sync 1
	grew refreshes 0
}

# guests: people:console
test_epdctl_with_the_consoles_tone() {
	ctl text first
	remember
	ctl clear
	sleep 1
	grew refreshes 1
	is "$(percent_black)" 0 "per cent black"
}

# guests: people:epd2in9d
test_wear_is_warned_of_once() {
	put waveform partial
	show white
	epdtest blink clock 2000 440
	logged 0 wear
	never_says wear ctl status
	epdtest blink clock 2000 60
	logged 1 "1[78].. refreshes an hour will wear the panel out in 23 days"
	exits 0 "^wear .* an hour.* 23 days.*min_interval_ms=30000" ctl status
	exits 0 "PROBLEM +wear " ctl doctor

	put min_interval_ms 30000
	put burst 10
	epdtest blink clock 2000 120
	control_is wear_per_hour 0
}

# guests: people:epd2in9d
test_blanking_is_reported() {
	show frame
	never_says blanked ctl status
	echo 4 > "$(echo "$EPD"/graphics/fb*)/blank"
	exits 0 "^blanked .*switched the display off" ctl status
	exits 0 '"blanked": 1' ctl status --json
	exits 0 "PROBLEM +blanked" ctl doctor
}

# guests: people:gde029a1
test_a_display_with_no_client_is_not_blanked() {
	epdtest switch-off &
	sleep 1
	control_is blanked 1
	kill $!
	sleep 1
	control_is blanked 0
	ctl clear
	control_is blanked 0
}
