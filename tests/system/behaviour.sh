# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Which refresh comes when, the controls, and the power states.

counters_are() {
	is "$(cd "$EPD/statistics" && cat refreshes_partial refreshes_fast refreshes_full | xargs)" \
		"$1" "partial, fast and full refreshes"
}

# Where a panel has no fast waveform, its full one is counted.
flashes_counted() {
	echo $(($(get statistics/refreshes_fast) + $(get statistics/refreshes_full)))
}

# guests: behaviour:gde029a1
test_defaults() {
	for pair in threshold=128 invert=0 dither=none waveform=auto clean_after=30 \
		clean_interval_s=86400 min_interval_ms=0 burst=0 on_shutdown=keep hold_cursor=1 \
		check_timing=1 ignore_black=0 blanked=0 wear_per_hour=0 \
		state=sleeping last_error=none power/autosuspend_delay_ms=300000; do
		control_is "${pair%=*}" "${pair#*=}"
	done
	put_fails refresh full "No data"
	put sync 1
}

# guests: behaviour:gde029a1
test_bad_values() {
	show frame
	remember
	for pair in threshold=256 threshold=-1 threshold=12x threshold= invert=2 dither=floyd \
		waveform=slow clean_after=-1 clean_after=4294967296 clean_interval_s=1.5 \
		min_interval_ms=soon burst=-1 on_shutdown=black hold_cursor=2; do
		before=$(get "${pair%=*}")
		put_fails "${pair%=*}" "${pair#*=}" "Invalid argument"
		control_is "${pair%=*}" "$before"
	done
	put_fails refresh partial "Invalid argument"
	put_fails refresh auto "Invalid argument"
	put sync 1
	grew bytes 0
}

test_waveforms() {
	local times=
	emu pace 100
	emu spread 0
	show frame
	for kind in partial fast full; do
		put waveform $kind
		show dot
		times="$times $(($(emu get waveform_us) / 1000)):$(emu get otp)"
	done
	case $(chip) in
	ssd1608) is "$times" " 399:0 1517:0 1517:0" && counters_are "1 0 3" ;;
	uc8151) is "$times" " 280:0 6000:1 6000:1" && counters_are "1 0 3" ;;
	uc8179) is "$times" " 440:1 1170:1 4110:1" && counters_are "1 1 2" ;;
	*) matches "$times" "^ (460:1 1620:1 3500:1|440:0 2220:0 3840:1)$" && counters_are "1 1 2" ;;
	esac
}

# guests: behaviour:gde029a1,epd2in9d,epd2in13-v4
test_cleaning_at_a_pause() {
	show frame
	dots 29
	sleep 20
	is "$(flashes_counted)" 1
	dots 1
	remember
	sleep 4.8
	grew flashes 0
	sleep 0.8
	grew flashes 1
	put sync 1
	is "$(flashes_counted)" 2
	glass_is_right
}

# guests: behaviour:gde029a1,epd2in9d
test_cleaning_without_a_pause() {
	put clean_after 3
	show frame
	remember
	dots 11
	grew flashes 0
	dots 2
	grew flashes 1
	put clean_after 0
	dots 14
	sleep 20
	grew flashes 1
	# A change takes effect at once.
	put clean_after 14
	put sync 1
	grew flashes 2
}

# guests: behaviour:gde029a1,epd2in9d,epd2in13-v4
test_daily_cleaning() {
	local full
	put clean_interval_s 1000
	show frame
	full=$(get statistics/refreshes_full)
	remember
	sleep 995
	grew refreshes 0
	control_is state sleeping
	sleep 20
	grew flashes 1
	control_is statistics/refreshes_full $((full + 1))
	glass_is_right
	put clean_interval_s 0
	sleep 1100
	grew refreshes 1
}

# guests: behaviour:gde029a1,epd2in9d
test_min_interval() {
	put min_interval_ms 20000
	show frame
	remember
	for _ in 1 2 3; do
		epdtest draw dot
		sleep 6
	done
	grew refreshes 0
	control_is state updating
	control_is statistics/frames_merged 2
	sleep 3
	grew refreshes 1
	glass_is_right

	epdtest draw white
	start=$(now_ms)
	unbind
	between $(($(now_ms) - start)) 0 2000 "milliseconds to unbind"
	bind
	epdtest draw white
	glass_is_right
}

test_booster_and_sleep() {
	show frame
	show dot
	epdtest watch 1 > /tmp/states &
	sleep 1.7
	panel_is booster 1
	sleep 0.6
	panel_is booster 0
	sleep 297
	panel_is asleep 0
	sleep 1
	panel_is asleep 1
	wait $!
	is "$(cat /tmp/states)" "idle sleeping"
	epdtest watch 2 > /tmp/states &
	sleep 0.1
	show dot
	wait $!
	is "$(cat /tmp/states)" "sleeping updating idle"
}

# guests: behaviour:gde029a1,epd2in9d
test_racing_the_idle_timer() {
	put power/autosuspend_delay_ms 200
	show frame
	remember
	for round in $(seq 50); do
		sleep "0.$((190 + round))"
		dots 1
	done
	glass_is_right
	between "$(growth sleeps)" 10 49 "times asleep"
	control_is statistics/errors 0
}

