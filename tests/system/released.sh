# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What commits aa93b7e, 3163ea9 and c324d25 released. These guests have their overlays.

# guests: released-panels-*
test_binds_and_shows() {
	control_is panel "$(emu get model | sed 's/-old$//')"
	show frame
	show dot
}

# guests: released-interfaces:rotate=90
test_files() {
	for name in panel state last_error busy_line sync refresh threshold invert dither waveform \
		clean_after clean_interval_s min_interval_ms on_shutdown statistics/refreshes_partial \
		statistics/refreshes_fast statistics/refreshes_full statistics/frames_skipped \
		statistics/frames_merged statistics/bytes statistics/errors; do
		[ -f "$EPD/$name" ] || die "there is no $name"
	done
	for key in model width height now_us clock powered asleep booster refreshing in_reset \
		refreshes flashes transfers bytes resets sleeps began_us shown_us waveform_us cpu_ns \
		pulse_us otp border vcom sixteenths fail_in broken; do
		emu get $key > /dev/null
	done
}

# guests: released-interfaces:gde029a1
test_parameters() {
	for pair in threshold=77 invert=1 dither=ordered waveform=fast clean_after=5 \
		clean_interval_s=600 min_interval_ms=1234 on_shutdown=white; do
		control_is "${pair%=*}" "${pair#*=}"
	done
	show noise
	panel_is border black vcom 32
}

# guests: released-interfaces:firmware=v1.bin
test_waveform_file() {
	local times=
	show frame
	for kind in partial fast full; do
		put waveform $kind
		show dot
		times="$times $(($(emu get waveform_us) / 1000))"
	done
	is "$times" " 620 820 1620"
}

# guests: released-interfaces:rotate=90
test_epdctl() {
	touch config.txt
	exits 0 tinyepd,epd2in9d,console epdctl --config config.txt setup epd2in9d console
	exits 0 epd2in9d epdctl panels
	exits 1 "nothing has been drawn" epdctl refresh
	exits 2 threshold epdctl set threshold 256
	exits 3 missing epdctl show missing.png
	exits 4 spi9.9 epdctl --device spi9.9 wait
	epdctl -d spi0.0 clear
	epdctl status --json | python3 -c '
import json, sys
status = json.load(sys.stdin)
for key in "device panel state last_error busy_line dither waveform on_shutdown".split():
    assert isinstance(status[key], str), key
for key in """width height threshold invert clean_after clean_interval_s min_interval_ms
        refreshes_partial refreshes_fast refreshes_full frames_skipped frames_merged bytes
        errors""".split():
    assert isinstance(status[key], int), key'
	epdtest hold > /dev/null &
	sleep 1
	exits 5 holds epdctl clear
}

# guests: second-release-panels-* third-release-panels-*
test_later_release_binds_and_shows() {
	control_is panel "$(emu get model)"
	show_card
}

# guests: second-release-interfaces
test_second_release_files_and_parameters() {
	for pair in greys=1 hold_cursor=0 burst=2 desktop=0 console=0 rotation=90 wait_ms=0 \
		"palette=000000 555555 aaaaaa ffffff" statistics/refreshes_grey=0; do
		control_is "${pair%=*}" "${pair#*=}"
	done
	show noise
	control_is statistics/refreshes_grey 1
	for setting in "pace 100" "spread 0" "seed 1" "late 0"; do
		emu "$setting"
	done
}

# guests: second-release-interfaces
test_second_release_epdctl() {
	epdtest card > /tmp/card.ppm
	epdctl show --fit none --rotate 0 --dither none --saturation 0.5 /tmp/card.ppm
	epdctl text --rotate 90 Hello
	epdctl preview epd7in3e --pure /tmp/card.ppm /tmp/preview.png
	exits 0 spi0.0 epdctl list --json
	exits 0 inky-what-4c epdctl panels --json
	epdctl status --json | python3 -c '
import json, sys
status = json.load(sys.stdin)
assert isinstance(status["palette"], str)
for key in "greys burst hold_cursor refreshes_grey".split():
    assert isinstance(status[key], int), key'
}

# guests: third-release-interfaces
test_third_release() {
	is "$(cat "$EPD"/hwmon/*/temp1_input)" 25000
	epdctl text --size 20 --align left Hello
	epdctl sleep
	control_is state sleeping
	panel_is powered 0

	# Any text is a sync, and a failed transfer is counted once.
	put sync anything
	errors=$(get statistics/errors)
	emu fail 2
	epdtest draw dot
	put_fails sync 1 "Input/output error"
	control_is statistics/errors $((errors + 1))
	matches "$(get last_error)" "^an SPI transfer failed"

	echo dtoverlay=tinyepd,epd2in9d > config.txt
	epdctl --con config.txt setup --re
	exits 1 "" grep tinyepd config.txt
}
