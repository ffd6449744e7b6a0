# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Things go wrong, and then come right.

has_failed() {
	await_state error
	logged 1 "tinyepd ${EPD##*/}: .*$1"
	matches "$(get last_error)" "$1"
	panel_is booster 0
}

# With no new frame, and no sync.
recovers() {
	heal
	await_state idle
	glass_is_right
}

# guests: faults:gde029a1,epd2in9d
test_busy_stuck_from_the_start() {
	emu busy stuck
	remember
	epdtest draw frame
	has_failed "BUSY stays asserted"
	put_fails sync 1 "timed out"
	errors=$(get statistics/errors)
	sleep 300
	between $(($(get statistics/errors) - errors)) 8 13 "retries in five minutes"
	logged 1 "tinyepd ${EPD##*/}"
	grew bytes 0
	epdtest draw dot
	recovers
}

# guests: faults main-path-*
test_busy_sticks_in_a_refresh() {
	show frame
	emu busy sticks
	epdtest draw dot
	has_failed "BUSY stays asserted"
	remember
	recovers
	grew flashes 1
}

test_busy_sticks_at_power_off() {
	show frame
	show dot
	emu busy stuck
	has_failed "BUSY stays asserted"
	remember
	heal
	await_state sleeping
	grew refreshes 0
	show dot
}

# guests: faults:gde029a1,epd2in9d
test_unbind_with_busy_stuck() {
	emu busy sticks
	epdtest draw frame
	sleep 1
	start=$(now_ms)
	unbind
	between $(($(now_ms) - start)) 0 35000 "milliseconds to unbind"
	panel_is booster 0
	bind
	# The refresh might have been a slow one, so it was given its 30 s.
	forgive booster
}

# guests: faults:gde029a1,epd2in9d
test_busy_inverted() {
	emu busy inverted
	remember
	epdtest draw frame
	has_failed "BUSY stays asserted"
	grew bytes 0
	recovers
}

test_busy_never_asserted() {
	emu busy never
	emu slow 3
	show frame
	show dot
	# Nothing shows that the chip is a UC81xx, so it only gets the mode that no chip minds.
	if [ "$(chip)" = uc8151 ]; then panel_is otp 1; fi
	logged 1 "BUSY never asserts"
	control_is busy_line silent
	exits 1 "PROBLEM +BUSY +never asserted" epdctl -d "${EPD##*/}" doctor
	heal
	show dot
	remember
	show dot
	grew flashes 0
	control_is busy_line ok
}

# guests: faults:gde029a1,epd2in9d
test_busy_comes_loose() {
	show frame
	emu busy never
	epdtest draw dot
	has_failed "wrong time"
	await_state idle
	glass_is_right
	# Unseen, a 6 s refresh is given 18 s, and the booster waits with it.
	sleep 3
	panel_is booster 0
	forgive booster
}

test_slow_panel() {
	emu slow 3
	show frame
	show dot
	put refresh fast
	put sync 1
	emu slow 1
	show dot
	logged 0 "tinyepd ${EPD##*/}"
}

test_brown_out_while_idle() {
	show frame
	show dot
	sleep 3
	emu brown-out
	put refresh fast
	put sync 1
	glass_is_right

	put power/autosuspend_delay_ms 5000
	sleep 3
	emu brown-out
	await_state sleeping
	show dot
}

# Only a register waveform's loss shows in the time that the next refresh takes.
# guests: faults:gde029a1,epd2in9d,epd2in9-v2,epd7in5-v2
test_brown_out_is_noticed() {
	show frame
	sleep 3
	emu brown-out
	epdtest draw dot
	has_failed "wrong time"
	recovers
	forgive setup ram burn_in window
}

test_brown_out_in_a_refresh() {
	show frame
	show dot
	emu cut 30
	epdtest draw dot
	has_failed "wrong time"
	recovers

	# Late in an OTP waveform, the time alone is no proof, but the booster is found off.
	dmesg -C
	emu cut 75
	put refresh full
	has_failed "wrong time"
	recovers
}

