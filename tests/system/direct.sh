# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# epdctl run --direct, with a C program that has its own driver.

black_rows() {
	emu glass /tmp/glass.pbm
	echo $(($(tail -n +3 /tmp/glass.pbm | tr -d '\0' | wc -c) / 16))
}

driver_is_back() {
	panel_is booster 0
	[ "$(emu get powered)" = 0 ] || panel_is asleep 1
	is "$(black_rows)" 40 "black rows of the program's picture"
	control_is clean_after 7
	control_is power/autosuspend_delay_ms 9000
	never_says spidev cat "$EPD/driver_override"
	show_card
}

before_the_loan() {
	put clean_after 7
	put power/autosuspend_delay_ms 9000
	ctl text --no-wait "Ours"
}

# guests: direct*:epd2in13-v4
test_lends_and_takes_back() {
	before_the_loan
	exits 1 "spidev0.0: No such" own_driver
	exits 7 "" ctl run --direct own_driver
	driver_is_back

	unbind
	echo spidev > "$EPD/driver_override"
	echo spi0.0 > /sys/bus/spi/drivers/spidev/bind
	python3 -c 'import fcntl
SPI_IOC_RD_MODE = 0x80016b01
assert not fcntl.ioctl(open("/dev/spidev0.0"), SPI_IOC_RD_MODE, b"x")[0] & 3, "the mode is not ours"'
	echo spi0.0 > /sys/bus/spi/drivers/spidev/unbind
	echo > "$EPD/driver_override"
	bind
}

# guests: direct:epd2in13-v4
test_others_are_told_and_signals_arrive() {
	local status=0
	before_the_loan
	epdctl run --direct own_driver stay &
	sleep 12
	exits 5 "'own_driver' has spi0.0.*process $!" epdctl clear
	exits 5 "'own_driver' has spi0.0" epdctl --device /dev/epaper/spi0.0-card status
	exits 5 "'own_driver' has spi0.0" epdctl run --direct true
	epdctl --device spi0.1 status > /dev/null
	kill -TERM $!
	wait $! || status=$?
	is $status 143 status
	driver_is_back
}

# guests: direct:epd2in13-v4
test_doctor_mends_after_a_kill() {
	local advice
	before_the_loan
	epdctl run --direct own_driver stay &
	sleep 12
	kill -9 $!
	sleep 0.1
	exits 4 "PROBLEM +driver .*not taken back" epdctl doctor
	advice=$(epdctl doctor | sed -n 's/.*then: sudo //p')
	# shellcheck disable=SC2086 # a command line
	exits 5 "still has the pins" $advice
	busybox killall own_driver
	sleep 0.1
	$advice
	driver_is_back
}

# guests: direct:epd2in13-v4
test_missing_program() {
	exits 127 "No such file" ctl run --direct no-such-program
	show_card
	exits 1 "needs root" setpriv --reuid 1000 --regid 1000 --clear-groups epdctl run --direct true
}

# guests: direct:epd2in9d
test_refuses_a_panel_in_use() {
	epdtest hammer &
	sleep 1
	exits 5 "another program holds" ctl run --direct true
	kill $!
	epdtest console
	exits 5 "the console holds" ctl run --direct true
}

# guests: pi3-inky
test_refuses_two_selects() {
	exits 1 "two chip selects" ctl run --direct true
}
