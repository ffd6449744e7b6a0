# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The command-line tool. tests/suite/samples.py makes the pictures.

# Each file holds the same black and white picture, and has no telling name.
test_exact_pictures() {
	for file in /samples/exact/*; do
		epdctl clear
		epdctl show "$file"
		emu check /samples/exact.pbm || die "from $file"
	done
	# shellcheck disable=SC2002 # a pipe cannot be mapped
	cat /samples/exact/png-grey | epdctl show -
	sleep 20
	emu check /samples/exact.pbm
}

# These the host compares with what it expects.
test_scaled_pictures() {
	for file in /samples/scaled/*; do
		epdctl show "$file"
		emu glass "scaled-${file##*/}.pbm"
	done
}

test_bad_pictures() {
	epdctl show /samples/exact/png-grey
	sleep 3
	remember
	for file in /samples/truncated/*; do
		exits 3 "truncated or damaged" epdctl show "$file"
	done
	for file in /samples/huge/*; do
		start=$(now_ms)
		exits 3 "limit of 100 megapixels" sh -c "ulimit -v 90000; epdctl show $file"
		between $(($(now_ms) - start)) 0 500 "milliseconds to refuse $file"
	done
	echo '<svg/>' > drawing.png
	exits 3 "unknown format" epdctl show drawing.png
	exits 3 "empty" epdctl show -
	exits 3 "No such file" epdctl show missing.png
	exits 3 "directory" epdctl show /tmp
	grew refreshes 0
}

test_held_panel() {
	epdtest hold > /dev/null &
	sleep 1
	exits 5 "another program holds" epdctl clear
	kill $!
	wait $!
	epdtest console
	exits 5 "epdctl setup epd2in9d fbdev=off" epdctl clear
	exits 0 "ok +test card" epdctl doctor
	# The remedy that it names.
	echo 0 > "$(epdctl clear 2>&1 | grep -o '/sys/.*/bind')"
	epdctl show /samples/exact/png-grey
	sleep 5
	emu check /samples/exact.pbm
}

test_commands() {
	exits 0 "Exit status" epdctl --help
	exits 2 "no command" epdctl
	exits 2 "no command 'paint'" epdctl paint
	exits 2 "too few" epdctl show
	exits 4 "spi9.9 is not a panel; there is spi0.0" epdctl --device spi9.9 status
	exits 4 "not a panel" epdctl --device /dev/null status
	exits 0 'epd2in9d +Waveshare 2.9" \(D\)' epdctl panels
	is "$(epdctl panels | wc -l)" "$PANEL_COUNT" panels

	exits 1 "nothing has been drawn" epdctl refresh
	epdctl clear
	epdctl refresh
	epdctl refresh fast
	epdctl set threshold 99
	exits 2 "threshold takes 0 to 255" epdctl set threshold 999
	exits 2 "no setting '../x'" epdctl set ../x 1
	epdtest draw frame
	epdctl wait
	glass_is_right
	exits 0 "threshold +99" epdctl status
	epdctl status --json | python3 -c '
import json, sys
s = json.load(sys.stdin)
assert (s["panel"], s["state"], s["width"], s["threshold"]) == ("epd2in9d", "idle", 296, 99), s
assert (s["refreshes_full"], s["refreshes_fast"], s["refreshes_partial"]) == (3, 0, 1), s'
}

test_doctor() {
	echo dtoverlay=tinyepd,epd2in9d > config.txt
	epdctl doctor --config config.txt > report.txt
	for line in "ok +config +dtoverlay" "ok +overlay +epd2in9d on spi0.0" "ok +module" \
		"reset GPIO17, dc GPIO25, busy GPIO24, no PWR" "ok +BUSY" "ok +errors +none" "^kernel"; do
		matches "$(cat report.txt)" "$line"
	done
	emu glass test-card.pbm
	between "$(epdtest check | cut -d ' ' -f 2)" 9000 14000 "light pixels in the lower half"

	emu busy stuck
	exits 1 "next: +BUSY stays asserted" epdctl doctor
	heal
	put sync 1
	exits 4 "next: +reboot" epdctl doctor --config config.txt --device spi2.0
	exits 4 "next: +sudo epdctl setup" epdctl doctor --device spi2.0
	rmmod tinyepd
	exits 4 "next: +sudo modprobe" epdctl doctor
	exits 4 "no panel found" epdctl status
	modprobe tinyepd
}

# rewrites BEFORE AFTER WORD...
rewrites() {
	printf '%b' "$1" > config.txt
	printf '%b' "$2" > wanted.txt
	cp config.txt before.txt
	shift 2
	epdctl --config config.txt setup "$@" > /dev/null
	cmp config.txt wanted.txt || die "got: $(cat -A config.txt)"
	# A second run changes nothing, and so keeps the backup.
	epdctl --config config.txt setup "$@" > /dev/null
	cmp config.txt wanted.txt
	cmp config.txt.bak before.txt
}

test_setup() {
	local old='dtoverlay=tinyepd,epd2in9' new='dtoverlay=tinyepd,epd2in9d' mark='\0357\0273\0277'
	rewrites "" "$new\n" epd2in9d
	rewrites "a=1" "a=1\n$new,rotate=0,console\n" epd2in9d rotate=0 console
	rewrites "a=1\n$old\nb=2\n$old\n" "a=1\n$new\nb=2\n" epd2in9d
	rewrites "#$old\n" "#$old\n$new\n" epd2in9d
	rewrites "[pi4]\r\n$old\r\na=1\r\n" "[pi4]\r\na=1\r\n[all]\r\n$new\r\n" epd2in9d
	rewrites "[cm4]\na=1\n[all]\n" "[cm4]\na=1\n[all]\n$new\n" epd2in9d
	rewrites "$mark$old\n" "$mark$new\n" epd2in9d
	rewrites "$old\ndtparam=rotate=0\ndtparam=audio=on\n" "$new\ndtparam=audio=on\n" epd2in9d
	rewrites "$old\n" "$old\n$new,spi0-1\n" epd2in9d spi0-1
	rewrites "$old\ndtparam=spi0-1\n" "$old\ndtparam=spi0-1\n$new\n" epd2in9d
	rewrites "" "$new,clean_interval_s=600,min_interval_ms=180000,on_shutdown=white\n\
dtparam=dither=ordered,pwr\n" epd2in9d clean_interval_s=600 min_interval_ms=180000 \
		on_shutdown=white dither=ordered pwr

	cp config.txt before.txt
	exits 2 "no panel 'epd2in9x'" epdctl --config config.txt setup epd2in9x
	for word in rotation=90 rotate=45 rotate dc_pin=99 dc_pin=017 speed=fast pwr=18 dither=a,b; do
		exits 2 "${word%%[=_]*}" epdctl --config config.txt setup epd2in9d $word
	done
	cmp config.txt before.txt
	printf '\377\376a\0\n\0' > config.txt
	exits 1 UTF-16 epdctl --config config.txt setup epd2in9d
	exits 1 "name the file with --config" epdctl setup epd2in9d
}