test_cut_twice_is_not_learnt() {
	show frame
	for kind in full partial; do
		put waveform $kind
		for _ in 1 2 3; do
			emu cut 30
			epdtest draw dot
			put_fails sync 1 "Protocol error"
		done
		put sync 1
		glass_is_right
	done
}

refreshes_counted() {
	awk '{ sum += $1 } END { print sum }' "$EPD"/statistics/refreshes_*
}

# guests: faults:gde029a1,epd2in9d,epd2in13-v4
test_failures_are_counted_and_spaced() {
	put min_interval_ms 180000
	remember
	show frame
	for cut in 30 75; do
		emu cut $cut
		put refresh full
		put_fails sync 1 "Protocol error"
		began=$(emu get began_us)
		put sync 1
		between $((($(emu get began_us) - began) / 1000)) 180000 190000 "milliseconds between"
	done
	glass_is_right

	# This refresh never starts.
	emu fail 2
	epdtest draw dot
	put_fails sync 1 "Input/output error"
	put sync 1
	grew refreshes 6
	is "$(refreshes_counted)" 6 "counted refreshes"
}

# One refresh of each kind, and two partial ones, of which the second starts the booster.
round_of_refreshes() {
	put refresh full
	put sync 1
	dots 1
	put refresh fast
	put sync 1
	sleep 3
	dots 2
}

was_healthy() {
	glass_is_right
	logged 0 "tinyepd ${EPD##*/}"
	grew refreshes $((1 + 5 * $1)) flashes $((1 + 2 * $1))
	control_is last_error none
	control_is busy_line ok
}

# guests: healthy-times:epd2in9d,epd2in13-v4,epd7in5-v2 healthy-times-polled:epd2in13-v4
test_times_drift() {
	for paces in "300 100 34 300 59 50" "34 300 255 34 100 85"; do
		unbind
		bind
		dmesg -C
		emu spread 2
		emu pace "${paces%% *}"
		remember
		show frame
		for pace in $paces; do
			emu pace "$pace"
			round_of_refreshes
		done
		was_healthy 6
	done
	emu pace 100
}

# guests: healthy-times:epd2in9d,epd2in13-v4
test_times_scatter() {
	emu spread 30
	emu seed 7
	remember
	show frame
	for _ in 1 2 3 4; do
		round_of_refreshes
	done
	was_healthy 4
	emu spread 4
}

# guests: healthy-times healthy-times-polled:gde029a1,epd2in13-v4
test_worker_is_late() {
	remember
	emu late 2000
	show frame
	for ms in 0 50 0 200 0 2000; do
		emu late $ms
		round_of_refreshes
	done
	was_healthy 6
}

# The panel in the overlay's line is of one family, and each of $FITTED of the other.
# guests: wrong-name-*
test_never_programs_the_otp() {
	for model in $FITTED; do
		for wire in normal stuck inverted never sticks; do
			emu fit "$model"
			emu busy $wire
			for kind in full partial; do
				put waveform $kind
				epdtest draw dot
				put sync 1 2> /dev/null || true
			done
			panel_is broken_otp 0
		done
	done
	unbind
	emu forgive
}

test_spi_dead() {
	show frame
	show dot
	emu fail-all 1
	remember
	epdtest draw dot
	has_failed "an SPI transfer failed"
	put_fails sync 1 "Input/output error"
	exits 1 "SPI transfer failed" epdctl -d "${EPD##*/}" wait
	grew refreshes 0
	recovers
	grew refreshes 1 flashes 1
}

# The SPI core counts a time-out apart from its errors.
# guests: faults:gde029a1 pi?-waveshare:epd2in9d
test_transfer_times_out() {
	show frame
	errors=$(get statistics/errors)
	emu time-out 1
	emu fail 2
	exits 1 "an SPI transfer timed out" ctl clear
	has_failed "an SPI transfer timed out"
	control_is statistics/errors $((errors + 1))
	recovers
}

# guests: faults:gde029a1
test_softirq_in_a_reset_pulse() {
	emu softirq 5
	show frame
	between "$(emu get pulse_us)" 2000 2300 "the reset pulse in microseconds"
}

