# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# dither=auto, and the word kiosk.

# guests: kiosk:kiosk
test_kiosk_preset() {
	control_is dither auto
	control_is desktop 1
	control_is ignore_black 1
	[ ! -e "$EPD/graphics" ]
}

# guests: kiosk:dither=auto
test_preview_is_what_the_driver_does() {
	local line
	line="$(get panel),rotate=$ROTATE,dither=auto"
	python3 - "$(cat "$EPD"/graphics/fb*/virtual_size)" > /tmp/frame <<-'END'
		import sys
		from PIL import Image, ImageDraw, ImageFont
		image = Image.linear_gradient("L").resize(eval(sys.argv[1])).convert("RGB")
		image.paste("white", (0, 0, 200, 60))
		for y, colour in ((4, "#999999"), (30, "#e53935"), (70, "yellow")):
		    ImageDraw.Draw(image).text((4, y), "Grey 38%", colour,
		                               ImageFont.truetype("DejaVuSans.ttf", 16))
		image.save("/tmp/screenshot.png")
		sys.stdout.buffer.write(image.tobytes("raw", "BGRX"))
	END
	cat /tmp/frame > "/dev/$(basename "$EPD"/graphics/fb*)"
	put sync 1
	remember
	epdctl preview --driver --pure --rotate 0 "$line" /tmp/screenshot.png /tmp/preview.png
	ctl show --rotate 0 /tmp/preview.png
	grew refreshes 0
}

# guests: kiosk:kiosk
test_auto_has_its_memory_only_while_it_is_on() {
	local areas
	areas=$(grep -c '\[tinyepd\]' /proc/vmallocinfo)
	put dither ordered
	is "$(grep -c '\[tinyepd\]' /proc/vmallocinfo)" $((areas - 1)) "areas of memory"
}

# guests: kiosk:kiosk
test_typing_in_foot() {
	local bytes
	epdtest keyboard &
	start_seat
	udevadm settle
	# shellcheck disable=SC2016 # for the terminal's shell
	cage -d -- foot --log-level=error -o colors.background=ffffff -o colors.foreground=000000 \
		-o font=monospace:size=11 bash -c '
		for colour in 90 37 31 32 33 34 35 36 2 "97;44" "30;43"; do
			printf "\e[${colour}m Colour $colour: the quick brown fox \e[0m\n"
		done
		cat' &
	sleep 15
	put sync 1
	emu glass foot.pbm
	# Each line has about as much ink as any other, although some are pale.
	for top in $(seq 2 18 146); do
		between "$(tail -n +3 foot.pbm | tail -c +$((50 * top + 1)) | head -c $((50 * 18)) |
			tr -d '\0' | wc -c)" 200 500 "bytes with ink in the line at $top"
	done

	put clean_after 0
	remember
	epdtest type "small partial refreshes"
	sleep 2
	grew flashes 0
	between "$(growth refreshes)" 3 9 "refreshes"
	bytes=$(($(growth bytes) / $(growth refreshes)))
	between $bytes 50 600 "bytes for each"
}

# guests: kiosk:kiosk
test_keys_are_heard_under_a_compositor() {
	put clean_after 3
	epdtest keyboard &
	# As on a Pi, seatd takes the keyboard away from the VT.
	seatd -l silent &
	sleep 1
	udevadm settle
	export WLR_DRM_DEVICES="/dev/epaper/${EPD##*/}-card" WLR_RENDERER=pixman
	cage -d -- foot --log-level=error -o colors.background=ffffff -o colors.foreground=000000 cat &
	sleep 20
	remember
	epdtest type "long enough for more than four times three partial refreshes, which is overdue"
	sleep 18
	grew flashes 0
	sleep 3
	grew flashes 1
	busybox killall cage seatd
	sleep 1
}

# guests: kiosk:kiosk
test_a_compositors_black_frames_are_no_pictures() {
	ctl text "Before"
	start_seat
	remember
	cage -d -- foot --log-level=error -o colors.background=ffffff -o colors.foreground=000000 \
		sh -c 'echo Dashboard; sleep 8'
	sleep 30
	grew flashes 0
	between "$(percent_black)" 0 5 "per cent black"
	between "$(growth refreshes)" 1 3 refreshes
}

# guests: kiosk:kiosk,epd2in13-v4
test_epdctl_can_still_show_black() {
	put ignore_black 1
	ctl clear
	echo "P1 1 1 1" | ctl show --fit cover -
	between "$(percent_black)" 95 100 "per cent black"
	put invert 1
	ctl clear
	is "$(percent_black)" 0 "per cent black"
}

# guests: kiosk:epd2in13-v4
test_a_frame_after_an_ignored_one_is_converted_whole() {
	put dither none
	put ignore_black 1
	show white
	remember
	epdtest draw black
	put sync 1
	grew refreshes 0
	show dot
}
