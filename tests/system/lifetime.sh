# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The device comes and goes, and clients misbehave. For the debug kernel.

LEAKS=/sys/kernel/debug/kmemleak

no_leaks() {
	# An object is reported once it is 5 s old, and was unreferenced in two scans.
	sleep 6
	echo scan > $LEAKS
	echo scan > $LEAKS
	is_silent cat $LEAKS
}

# Starts a refresh, a client that holds everything, and a sync that is left waiting.
get_busy() {
	put min_interval_ms 600000
	epdtest hold > /tmp/held &
	holder=$!
	until [ -s /tmp/held ] && [ "$(emu get refreshing)" = 1 ]; do
		sleep 0.1
	done
	rm /tmp/held
	put refresh full
	(put sync 1) &
	waiter=$!
	sleep 0.1
}

let_go() {
	wait "$waiter"
	if [ -e "$EPD/of_node/power-supply" ]; then panel_is powered 0; else panel_is asleep 1; fi
	sleep 1
	kill "$holder"
	wait "$holder"
}

# guests: lifetime soak-two-cpus
test_unbind_in_a_refresh() {
	get_busy
	unbind
	let_go
	bind
	show frame
}

# guests: lifetime:htew0213i5f
test_module_removal_in_a_refresh() {
	get_busy
	exits 1 "in use" rmmod tinyepd
	kill "$holder"
	wait "$holder"
	panel_is refreshing 1
	rmmod tinyepd
	wait "$waiter"
	panel_is asleep 1 booster 0
	modprobe tinyepd
	show frame
}

test_suspend() {
	show frame
	remember
	epdtest draw dot
	suspend_system
	grew refreshes 1 flashes 0 sleeps 1
	glass_is_right
	put sync 1
	grew refreshes 1
	show dot
}

# guests: lifetime:gde029a1
test_suspend_in_a_refresh() {
	get_busy
	suspend_system
	put min_interval_ms 0
	wait "$waiter"
	kill "$holder"
	wait "$holder"
	show frame
}

# guests: lifetime:htew0213i5f
test_hostile_clips() {
	epdtest clips
}

# guests: lifetime:htew0213i5f soak-two-cpus
test_races_and_kills() {
	(
		while :; do
			for pair in threshold=90 invert=1 refresh=fast dither=ordered invert=0 \
				min_interval_ms=50 dither=none min_interval_ms=0 sync=1; do
				put "${pair%=*}" "${pair#*=}" 2> /dev/null || true
				sleep 0.013
			done
		done
	) &
	setter=$!
	for round in $(seq 12); do
		SEED=$round epdtest hammer &
		sleep "0.$((100 + 37 * round % 600))"
		kill -9 $!
		wait $! 2> /dev/null || is $? 137 "the client's status"
		epdtest draw dot
	done
	kill $setter
	put sync 1
	glass_is_right
	put clean_after 0
	put sync 1
	sleep 4
	panel_is booster 0
}

# guests: leaks:epd2in13d
test_bind_cycles() {
	local areas
	areas=$(grep -c tinyepd /proc/vmallocinfo)
	for round in $(seq 40); do
		[ $((round % 10)) != 0 ] || epdtest draw dot
		unbind
		bind
	done
	show frame
	is "$(grep -c tinyepd /proc/vmallocinfo)" "$areas" "the driver's vmalloc areas"
	no_leaks
}

# guests: leaks:three_wire
test_each_allocation_of_the_probe_fails() {
	local nth=1 refused=0 left=0
	# Each allocation that is a few calls below the driver: deeper ones test the core alone.
	echo 8 > "$FAILSLAB/stacktrace-depth"
	grep -i ' t .*\[tinyepd\]' /proc/kallsyms | cut -d ' ' -f 1 | sort > /tmp/addresses
	echo "0x$(head -n 1 /tmp/addresses)" > "$FAILSLAB/require-start"
	echo "0x$(tail -n 1 /tmp/addresses)" > "$FAILSLAB/require-end"
	# And not the core's drm_sysfs_minor_alloc(): in 6.12, its caller oopses on the error.
	failslab_filter reject drm_sysfs_minor_alloc
	remember
	until [ "$left" -gt 0 ]; do
		[ ! -e "$EPD/state" ] || unbind
		result=$(epdtest bind $nth)
		left=${result#* }
		[ "${result% *}" = bound ] || refused=$((refused + 1))
		nth=$((nth + 1))
	done
	between $refused 50 1000 "probes that failed"
	grew resets 0 bytes 0
	# DRM logs some of these failures as errors. The host still sees any warning.
	dmesg -C
	epdtest random 2
	no_leaks
}

# guests: soak*
test_soak() {
	epdtest soak "$COMMITS"
	no_leaks
}

# guests: lifetime:gde029a1
test_power_off_while_held() {
	get_busy
	# It must outlive the test, and be there at the power-off.
	touch /tmp/keep-clients
}