# The booster's stop comes 2 s after a refresh, and shows some of these.
cut_is_repaired() {
	local errors
	errors=$(get statistics/errors)
	emu cut "$1"
	epdtest draw dot
	put sync 1 2> /dev/null || true
	sleep 3
	put sync 1
	glass_is_right || die "a cut at $1 % of a $(get waveform) refresh"
	control_is statistics/errors $((errors + 1))
}

# docs/refreshes.md says why a late cut cannot be seen on the 3.52".
# guests: cuts-*
test_cut_anywhere_is_repaired() {
	put clean_after 0
	show frame
	for kind in $(kinds_of_refresh); do
		put waveform "$kind"
		show dot
		for percent in $CUTS; do
			[ "$(get panel)" != epd3in52 ] || [ "$percent" -le 70 ] || continue
			cut_is_repaired "$percent"
		done
	done
	forgive setup ram window burn_in
}

# guests: lingering:inky-impression-4in0f open-drain:inky-phat-4c
test_cut_with_an_odd_busy() {
	if [ "$(emu get pulled_up)" = 1 ]; then emu busy open-drain; else emu busy lingers; fi
	show frame
	for percent in 5 50 97; do
		cut_is_repaired $percent
	done
}

# These chips have tests of their own for a brown-out. No healthy time may fail them.
# guests: healthy-boosters
test_healthy_booster_is_no_fault() {
	remember
	for times in "1 100 0" "3 300 0" "1 50 0" "2 100 200" "1 300 0"; do
		# shellcheck disable=SC2086 # three numbers
		set -- $times
		emu slow "$1"
		emu pace $(($2 / $1))
		emu late "$3"
		show dot
		sleep 5
	done
	grew refreshes 5
	control_is last_error none
}

# The picture is sent with the cable out. "emu fit" stands for the panel that missed it.
miss_a_picture() {
	emu busy never
	show noise
	sleep "$1"
	forgive booster
	emu fit "$(get panel)"
	emu busy normal
	remember
}

# guests: cable
test_missed_picture_is_repaired() {
	# From the start, and then after BUSY has worked; in deep sleep, and awake.
	for pause in 400 400 30; do
		miss_a_picture $pause
		put sync 1
		glass_is_right
		grew refreshes 1 flashes 1
		control_is busy_line ok
		sleep 400
	done

	miss_a_picture 400
	show dot
	grew flashes 1
	control_is last_error none
}

# guests: cable:gde029a1,epd2in13-v4
test_board_without_busy_is_not_flashed() {
	emu busy never
	show frame
	remember
	for pause in 0 10 100; do
		sleep $pause
		put sync 1
		show dot
	done
	sleep 3600
	grew refreshes 3 flashes 0
	control_is last_error none
}

fails_at() {
	emu cut "$1"
	epdtest draw dot
	put_fails sync 1 "Protocol error"
	cause=$(get last_error)
	put sync 1
}

# guests: faults:epd2in9d
test_different_wrong_times_name_no_setting() {
	show frame
	for percent in 20 40 60 40; do
		fails_at $percent
		never_says check_timing echo "$cause"
	done
	never_says PROBLEM ctl doctor
}

# The panel is far quicker than our table has it.
# guests: faults:epd2in13-v4
test_quick_panel_works_without_the_timing_check() {
	emu pace 15
	epdtest draw frame
	for _ in 1 2; do
		put_fails sync 1 "Protocol error"
		never_says check_timing get last_error
	done
	exits 1 "set check_timing to 0" ctl wait
	exits 1 "PROBLEM +timing" ctl doctor
	exits 1 "epdctl setup .*check_timing=0" ctl doctor

	ctl set check_timing 0
	put sync 1
	errors=$(get statistics/errors)
	remember
	dots 5
	sleep 3
	glass_is_right
	grew refreshes 5 flashes 0
	control_is statistics/errors "$errors"
	matches "$(dmesg)" "a partial refresh took the wrong time, [0-9]+ ms and not 460"
	emu pace 105
}

