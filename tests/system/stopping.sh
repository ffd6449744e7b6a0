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

# Reading the device's files waits for the unbind, as "udevadm info -a" would.
test_cold_unbind_shows_both_and_hangs_nobody() {
	emu slow 3
	echo 30 > /proc/sys/kernel/hung_task_timeout_secs
	one_running_and_one_owed
	unbind &
	sleep 1
	cat "$EPD/driver_override" > /dev/null
	wait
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

# guests: stuck-fence
test_stuck_commit_holds_up_nothing_for_ever() {
	for kind in blocking queued; do
		exec 3<> /sys/kernel/debug/sync/sw_sync
		epdtest stuck $kind <&3 3>&- &
		sleep 3
		epdtest draw dot
		takes_at_most 11 put_fails sync 1 "resource busy"
		if [ $kind = queued ]; then
			echo devices > /sys/power/pm_test
			takes_at_most 20 exits 1 "resource busy" bash -c "echo freeze > /sys/power/state"
		fi
		exec 3>&-
		sleep 1
		kill $!
		wait $! || true
		# DRM logs its own time-outs as errors.
		dmesg -C
		show frame
	done
}
