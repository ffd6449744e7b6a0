# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Each panel's inks, and the four greys.

# guests: cards-* rotations-*
test_card() {
	show_card
	case " $HAVE_GREYS " in
	*" $(get panel) "*)
		put greys 1
		show_card
		control_is statistics/refreshes_grey 1
		;;
	*)
		put_fails greys 1 "not supported"
		control_is greys 0
		;;
	esac
}

# guests: greys
test_greys_come_and_go() {
	control_is palette "000000 555555 aaaaaa ffffff"
	show frame
	remember
	show dot
	show noise
	grew refreshes 2 flashes 2
	control_is statistics/refreshes_grey 2

	show frame
	control_is statistics/refreshes_full 2
	remember
	show white
	grew refreshes 1 flashes 0

	# A cleaning must not lose the greys.
	show noise
	put refresh fast
	put sync 1
	glass_is_right
	control_is statistics/refreshes_grey 4
	sleep 301
	panel_is asleep 1
	show white
	control_is statistics/refreshes_full 3
}

# guests: greys:epd2in13-v4,epd2in9d
test_greys_follow_the_settings() {
	show noise
	for setting in "dither ordered" "invert 1" "greys 0" "greys 1" "dither none"; do
		put "${setting% *}" "${setting#* }"
		put sync 1
		glass_is_right
	done
	control_is statistics/refreshes_grey 5
	epdtest random 10
}

# guests: greys:epd2in13-v4,epd2in9d
test_greys_turned_off_need_no_client() {
	show_card
	put greys 0
	control_is palette "000000 ffffff"
	put sync 1
	is "$(epdtest inks 30)" "black white"
	control_is statistics/refreshes_full 1
}

# guests: greys:epd2in13-v4,epd2in9d greys-16-bits
test_card_whatever_the_settings() {
	put invert 1
	put dither ordered
	put threshold 200
	show_card
	sleep 5
	epdtest check-card
}

# guests: greys:epd2in13-v4,epd2in9d
test_cursor_beside_greys_costs_nothing() {
	show noise
	remember
	epdtest blink cursor 200 300
	between "$(growth refreshes)" 1 3 refreshes
	put sync 1
	glass_is_right
}

# guests: greys
test_greys_survive_faults() {
	show noise
	for fault in "fail 9" "cut 30" "busy sticks"; do
		emu "$fault"
		epdtest draw dot
		await_state error
		heal
		await_state idle
		glass_is_right
	done
	forgive booster
}

# guests: greys:epd2in13-v4
test_show_diffuses_to_the_greys() {
	# Between dark and light, in a picture too flat to be a drawing.
	echo "P2 1 1 255 128" | ctl show --fit cover -
	is "$(epdtest inks 50 | tr ' ' '\n' | sort -u | xargs)" "dark light"
	echo "P2 4 1 255 40 45 130 215" | ctl show --fit contain --dither none -
	is "$(epdtest inks 125)" "black dark light white"

	ctl text "No greys"
	remember
	ctl text "and no flash"
	grew refreshes 1 flashes 0
	matches "$(ctl status --json)" '"palette": "000000 555555 aaaaaa ffffff"'
}

# guests: greys:epd2in13-v4
test_doctor_shows_the_greys_in_order() {
	exits 0 "black, dark grey, light grey, white" ctl doctor
	is "$(epdtest inks 180)" "black white black dark light white black"
}

# guests: greys-in-the-cold
test_no_greys_outside_the_rating() {
	echo -5000 > "$BOARD/millicelsius"
	epdtest card | ctl show -
	is "$(epdtest inks 30)" "black white"
	control_is statistics/refreshes_full 1
}

# guests: no-greys
test_greys_are_refused() {
	put_fails greys 1 "not supported"
	logged 1 "greys: no library has a proven grey waveform"
	put greys 0
	exits 2 "greys is not for gde029a1: no library" ctl set greys 1
	echo dtoverlay=tinyepd,gde029a1 > config.txt
	exits 2 "greys is not for gde029a1: no library" epdctl --config config.txt setup greys
	exits 2 "greys is not for epd3in97" epdctl --config config.txt setup epd3in97 greys=1
	is "$(cat config.txt)" dtoverlay=tinyepd,gde029a1
	exits 0 "epd2in9d,greys" epdctl --config config.txt setup epd2in9d greys
}

# guests: needs-busy
test_not_driven_without_busy() {
	emu busy never
	remember
	epdtest draw frame
	await_state error
	matches "$(get last_error)" "BUSY never asserts, so this panel is not driven"
	grew refreshes 0
	panel_is booster 0
	heal
	await_state idle
	glass_is_right
}

# This leaves the console on the panel.
# guests: greys:epd2in9d
test_typing_needs_no_greys() {
	epdtest console
	printf '\033c$ ' > /dev/tty1
	sleep 20
	remember
	printf 'grey, \033[31mred' > /dev/tty1
	sleep 200
	grew flashes 0
	between "$(growth refreshes)" 1 6 refreshes
}

types_without_a_flash() {
	put sync 1
	remember
	for key in a b c; do
		printf %s $key > /dev/tty1
		sleep 3
	done
	between "$(growth refreshes)" 3 20 "refreshes $1"
	is "$(growth flashes)" 0 "flashes $1"
	control_is statistics/refreshes_grey 0
}

# guests: greys-console*
test_typing_with_greys_never_flashes() {
	put clean_after 0
	epdtest console
	printf '\033cfrom before \033[7m greys \033[0m' > /dev/tty1
	put sync 1
	put greys 1
	types_without_a_flash "beside older text"
	put dither ordered
	printf '\033c\033[7m reverse \033[0m' > /dev/tty1
	types_without_a_flash "beside reverse video"
	printf '\033[43m\033[2J\033[1;34m' > /dev/tty1
	types_without_a_flash "on a colour"
	printf '\033c\033]P0303030\033]P7c0c0c0\033]Pfe0e0e0\033[2J' > /dev/tty1
	types_without_a_flash "with a palette that has neither black nor white"
	printf '\033]R' > /dev/tty1
}