# guests: wrong-revision
test_wrong_revision() {
	epdtest draw frame
	put sync 1
	epdtest draw dot
	has_failed "panel's revision"
}

# guests: faults:gde029a1,epd2in9d,epd2in13-v4
test_reset_cuts_the_supply() {
	emu reset-cuts-supply 1
	put power/autosuspend_delay_ms 1000
	show frame
	sleep 2
	show dot
	for _ in 1 2 3; do
		sh -c 'while :; do :; done' &
		hogs="${hogs:-} $!"
	done
	put refresh full
	sleep 0.3
	# shellcheck disable=SC2086 # a list
	kill $hogs
	put sync 1
	glass_is_right
	between "$(emu get pulse_us)" 2000 2300 "the reset pulse in microseconds"
	panel_is in_reset 0
}

start() {
	unbind
	bind
	emu "$1"
	epdtest draw dot
	put sync 1
}

update() {
	emu "$1"
	epdtest draw dot
	put sync 1
}

go_to_sleep() {
	dots 2
	emu "$1"
	put power/autosuspend_delay_ms 0
	sleep 0.5
	put power/autosuspend_delay_ms 300000
	[ "$(get state)" = sleeping ]
}

# sweep FAULT STEP: fails the first transfer of the step, then the one $STRIDE later, and so on.
sweep() {
	local nth=1
	until "$2" "$1 $nth" 2> /dev/null; do
		control_is state error
		panel_is booster 0
		put sync 1
		glass_is_right
		nth=$((nth + STRIDE))
	done
	between "$(emu get fail_in)" 1 "$STRIDE" "transfers that were still to come"
	heal
	between $nth 3 200 "transfers in $2"
}

# guests: spi-errors-*
test_spi_error_at_each_transfer() {
	sweep fail start
	put clean_after 0
	sweep fail update
	sweep fail-late update
	sweep fail go_to_sleep
}

# The fault comes back with each refresh, and nobody draws. Sets $first to the flashes in 10 minutes.
costs_few_flashes() {
	show dot
	sleep 3
	emu recur 1
	emu "$1"
	remember
	put refresh full
	sleep 600
	first=$(growth flashes)
	between "$first" 0 12 "flashes in ten minutes of '$1'"
}

# guests: recurring
test_no_brown_out_flashes_without_end() {
	for fault in "cut 10" "cut 95" "sag 1" "sag 150" "sag 1900" "sag 5000" "busy sticks"; do
		costs_few_flashes "$fault"
		[ "$first" -le "${most:=0}" ] || most=$first
		# Where each attempt takes minutes, fewer fall in the first ten, and so more in these.
		sleep 1200
		between $(($(growth flashes) - first)) 0 5 "flashes in 20 more minutes of '$fault'"

		heal
		sleep 2400
		glass_is_right
		forgive booster ram setup window burn_in
	done
	between "$most" 5 12 "flashes of the worst fault"
}

# Each transfer from the start of a refresh to deep sleep fails in turn, or each fourth.
# guests: recurring
test_no_spi_error_flashes_without_end() {
	local errors=-1 nth=0 step=4
	[ "$(get panel)" != epd2in13-v4 ] || step=1
	while [ "$(get statistics/errors)" -gt "$errors" ]; do
		errors=$(get statistics/errors)
		nth=$((nth + step))
		costs_few_flashes "fail-late $nth"
		heal
		put sync 1
		glass_is_right
		forgive booster ram setup window burn_in
	done
	between $nth 4 200 "transfers"
}

# guests: recurring:epd2in13-v4
test_new_picture_need_not_wait_for_a_repair() {
	show frame
	emu recur 1
	emu cut 50
	put refresh full
	sleep 2200
	heal
	epdtest draw dot
	sleep 260
	glass_is_right
}

# guests: faults:gde029a1,epd2in9d
test_wrong_family() {
	case $(chip) in
	uc*) emu fit gde029a1 ;;
	*) emu fit epd2in9d ;;
	esac
	remember
	epdtest draw frame
	has_failed "panel family"
	grew bytes 0
}