test_display_off() {
	show frame
	epdtest draw dot
	sleep 0.001
	echo 4 > "$(echo "$EPD"/graphics/fb*)/blank"
	sleep 3
	glass_is_right
	panel_is asleep 0 booster 0
	sleep 300
	control_is state sleeping
	panel_is asleep 1
}

# Each show closes the card, which disables the display.
# guests: shows-*
test_show_after_show() {
	printf 'P1 2 1 0 1' | epdctl -d "${EPD##*/}" show -
	for pause in 1 60; do
		sleep $pause
		remember
		printf 'P1 2 1 1 %s' $((pause % 2)) | epdctl -d "${EPD##*/}" show -
		grew refreshes 1 flashes 0 resets 0
	done
	sleep 2.5
	panel_is booster 0
}

# guests: behaviour:epd2in9d
test_flip_pacing() {
	between "$(epdtest flips paced 10)" 98 102 "flips in 10 s"
	between "$(epdtest flips unpaced 2)" 180 200 "commits without events in 2 s"
}

# guests: behaviour:epd2in13-v4
test_tone() {
	show noise
	for pair in threshold=30 invert=1 dither=ordered threshold=200 invert=0 dither=none; do
		remember
		put "${pair%=*}" "${pair#*=}"
		put sync 1
		grew refreshes 1 flashes 0
		glass_is_right
	done
	put threshold 128
	show frame
	remember
	put dither ordered
	put sync 1
	grew refreshes 0
	show grey
}

# guests: behaviour:gde029a1
test_bytes_are_counted() {
	local bytes
	bytes=$(get statistics/bytes)
	remember
	show frame
	grew bytes $(($(get statistics/bytes) - bytes))
}

# guests: behaviour:gde029a1
test_updates_do_not_allocate() {
	local tracing=/sys/kernel/debug/tracing
	show frame
	echo 1 > $tracing/options/stacktrace
	echo 1 > $tracing/options/sym-offset
	printf 'kmem:%s\n' kmalloc kmem_cache_alloc mm_page_alloc > $tracing/set_event
	dd if=/dev/zero of="/dev/$(basename "$EPD"/graphics/fb*)" bs=4k count=4 status=none
	put sync 1
	echo 0 > $tracing/tracing_on
	: > $tracing/set_event
	control_is statistics/refreshes_partial 1
	between "$(grep -c 'drm_atomic_helper_dirtyfb' $tracing/trace)" 1 999 "allocations by DRM"
	# These only ask DRM for that commit, call its helpers, or make its state.
	is "$(grep '\[tinyepd\]' $tracing/trace |
		grep -vcE 'commit_damage|commit_fbdev_rect|tinyepd_commit|duplicate_state')" 0 \
		"frames of the driver's above an allocation"
}

# guests: behaviour:epd2in9d
test_sync_is_interruptible() {
	epdtest draw frame
	start=$(now_ms)
	exits 124 "" timeout 0.3 sh -c "echo 1 > $EPD/sync"
	between $(($(now_ms) - start)) 300 400 "milliseconds in sync"
	control_is state updating
}

# guests: planes
test_plane_readings() {
	local seed=0
	put waveform partial
	for reading in keep copy swap; do
		emu planes $reading
		seed=$((seed + 2))
		SEED=$seed epdtest random 10
		put refresh fast
		SEED=$((seed + 1)) epdtest random 3
	done
}

as_user() {
	setpriv --reuid=65534 --regid="$1" --clear-groups sh -c "$2"
}

# guests: permissions
test_permissions() {
	udevadm settle
	for name in threshold invert dither waveform clean_after clean_interval_s min_interval_ms \
		on_shutdown hold_cursor refresh sync; do
		exits 2 "Permission denied" as_user nogroup "echo 1 > $EPD/$name"
		as_user video ": > $EPD/$name"
	done
	exits 2 "Permission denied" as_user video "echo x > $EPD/driver_override"
	exits 2 "Permission denied" as_user video "echo 1 > $EPD/sleep"
	exits 1 "group video" as_user nogroup "epdctl -d ${EPD##*/} clear"
	as_user video "epdctl -d /dev/epaper/${EPD##*/}-fb clear"
	glass_is_right
}

# The host checks the next three on the glass that it finds after the power-off.
# guests: power-off:min_interval_ms=600000
test_power_off_keeps() {
	show black
	epdtest draw frame
}

# guests: power-off:on_shutdown=white
test_power_off_whitens() {
	emu note "# to be wiped"
	show black
}

# guests: power-off:on_shutdown=keep
test_power_off_in_a_refresh() {
	epdtest draw black
	sleep 0.5
	panel_is refreshing 1
	epdtest draw frame
	(echo 1 > "$EPD/sync") &
}

# guests: behaviour:epd2in9d
test_idle_console() {
	epdtest console
	echo prompt > /dev/tty1
	sleep 10
	remember
	skipped=$(get statistics/frames_skipped)
	sleep 330
	grew refreshes 0
	between $(($(get statistics/frames_skipped) - skipped)) 1500 1700 "blinks of the cursor"
	control_is state sleeping
	control_is power/runtime_status suspended
	panel_is asleep 1
}
