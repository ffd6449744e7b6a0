# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Suspend, hibernation and unbinding: prompt, and with nothing lost.

one_running_and_one_owed() {
	remember
	epdtest draw noise
	until [ "$(emu get refreshing)" = 1 ]; do
		sleep 1
	done
	epdtest draw frame
}

test_suspend_waits_for_one_refresh() {
	one_running_and_one_owed
	takes_at_most $(($(emu get waveform_us) / 1000000 + 3)) suspend_system
	grew sleeps 1
	await_state idle
	glass_is_right
	grew refreshes 2
}

test_suspend_shows_what_was_held_back() {
	put burst 0
	show frame
	remember
	epdtest draw dot
	suspend_system
	grew refreshes 1 sleeps 1
	glass_is_right
}

# It takes minutes, but is not reported as hung.
test_cold_unbind_shows_both() {
	emu slow 3
	echo 30 > /proc/sys/kernel/hung_task_timeout_secs
	one_running_and_one_owed
	unbind
	echo 120 > /proc/sys/kernel/hung_task_timeout_secs
	grew refreshes 2
	panel_is asleep 1
	bind
	epdtest draw frame
	glass_is_right
}

test_no_stop_refreshes_without_busy() {
	show frame
	emu busy never
	one_running_and_one_owed
	takes_at_most 140 unbind
	grew refreshes 1
	bind
	heal

	put burst 0
	show frame
	emu busy never
	show dot
	remember
	epdtest draw dot
	takes_at_most 3 suspend_system
	takes_at_most 3 unbind
	grew refreshes 0
	bind
	forgive booster
}

# In this test mode, the kernel freezes the devices and then restores them.
# guests: hibernation
test_glass_is_not_trusted_after_hibernation() {
	show frame
	show dot
	remember
	echo devices > /sys/power/pm_test
	echo disk > /sys/power/state
	await_state idle
	grew refreshes 1 flashes 1
	glass_is_right
}

# The fence signals when file 3 is closed.
get_stuck() {
	exec 3<> /sys/kernel/debug/sync/sw_sync
	epdtest stuck "$1" <&3 3>&- &
	sleep 3
}

# guests: stuck-fence
test_late_fence_holds_up_nothing_for_long() {
	for kind in blocking queued; do
		put threshold 128
		get_stuck $kind
		epdtest draw dot
		takes_at_most 6 put threshold 100
		takes_at_most 6 put_fails sync 1 "resource busy"
		put_fails sync 1 "resource busy"

		# Its frame is shown after all, with no new commit and no sync.
		exec 3>&-
		sleep 5
		epdtest check-scanout > /dev/null
		put sync 1
		kill $!
		wait $! || true
		show frame
	done
}

# guests: stuck-fence
test_suspend_and_unbind_behind_a_fence() {
	for kind in blocking queued; do
		get_stuck $kind
		epdtest draw dot
		takes_at_most 10 suspend_system
		kill $!
		wait $! || true

		get_stuck $kind
		epdtest draw dot
		takes_at_most 10 unbind
		panel_is asleep 1
		kill $!
		wait $! || true
		bind
	done
}

# The host finds the power off, and the panel asleep. Both SPI hosts remove their devices.
# guests: stuck-fence pi3-stuck-fence
test_power_off_behind_a_fence() {
	touch /tmp/keep-clients
	get_stuck queued
	sleep 9999 <&3 &
	epdtest draw dot
	put threshold 100 &
}
